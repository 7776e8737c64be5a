//! The event log of subledger in PostgreSQL: connections, the schema, and the log's rows.
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

mod connect;
mod error;
mod schema;

pub use connect::{Connection, Store, Transaction};
pub use error::Error;
