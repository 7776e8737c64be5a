//! The operator's books in double entry, folded from the log one customer at a time.
//!
//! Nothing is stored, so the journal cannot drift from the log. `Books` turns a customer's events
//! into [`JournalEntry`]s; a [`Journal`] does so for a ledger; the rest writes or sums the entries.

#[cfg(test)]
mod agreement;
mod books;
mod deferred;
mod entry;
mod hledger;
mod reader;
mod sums;
#[cfg(test)]
pub(crate) mod tests;

pub use entry::JournalEntry;
pub use hledger::{Hledger, Letters};
pub use reader::{Journal, LastDay, Selection};
pub use sums::{CurrencyBalance, MonthRevenue, TrialBalance, revenue_by_month, trial_balance};
