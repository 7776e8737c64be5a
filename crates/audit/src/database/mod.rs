//! Reads the tables as evidence: any row may have been tampered with.

mod cell;
mod cursor;
mod queries;
mod session;
mod snapshot;

pub(crate) use cell::{Cell, differences};
pub(crate) use cursor::Cursor;
pub(crate) use queries::{StoredRow, Table};
pub(crate) use session::Session;
pub(crate) use snapshot::Snapshot;
