//! What a column's title says that it holds.

use super::cell::{CellKind, Content, Conventions};
use super::fields::Field;
use super::rows::Row;
use super::words;
use crate::line::trim;

const TAG_PREFIX: &str = "tag:";

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Field(&'static Field),
    /// No command has such a field. It is passed on as text, for the ledger to refuse.
    Unknown,
    /// The value of one tag, in a column `tag:NAME`.
    Tag,
    /// For people only, in a column whose title starts with `#`.
    Note,
    Untitled,
}

pub(super) struct Column {
    pub name: String,
    pub purpose: Purpose,
    pub conventions: Conventions,
}

impl Column {
    pub(super) fn titled(title: &str) -> Self {
        let (name, purpose) = match title.split_once(':') {
            _ if title.is_empty() => (String::new(), Purpose::Untitled),
            _ if title.starts_with('#') => (title.to_owned(), Purpose::Note),
            Some((prefix, tag)) if words::keyword(prefix) == "tag" => {
                (format!("{TAG_PREFIX}{}", trim(tag)), Purpose::Tag)
            }
            _ => {
                let name = words::keyword(title);
                match Field::named(&name) {
                    Some(field) => (field.name.to_owned(), Purpose::Field(field)),
                    None => (name, Purpose::Unknown),
                }
            }
        };
        Self { name, purpose, conventions: Conventions::default() }
    }

    pub(super) fn field(&self) -> Option<&'static Field> {
        if let Purpose::Field(field) = self.purpose { Some(field) } else { None }
    }

    /// Reads a cell that is not empty, or says what is wrong with it.
    pub(super) fn read(
        &self,
        cell: &str,
        kind_of: impl Fn(&Field) -> CellKind,
    ) -> Result<Content, &'static str> {
        match self.purpose {
            Purpose::Field(field) => kind_of(field).read(cell, self.conventions),
            Purpose::Unknown => CellKind::Text.read(cell, self.conventions),
            Purpose::Tag => {
                let key = self.name[TAG_PREFIX.len()..].to_owned();
                Ok(Content::Tags(vec![(key, cell.to_owned())]))
            }
            Purpose::Note => Ok(Content::Nothing),
            Purpose::Untitled => Err("is in a column that has no name in the header"),
        }
    }
}

/// The cells of a row that are not empty, each with its column.
pub(super) fn filled<'a>(
    columns: &'a [Column],
    row: &'a Row,
) -> impl Iterator<Item = (&'a Column, &'a str)> {
    columns.iter().zip(row.cells.iter().map(|cell| &**cell)).filter(|(_, cell)| !cell.is_empty())
}

/// The command that a row names, or an empty text.
pub(super) fn command_type(columns: &[Column], row: &Row) -> String {
    let cell = filled(columns, row).find(|(column, _)| column.name == "type");
    cell.map(|(_, cell)| words::keyword(cell)).unwrap_or_default()
}
