//! Decodes a stream whose encoding may show only after many lines of plain ASCII.

use super::decoder::{Decoder, stated};
use super::legacy::Unsure;
use crate::Error;
use crate::limits::MAX_LINE_BYTES;

pub(crate) enum StreamDecoder {
    /// Every whole line has been ASCII, which reads alike in all the encodings left to choose from.
    Undecided {
        partial_line: Vec<u8>,
    },
    Decided(Decoder),
    /// The line after those that were decoded is not ASCII, and nothing tells what it is.
    Unsure(Unsure),
}

impl StreamDecoder {
    /// `head` is the start of the stream, which must still be pushed.
    pub(crate) fn new(head: &[u8], label: Option<&str>) -> Result<Self, Error> {
        Ok(match stated(head, label)? {
            Some(encoding) => Self::Decided(Decoder::of(encoding)),
            None => Self::Undecided { partial_line: Vec::new() },
        })
    }

    /// Appends to `text` at least the whole lines that can be read.
    pub(crate) fn push(&mut self, bytes: &[u8], is_last: bool, text: &mut String) {
        let held = match self {
            Self::Undecided { partial_line } => partial_line,
            Self::Decided(decoder) => return decoder.push(bytes, is_last, text),
            Self::Unsure(_) => return,
        };
        held.extend_from_slice(bytes);
        let whole = match whole_lines(bytes).len() {
            _ if is_last => held.len(),
            0 if held.len() <= MAX_LINE_BYTES => return,
            // A line too long to wait for says nothing, which leaves UTF-8 unless it is ASCII.
            0 if !held.is_ascii() => return self.decide(0, is_last, text),
            0 => held.len(),
            len => held.len() - bytes.len() + len,
        };
        let ascii = match encoding_rs::Encoding::ascii_valid_up_to(&held[..whole]) {
            end if end == whole => whole,
            end => whole_lines(&held[..end]).len(),
        };
        text.push_str(&String::from_utf8_lossy(&held[..ascii]));
        held.drain(..ascii);
        if ascii < whole {
            self.decide(whole - ascii, is_last, text);
        }
    }

    /// Takes the encoding from the first `evidence_len` bytes that are held, and decodes them all.
    fn decide(&mut self, evidence_len: usize, is_last: bool, text: &mut String) {
        let Self::Undecided { partial_line: held } = self else { return };
        *self = match Decoder::recognising(&held[..evidence_len]) {
            Ok(mut decoder) => {
                decoder.push(held, is_last, text);
                Self::Decided(decoder)
            }
            Err(unsure) => Self::Unsure(unsure),
        };
    }

    /// Fails if the text so far, which ends on `line`, was cut short by bytes that cannot be read.
    pub(crate) fn check_bytes(&self, line: u64) -> Result<(), Error> {
        match self {
            Self::Undecided { .. } => Ok(()),
            Self::Decided(decoder) => decoder.check_bytes(line),
            Self::Unsure(unsure) => Err(unsure.error(line)),
        }
    }

    /// Fails if a decoded line speaks against the recognised encoding.
    pub(crate) fn check_line(&self, text: &str, line: u64) -> Result<(), Error> {
        match self {
            Self::Decided(decoder) => decoder.check_line(text, line),
            _ => Ok(()),
        }
    }
}

fn whole_lines(bytes: &[u8]) -> &[u8] {
    &bytes[..memchr::memrchr2(b'\n', b'\r', bytes).map_or(0, |at| at + 1)]
}
