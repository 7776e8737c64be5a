//! Finds the header, and with it the delimiter.

use std::collections::HashSet;

use super::column::{Column, Kind};
use super::rows::{Cursor, Row};
use crate::Error;

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// The header is among this many first lines.
const SEARCHED_LINES: usize = 100;

/// The columns, and a cursor at the row below the header.
pub(super) fn find(text: &str, delimiter: Option<char>) -> Result<(Vec<Column>, Cursor), Error> {
    let mut offset = 0;
    for (content, line) in text.split_inclusive('\n').take(SEARCHED_LINES).zip(1..) {
        // Each line is tried afresh, so that a stray quote in a title cannot hide the header.
        if let Some((columns, below)) = header_at(text, offset, line, delimiter) {
            check_distinct(&columns, line)?;
            check_titles(&text[..offset], &columns, below.delimiter, line)?;
            return Ok((columns, below));
        }
        offset += content.len();
    }
    Err(Error::NoHeader)
}

pub(crate) fn is_header(line: &str, delimiter: Option<char>) -> bool {
    header_at(line, 0, 1, delimiter).is_some()
}

/// A header has `type` and at least one more field.
fn header_at(
    text: &str,
    offset: usize,
    line: u64,
    delimiter: Option<char>,
) -> Option<(Vec<Column>, Cursor)> {
    let delimiters = delimiter.as_ref().map_or(&DELIMITERS[..], std::slice::from_ref);
    delimiters.iter().find_map(|&delimiter| {
        let mut cursor = Cursor { delimiter, offset, line };
        let row = cursor.row(text).ok()?;
        let columns: Vec<_> = row.cells.iter().map(|cell| Column::titled(cell)).collect();
        let has_type = columns.iter().any(|column| column.name == "type");
        let known = columns.iter().filter(|column| column.is_known()).count();
        (has_type && known >= 2).then_some((columns, cursor))
    })
}

fn check_distinct(columns: &[Column], line: u64) -> Result<(), Error> {
    let mut seen = HashSet::new();
    let mut fields = columns.iter().filter(|c| !matches!(c.kind, Kind::Note | Kind::Untitled));
    match fields.find(|column| !seen.insert(&column.name)) {
        Some(column) => Err(Error::DuplicateColumn { line, column: column.name.clone() }),
        None => Ok(()),
    }
}

/// Sorting a sheet can move commands above its header, where they would be skipped as titles.
fn check_titles(
    above: &str,
    columns: &[Column],
    delimiter: char,
    header: u64,
) -> Result<(), Error> {
    let is_command = |row: &Row| {
        let filled = || columns.iter().zip(&row.cells).filter(|(_, cell)| !cell.is_empty());
        row.cells.len() == columns.len()
            && filled().count() >= 3
            && ["account", "type"].iter().all(|name| filled().any(|(c, _)| c.name == *name))
    };
    let mut rows = above
        .lines()
        .zip(1..)
        .filter_map(|(text, line)| Cursor { delimiter, offset: 0, line }.row(text).ok());
    match rows.find(is_command) {
        Some(row) => Err(Error::AboveHeader { line: row.line, header }),
        None => Ok(()),
    }
}
