//! Streams the lines of a JSON Lines file in bounded memory, without parsing them.

use std::io::Read;
use std::mem;

use crate::encoding::StreamDecoder;
use crate::limits::MAX_LINE_BYTES;
use crate::line::{RawLine, last_line, line_too_long, trim};
use crate::{Error, sniff};

const CHUNK_BYTES: usize = 64 * 1024;

pub(crate) struct Lines {
    input: Box<dyn Read + Send>,
    chunk: Vec<u8>,
    decoder: StreamDecoder,
    /// Decoded text, of which `start..` is still to be given out.
    text: String,
    start: usize,
    /// The number of the line at `start`.
    number: u64,
    /// The last line ended in `\r`, so a `\n` that comes next belongs to it.
    after_return: bool,
    /// The current line outgrew the limit, and its start was dropped.
    overlong: bool,
    at_end: bool,
}

impl Lines {
    /// `head` is what was read from `input` already. If it cannot be decoded, no line is given out.
    pub(crate) fn new(
        head: &[u8],
        input: Box<dyn Read + Send>,
        encoding: Option<&str>,
    ) -> Result<Self, Error> {
        let mut decoder = StreamDecoder::new(head, encoding)?;
        let mut text = String::new();
        decoder.push(head, false, &mut text);
        decoder.check_bytes(last_line(text.as_bytes()))?;
        Ok(Self {
            input,
            chunk: vec![0; CHUNK_BYTES],
            decoder,
            text,
            start: 0,
            number: 1,
            after_return: false,
            overlong: false,
            at_end: false,
        })
    }

    pub(crate) fn next_line(&mut self) -> Result<Option<RawLine>, Error> {
        Ok(self.next_indented()?.map(|(line, _)| line))
    }

    /// The next line that is not blank, and how far it was indented.
    pub(super) fn next_indented(&mut self) -> Result<Option<(RawLine, usize)>, Error> {
        while let Some(end) = self.line_end()? {
            let line = &self.text[self.start..end];
            let number = self.number;
            self.number += 1;
            self.after_return = self.text.as_bytes()[end] == b'\r';
            self.start = end + 1;
            if mem::take(&mut self.overlong) || line.len() > MAX_LINE_BYTES {
                return Ok(Some((RawLine::new(number, Err(line_too_long())), 0)));
            }
            self.decoder.check_line(line, number)?;
            let indent = line.len() - line.trim_start_matches([' ', '\t']).len();
            let line = trim(line);
            if !line.is_empty() {
                return Ok(Some((RawLine::new(number, Ok(line.to_owned())), indent)));
            }
        }
        Ok(None)
    }

    /// Where in `text` the current line ends. Reads only if no whole line is at hand.
    fn line_end(&mut self) -> Result<Option<usize>, Error> {
        let mut searched = 0;
        loop {
            if let Some(&next) = self.text.as_bytes().get(self.start)
                && mem::take(&mut self.after_return)
                && next == b'\n'
            {
                self.start += 1;
            }
            let from = self.start + searched;
            if let Some(offset) = memchr::memchr2(b'\n', b'\r', &self.text.as_bytes()[from..]) {
                return Ok(Some(from + offset));
            }
            self.decoder.check_bytes(self.number)?;
            if self.at_end {
                return Ok(None);
            }
            self.drop_used_text();
            searched = self.text.len();
            self.read_more()?;
        }
    }

    fn drop_used_text(&mut self) {
        self.text.drain(..mem::take(&mut self.start));
        if self.text.len() > MAX_LINE_BYTES {
            self.text.clear();
            self.overlong = true;
        }
    }

    fn read_more(&mut self) -> Result<(), Error> {
        let count = sniff::read_some(&mut self.input, &mut self.chunk)?;
        self.at_end = count == 0;
        self.decoder.push(&self.chunk[..count], self.at_end, &mut self.text);
        if self.at_end {
            self.decoder.check_bytes(self.number)?;
            self.text.push('\n');
        }
        Ok(())
    }
}
