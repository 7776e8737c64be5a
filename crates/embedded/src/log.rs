//! The server's log file.

use std::fs::{self, File};
use std::path::Path;

use crate::error::{Context, Error, Problem};

pub(crate) const MAX_LOG_BYTES: u64 = 8 << 20;
const MAX_QUOTED_LINES: usize = 8;

pub(crate) fn open(log: &Path) -> Result<File, Error> {
    File::options().append(true).create(true).open(log).to("open", log)
}

/// Moves a long log's text aside. It is copied, since a running server keeps the file open.
pub(crate) fn rotate(log: &Path) -> Result<(), Error> {
    let file = open(log)?;
    if file.metadata().to("read", log)?.len() > MAX_LOG_BYTES {
        // On a full disk the copy fails, and emptying the log is all the more useful.
        let _ = fs::copy(log, log.with_extension("log.old"));
        file.set_len(0).to("empty", log)?;
    }
    Ok(())
}

/// An error that quotes the end of the log, where PostgreSQL says why.
pub(crate) fn failure(what: &'static str, log: &Path) -> Error {
    let bytes = fs::read(log).unwrap_or_default();
    let text = String::from_utf8_lossy(&bytes);
    let mut lines: Vec<_> = text.lines().rev().take(MAX_QUOTED_LINES).collect();
    lines.reverse();
    Problem::Server { what, log: log.into(), tail: lines.join("\n") }.into()
}
