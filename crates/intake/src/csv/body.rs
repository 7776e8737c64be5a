//! The rows below a header, be they text or a sheet's.

use super::column::{Column, Purpose};
use super::rows::{Cursor, Row};
use super::sheet::Sheet;
use crate::Error;

pub(super) enum Body {
    Text { text: String, start: Cursor },
    Sheet(Sheet),
}

/// Where the next row is: at a byte and a line of a text, or at a cell of a sheet.
#[derive(Default)]
pub(super) struct Place {
    offset: usize,
    line: u64,
}

impl Body {
    pub(super) fn start(&self) -> Place {
        match self {
            Self::Text { start, .. } => Place { offset: start.offset, line: start.line },
            Self::Sheet(_) => Place::default(),
        }
    }

    pub(super) fn next_row(
        &self,
        place: &mut Place,
        columns: &[Column],
    ) -> Result<Option<Row<'_>>, Error> {
        let (text, delimiter) = match self {
            Self::Text { text, start } => (text, start.delimiter),
            Self::Sheet(sheet) => return Ok(sheet.next_row(&mut place.offset, columns)),
        };
        let mut cursor = Cursor { delimiter, offset: place.offset, line: place.line };
        let Some(mut row) = cursor.next_row(text)? else { return Ok(None) };
        *place = Place { offset: cursor.offset, line: cursor.line };

        let (count, expected) = (row.cells.len(), columns.len());
        let is_titled = |column: &Column| !matches!(column.purpose, Purpose::Untitled);
        let is_unended = cursor.offset == text.len() && !text.ends_with('\n');
        if count > expected {
            row.fault = Some(format!(
                "the row has {count} cells and the header {expected}; put quotes around a value \
                 that has {delimiter:?}, or remove the extra cells"
            ));
        } else if is_unended && columns[count..].iter().any(is_titled) {
            row.fault = Some(format!(
                "the file seems to be cut off, as its last row has {count} of {expected} cells and \
                 no line end; if the row is whole, end it with a line break"
            ));
        }
        Ok(Some(row))
    }
}
