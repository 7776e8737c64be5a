//! Bills, costs and exports. They are folded from the log when they are asked for, so they cost
//! the write path nothing and there is nothing to rebuild.
//!
//! A [`Source`] walks the accounts' events, a fold turns them into [`CostLine`]s, and every report
//! is made of those.
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

mod bill;
mod costs;
mod error;
pub mod export;
mod month;
mod source;
#[cfg(test)]
mod tests;

pub use bill::*;
pub use costs::*;
pub use error::Error;
pub use month::Month;
pub use source::{Scope, Source};
