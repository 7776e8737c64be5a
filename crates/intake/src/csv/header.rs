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
    let first = candidates.next().ok_or(Error::NoHeader)?;
    let (offset, line, (columns, below)) = match is_complete(&first.2.0) {
        true => first,
        false => candidates.find(|(.., (columns, _))| is_complete(columns)).unwrap_or(first),
    };
    let above = text[..offset].lines().zip(1..).filter_map(|(text, line)| {
        Cursor { delimiter: below.delimiter, offset: 0, line }.row(text).ok()
    });
    check_distinct(&columns, line)?;
    check_titles(above, &columns, line)?;
    Ok((columns, below))
}

/// The columns of a sheet, and the number of their row.
pub(super) fn find_among<'a>(
    rows: impl Iterator<Item = Row<'a>>,
) -> Result<Option<(Vec<Column>, u64)>, Error> {
    let mut above = Vec::new();
    for row in rows.take_while(|row| row.line <= MAX_HEADER_LINE as u64) {
        if let Some(columns) = columns_of(&row).filter(|columns| is_complete(columns)) {
            check_distinct(&columns, row.line)?;
            // A sheet's row ends at its last value.
            above.iter_mut().for_each(|row: &mut Row| row.cells.resize(columns.len(), "".into()));
            check_titles(above.into_iter(), &columns, row.line)?;
            return Ok(Some((columns, row.line)));
        }
        above.push(row);
    }
    Ok(None)
}

/// A title such as `Name, Type` has field names too, but no command could follow from it.
fn is_complete(columns: &[Column]) -> bool {
    columns.iter().any(|column| matches!(&*column.name, "account" | "catalog"))
}

pub(crate) fn is_header(line: &str, delimiter: Option<char>) -> bool {
    header_at(line, 0, 1, delimiter).is_some()
}

fn header_at(
    text: &str,
    offset: usize,
    line: u64,
    delimiter: Option<char>,
) -> Option<(Vec<Column>, Cursor)> {
    let delimiters = delimiter.as_ref().map_or(&DELIMITERS[..], std::slice::from_ref);
    delimiters.iter().find_map(|&delimiter| {
        let mut cursor = Cursor { delimiter, offset, line };
        Some((columns_of(&cursor.row(text).ok()?)?, cursor))
    })
}

/// A header has `type` and at least one more field.
fn columns_of(row: &Row) -> Option<Vec<Column>> {
    let columns: Vec<_> = row.cells.iter().map(|cell| Column::titled(cell)).collect();
    let has_type = columns.iter().any(|column| column.name == "type");
    let known = columns.iter().filter(|column| column.field().is_some()).count();
    (has_type && known >= 2).then_some(columns)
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
fn check_titles<'a>(
    mut above: impl Iterator<Item = Row<'a>>,
    columns: &[Column],
    header: u64,
) -> Result<(), Error> {
    let is_command = |row: &Row| {
        row.cells.len() == columns.len()
            && filled(columns, row).count() >= 3
            && ["account", "type"]
                .iter()
                .all(|name| filled(columns, row).any(|(c, _)| c.name == *name))
    };
    match above.find(is_command) {
        Some(row) => Err(Error::AboveHeader { line: row.line, header }),
        None => Ok(()),
    }
}
