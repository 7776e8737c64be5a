//! Splits text into rows of cells.
//!
//! The `csv` crate would misread a quoted cell after `, `, and let an unclosed quote swallow the
//! rest of the file without a word.

use std::borrow::Cow;

use crate::Error;
use crate::line::trim;

/// More columns than a spreadsheet has.
pub(super) const MAX_CELLS: usize = 20_000;

pub(super) struct Row<'a> {
    pub line: u64,
    /// Trimmed even if quoted, since what gets quotes depends on the program that saves a sheet.
    pub cells: Vec<Cow<'a, str>>,
    /// Why its cells cannot be trusted.
    pub fault: Option<String>,
}

impl Row<'_> {
    pub(super) fn new(line: u64) -> Self {
        Self { line, cells: Vec::new(), fault: None }
    }
}

/// A place in a text whose line ends are all `\n`.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub delimiter: char,
    pub offset: usize,
    pub line: u64,
}

impl Cursor {
    /// The next row that is not empty.
    pub(super) fn next_row<'a>(&mut self, text: &'a str) -> Result<Option<Row<'a>>, Error> {
        while self.offset < text.len() {
            let row = self.row(text)?;
            if row.cells.iter().any(|cell| !cell.is_empty()) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    pub(super) fn row<'a>(&mut self, text: &'a str) -> Result<Row<'a>, Error> {
        let mut row = Row::new(self.line);
        while row.cells.len() < MAX_CELLS {
            row.cells.push(self.cell(text)?);
            let end = text[self.offset..].chars().next();
            self.offset += end.map_or(0, char::len_utf8);
            if end.is_none_or(|end| end == '\n') {
                self.line += 1;
                return Ok(row);
            }
        }
        Err(Error::Unsupported("wider than any spreadsheet"))
    }

    /// Reads a cell, and stops at the delimiter or line end after it.
    fn cell<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>, Error> {
        let rest = &text[self.offset..];
        let plain = self.up_to_delimiter(rest);
        if trim(plain).starts_with('"')
            && let Some((_, opened)) = rest.split_once('"')
        {
            let unclosed = Error::UnclosedQuote { line: self.line };
            let Some((inside, after)) = split_at_closing_quote(opened) else {
                return Err(unclosed);
            };
            let padding = self.up_to_delimiter(after);
            if trim(padding).is_empty() {
                self.offset = text.len() - after.len() + padding.len();
                self.line += inside.matches('\n').count() as u64;
                return Ok(trim(inside).replace("\"\"", "\"").into());
            }
            // Text such as `"Big" Ltd` merely starts with a quote.
            if inside.len() >= plain.len() {
                return Err(unclosed);
            }
        }
        self.offset += plain.len();
        Ok(trim(plain).into())
    }

    fn up_to_delimiter<'a>(&self, text: &'a str) -> &'a str {
        &text[..text.find([self.delimiter, '\n']).unwrap_or(text.len())]
    }
}

fn split_at_closing_quote(text: &str) -> Option<(&str, &str)> {
    let mut from = 0;
    loop {
        let quote = from + text[from..].find('"')?;
        let after = &text[quote + 1..];
        if !after.starts_with('"') {
            return Some((&text[..quote], after));
        }
        from = quote + 2;
    }
}
