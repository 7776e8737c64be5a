//! What the readers of all formats share.

use crate::limits::{MAX_LINE_BYTES, MIB};

/// A command before it has its fingerprint.
pub(crate) struct RawLine {
    pub number: u64,
    pub item: Option<u64>,
    pub command: Result<String, String>,
    /// For a row of a table that is refused.
    pub account: Option<String>,
    /// What goes into the fingerprint, where that is not the command.
    pub fingerprint_text: Option<String>,
}

impl RawLine {
    pub(crate) fn new(number: u64, command: Result<String, String>) -> Self {
        Self { number, item: None, command, account: None, fingerprint_text: None }
    }
}

/// Trims white space and what programs leave unseen: stray marks, padding and DOS's end of file.
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\0' | '\x1a')
    })
}

pub(crate) fn line_too_long() -> String {
    format!("the line is longer than the limit of {} MiB", MAX_LINE_BYTES / MIB)
}

/// The number of the line on which `text` ends.
pub(crate) fn last_line(text: &[u8]) -> u64 {
    let ends = memchr::memchr2_iter(b'\n', b'\r', text);
    1 + ends.filter(|&at| !text[at..].starts_with(b"\r\n")).count() as u64
}
