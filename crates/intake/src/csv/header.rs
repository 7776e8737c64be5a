//! Finds the header, and with it the delimiter.

use std::collections::HashSet;

use super::column::{Column, Purpose, filled};
use super::rows::{Cursor, Row};
use crate::Error;

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// The header is among this many first lines.
const MAX_HEADER_LINE: usize = 100;

/// The columns, and a cursor at the row below the header.
pub(super) fn find(text: &str, delimiter: Option<char>) -> Result<(Vec<Column>, Cursor), Error> {
    let mut end = 0;
    let lines = text.split_inclusive('\n').take(MAX_HEADER_LINE).zip(1..);
    // Each line is tried afresh, so that a stray quote in a title cannot hide the header.
    let mut candidates = lines.filter_map(|(content, line)| {
        let offset = end;
        end += content.len();
        Some((offset, line, header_at(text, offset, line, delimiter)?))
    });
    // A title such as `Name, Type` has field names too, but no command could follow from it.
    let is_complete = |(.., (columns, _)): &(usize, u64, (Vec<Column>, Cursor))| {
        columns.iter().any(|column| matches!(&*column.name, "account" | "catalog"))
    };
    let first = candidates.next().ok_or(Error::NoHeader)?;
    let (offset, line, (columns, below)) =
        if is_complete(&first) { first } else { candidates.find(is_complete).unwrap_or(first) };
    check_distinct(&columns, line)?;
    check_titles(&text[..offset], &columns, below.delimiter, line)?;
    Ok((columns, below))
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
        let known = columns.iter().filter(|column| column.field().is_some()).count();
        (has_type && known >= 2).then_some((columns, cursor))
    })
}

fn check_distinct(columns: &[Column], line: u64) -> Result<(), Error> {
    let mut seen = HashSet::new();
    let mut fields =
        columns.iter().filter(|c| !matches!(c.purpose, Purpose::Note | Purpose::Untitled));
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
        row.cells.len() == columns.len()
            && filled(columns, row).count() >= 3
            && ["account", "type"]
                .iter()
                .all(|name| filled(columns, row).any(|(c, _)| c.name == *name))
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
