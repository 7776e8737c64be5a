//! A table with field names as its header, and a command in each row.

mod column;
mod convention;
mod date;
mod header;
mod number;
mod rows;
mod words;

use serde_json::{Map, Value};

use crate::{Entry, Error, MAX_LINE, Options, line_too_long};
use column::{Column, Kind, TAG_PREFIX};
use rows::{Cursor, Row};

/// How many characters of a cell a refusal quotes.
const QUOTED_CHARS: usize = 60;

pub(crate) struct Table {
    text: String,
    columns: Vec<Column>,
    cursor: Cursor,
}

impl Table {
    pub(crate) fn new(text: String, options: &Options) -> Result<Self, Error> {
        let (mut columns, cursor) = header::find(&text, options.delimiter)?;
        convention::settle(&mut columns, &text, cursor, options)?;
        Ok(Self { text, columns, cursor })
    }

    pub(crate) fn next_entry(&mut self) -> Result<Option<Entry>, Error> {
        while let Some(row) = self.cursor.next_row(&self.text)? {
            if !self.repeats_header(&row) {
                return Ok(Some(Entry { number: row.line, command: self.command(&row) }));
            }
        }
        Ok(None)
    }

    /// Exports that were joined have their header more than once.
    fn repeats_header(&self, row: &Row) -> bool {
        row.cells.len() == self.columns.len()
            && self
                .columns
                .iter()
                .zip(&row.cells)
                .all(|(c, cell)| Column::titled(cell).name == c.name)
    }

    fn command(&self, row: &Row) -> Result<String, String> {
        if row.cells.len() > self.columns.len() {
            return Err(format!(
                "the row has {} cells and the header {}; put quotes around a value that has {:?}",
                row.cells.len(),
                self.columns.len(),
                self.cursor.delimiter,
            ));
        }
        let filled = self.columns.iter().zip(&row.cells).filter(|(_, cell)| !cell.is_empty());
        if !filled.clone().any(|(column, _)| column.name == "type") {
            return Err("column `type` is empty, so the row is not a command".to_owned());
        }
        let (mut fields, mut tags) = (Map::new(), Map::new());
        for (column, cell) in filled {
            put(column, cell, &mut fields, &mut tags)
                .map_err(|cause| refusal(column, cell, cause))?;
        }
        if !tags.is_empty() {
            fields.insert("tags".to_owned(), tags.into());
        }
        // Sorted, so that the order of the columns changes no fingerprint.
        let mut command = Value::Object(fields);
        command.sort_all_objects();
        Some(command.to_string()).filter(|json| json.len() <= MAX_LINE).ok_or_else(line_too_long)
    }
}

fn put(
    column: &Column,
    cell: &str,
    fields: &mut Map<String, Value>,
    tags: &mut Map<String, Value>,
) -> Result<(), &'static str> {
    let mut tag = |key, value| match tags.insert(key, value) {
        Some(_) => Err("sets a tag that another column has set"),
        None => Ok(()),
    };
    match (column.kind, column.value(cell)?) {
        (Kind::Note, _) => Ok(()),
        (Kind::Tag, value) => tag(column.name[TAG_PREFIX.len()..].to_owned(), value),
        (_, Value::Object(pairs)) => pairs.into_iter().try_for_each(|(key, value)| tag(key, value)),
        (_, value) => {
            fields.insert(column.name.clone(), value);
            Ok(())
        }
    }
}

fn refusal(column: &Column, cell: &str, cause: &str) -> String {
    let value = match cell.char_indices().nth(QUOTED_CHARS) {
        Some((end, _)) => format!("{:?}…", &cell[..end]),
        None => format!("{cell:?}"),
    };
    match column.kind {
        Kind::Untitled => format!("{value} {cause}"),
        _ => format!("column `{}`: {value} {cause}", column.name),
    }
}
