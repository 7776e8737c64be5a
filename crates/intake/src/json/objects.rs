//! Joins the lines of an object that is printed over several.
//!
//! A line of JSON Lines that was cut off must not swallow those after it. So an object goes on only
//! from a line that ends as a printer would end it, and only until a line opens an object that is
//! indented no further than the first.

use super::{Lines, characters};
use crate::Error;
use crate::limits::MAX_LINE_BYTES;
use crate::line::{RawLine, line_too_long};

pub(crate) struct Objects {
    lines: Lines,
    /// What came where an object should have gone on.
    held: Option<Result<(RawLine, usize), Error>>,
}

impl Objects {
    pub(crate) fn new(lines: Lines) -> Self {
        Self { lines, held: None }
    }

    pub(crate) fn next_line(&mut self) -> Result<Option<RawLine>, Error> {
        let Some((mut first, indent)) = self.take()? else { return Ok(None) };
        // Lines are joined as the fingerprint joins them, so later commands keep their ids.
        if let Ok(text) = &mut first.command
            && text.starts_with('{')
            && text.ends_with(['{', '[', ','])
        {
            let mut depth = nesting(text);
            while depth > 0
                && let Some(line) = self.continuation(indent)
            {
                depth += nesting(&line);
                if text.len() <= MAX_LINE_BYTES {
                    text.extend(["\n", &line]);
                }
            }
            if text.len() > MAX_LINE_BYTES {
                first.command = Err(line_too_long());
            }
        }
        Ok(Some(first))
    }

    fn continuation(&mut self, first_indent: usize) -> Option<String> {
        match self.take().transpose()? {
            Ok((RawLine { command: Ok(line), .. }, indent))
                if indent > first_indent || !line.starts_with('{') =>
            {
                Some(line)
            }
            other => {
                self.held = Some(other);
                None
            }
        }
    }

    fn take(&mut self) -> Result<Option<(RawLine, usize)>, Error> {
        self.held.take().map_or_else(|| self.lines.next_indented(), |held| held.map(Some))
    }
}

/// How many more brackets a line opens than it closes. No string spans lines.
fn nesting(line: &str) -> i64 {
    let step = |(c, in_string): (char, bool)| match c {
        '{' | '[' if !in_string => 1,
        '}' | ']' if !in_string => -1,
        _ => 0,
    };
    characters(line).map(step).sum()
}
