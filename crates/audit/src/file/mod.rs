//! The files that leave the ledger. Exports and checkpoints are both JSON Lines under a header.

#[cfg(test)]
mod fuzz;
mod lines;
mod reader;
mod writer;

use serde::{Deserialize, Serialize};

pub(crate) use lines::{Lines, Source};
pub(crate) use reader::Export;
pub(crate) use writer::Writer;

use crate::error::Result;

const FORMAT: u32 = 1;
const EXPORT: &str = "export";

/// The first line of a file.
#[derive(Serialize, Deserialize)]
pub(crate) struct Header {
    subledger: String,
    format: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) taken_at: Option<String>,
}

impl Header {
    pub(crate) fn new(kind: &str) -> Self {
        Self { subledger: kind.to_owned(), format: FORMAT, taken_at: None }
    }

    /// Reads the header of a file that must be of the given kind, and gives its bytes too.
    pub(crate) fn read(lines: &mut Lines, kind: &str) -> Result<(Self, Vec<u8>)> {
        let line = lines.next()?.unwrap_or_default().to_vec();
        let cause = match serde_json::from_slice::<Self>(&line) {
            Ok(header) if header.subledger != kind => {
                format!("this is a subledger {:?} file, and not {kind:?}", header.subledger)
            }
            Ok(Self { format, .. }) if format != FORMAT => {
                format!("this {kind} has format {format}; it takes a newer subledger to read it")
            }
            Ok(header) => return Ok((header, line)),
            Err(_) if line.is_empty() => "the file is empty".to_owned(),
            Err(_) if line.starts_with(b"\x1f\x8b") => "unpack this gzip file first".to_owned(),
            Err(_) => format!("the first line is not the header of a subledger {kind}"),
        };
        Err(lines.error(cause))
    }
}

/// What an export holds. Its last line repeats this, so that a cut file cannot pass for a whole.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    pub catalog_versions: u64,
    pub accounts: u64,
    pub events: u64,
}

impl std::fmt::Display for Counts {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let counted =
            |count: u64, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let events = counted(self.events, "event");
        let accounts = counted(self.accounts, "account");
        let versions = counted(self.catalog_versions, "catalog version");
        write!(out, "{events} of {accounts}, and {versions}")
    }
}
