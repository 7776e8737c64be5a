//! The items of a JSON array. It is checked whole, so one that was cut off gives no command.

use std::ops::Range;
use std::vec;

use serde_json::value::RawValue;

use super::characters;
use crate::Error;
use crate::limits::MAX_LINE_BYTES;
use crate::line::{RawLine, line_too_long};

pub(crate) struct Array {
    text: String,
    items: vec::IntoIter<Range<usize>>,
    /// Where the item last given out starts, and on which line.
    offset: usize,
    line: u64,
    count: u64,
}

/// Whether a file's first line is that of an array of objects, and not a title such as `[draft]`.
pub(crate) fn starts_array(line: &str) -> bool {
    let inside = line.strip_prefix('[').map(str::trim_start);
    inside.is_some_and(|inside| matches!(inside, "" | "]") || inside.starts_with('{'))
}

impl Array {
    pub(crate) fn new(text: String) -> Result<Self, Error> {
        let mut items = Vec::new();
        // Files that were joined hold one array after another.
        for array in serde_json::Deserializer::from_str(&text).into_iter::<Vec<&RawValue>>() {
            items.extend(array.map_err(Error::BrokenArray)?.iter().map(|item| {
                let start = item.get().as_ptr().addr() - text.as_ptr().addr();
                start..start + item.get().len()
            }));
        }
        Ok(Self { text, items: items.into_iter(), offset: 0, line: 1, count: 0 })
    }

    pub(crate) fn next_line(&mut self) -> Option<RawLine> {
        let item = self.items.next()?;
        let line_ends = self.text[self.offset..item.start].matches('\n').count() as u64;
        let next = self.items.as_slice().first();
        let shares_line = (self.count > 0 && line_ends == 0)
            || next.is_some_and(|next| !self.text[item.start..next.start].contains('\n'));
        (self.offset, self.line, self.count) = (item.start, self.line + line_ends, self.count + 1);

        // Without its layout, so that formatting the file again changes no fingerprint.
        let compact: String = characters(&self.text[item])
            .filter_map(|(c, in_string)| (in_string || !c.is_ascii_whitespace()).then_some(c))
            .collect();
        let command =
            Some(compact).filter(|it| it.len() <= MAX_LINE_BYTES).ok_or_else(line_too_long);
        Some(RawLine {
            item: shares_line.then_some(self.count),
            ..RawLine::new(self.line, command)
        })
    }
}
