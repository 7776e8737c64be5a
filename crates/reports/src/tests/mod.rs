//! Reports on ledgers in memory.
