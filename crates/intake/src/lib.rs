//! Turns a JSON Lines or CSV file, as people really save it, into one JSON command a line.
//!
//! This crate settles how a value is spelt; whether a command makes sense is the ledger's business.
//! What could be read in two ways is an [`Error`] that names the flag that settles it.
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

mod csv;
mod encoding;
mod error;
mod fingerprint;
mod jsonl;
mod limits;
mod line;
mod options;
mod sniff;
#[cfg(test)]
mod tests;

use std::io::Read;

pub use error::Error;
pub use options::{DateOrder, DecimalMark, Format, Options};

use fingerprint::Fingerprint;
use limits::MAX_CSV_BYTES;
use line::RawLine;

/// One command of a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    /// The line of the file on which the command starts, from 1.
    pub number: u64,
    /// The command as JSON text, or why this line alone is refused.
    pub command: Result<String, String>,
    /// A hash of the commands up to and including this one, whatever their encoding and line ends.
    pub fingerprint: [u8; 16],
}

/// The commands of a file, in order. An error ends them.
pub struct Commands {
    source: Source,
    fingerprint: Fingerprint,
}

enum Source {
    Jsonl(jsonl::Lines),
    Csv(csv::Table),
    Failed,
}

/// Opens a file of commands. JSON Lines is streamed; CSV is read and checked for ambiguity here.
pub fn commands(mut input: Box<dyn Read + Send>, options: &Options) -> Result<Commands, Error> {
    let encoding = options.encoding.as_deref();
    let (mut bytes, format) = sniff::head(&mut input, options)?;
    let source = match format {
        Format::Jsonl => Source::Jsonl(jsonl::Lines::new(&bytes, input, encoding)?),
        Format::Csv => {
            input.take((MAX_CSV_BYTES + 1 - bytes.len()) as u64).read_to_end(&mut bytes)?;
            if bytes.len() > MAX_CSV_BYTES {
                return Err(Error::TooLarge);
            }
            Source::Csv(csv::Table::new(text(&bytes, encoding)?, options)?)
        }
    };
    Ok(Commands { source, fingerprint: Fingerprint::new() })
}

/// Decodes a whole file, without its byte-order mark and with `\n` for every line end.
pub fn text(bytes: &[u8], encoding: Option<&str>) -> Result<String, Error> {
    let mut text = encoding::decode(bytes, encoding)?;
    // Some tools add a second mark, and DOS ends a file with a control character.
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    text.truncate(text.trim_end_matches('\x1a').len());
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

impl Iterator for Commands {
    type Item = Result<Line, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let raw = match &mut self.source {
            Source::Jsonl(lines) => lines.next_line().transpose()?,
            Source::Csv(table) => table.next_line().transpose()?,
            Source::Failed => return None,
        };
        if raw.is_err() {
            self.source = Source::Failed;
        }
        Some(raw.map(|RawLine { number, command, fingerprint_text }| {
            let text = fingerprint_text.as_deref().or(command.as_deref().ok());
            let fingerprint = self.fingerprint.after(text.unwrap_or_default());
            Line { number, command, fingerprint }
        }))
    }
}
