//! Reads the tables as evidence: any row may have been tampered with.

mod cell;
mod cursor;
mod session;
mod snapshot;
mod tables;

pub(crate) use cell::{Cell, differences};
pub(crate) use cursor::Cursor;
pub(crate) use session::Session;
pub(crate) use snapshot::Snapshot;
pub(crate) use subledger_queries::evidence::Table;
pub(crate) use tables::StoredRow;
