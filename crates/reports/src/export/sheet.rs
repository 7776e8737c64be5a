//! CSV that a spreadsheet opens as it is meant. The `csv` crate quotes by content, and here the
//! type decides: users' text is always quoted, and numbers and absent values never are.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};

use subledger_domain::{Name, Text};

/// Without it, Excel reads UTF-8 in the machine's old code page.
pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Text that no spreadsheet will run as a formula.
///
/// One that splits rows at semicolons takes no notice of quotes that follow a comma. There, what
/// follows each semicolon starts a cell too, and may be unquoted first.
pub fn defused(text: &str) -> Cow<'_, str> {
    const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    let is_formula = |part: &str| {
        part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(FORMULA_STARTS)
    };
    let parts = text.split_inclusive(';');
    match parts.clone().any(is_formula) {
        true => parts.flat_map(|part| [if is_formula(part) { "'" } else { "" }, part]).collect(),
        false => text.into(),
    }
}

/// A value as it stands in the file.
#[derive(Default, Clone)]
pub(crate) struct Cell(String);

impl Cell {
    pub fn text(text: impl Display) -> Self {
        Self(format!("\"{}\"", defused(&text.to_string()).replace('"', "\"\"")))
    }

    pub fn optional(text: Option<impl Display>) -> Self {
        text.map(Self::text).unwrap_or_default()
    }

    /// A number, a time or one of the ledger's own words.
    pub fn plain(value: impl Display) -> Self {
        Self(value.to_string())
    }
}

/// A title, and how to fill its cell.
pub(super) type Column<Row> = (&'static str, fn(&Row) -> Cell);

pub(super) fn write_row(
    out: &mut impl Write,
    cells: impl IntoIterator<Item = Cell>,
) -> io::Result<()> {
    out.write_all(row(cells).as_bytes())
}

pub(crate) fn row(cells: impl IntoIterator<Item = Cell>) -> String {
    let cells: Vec<_> = cells.into_iter().map(|Cell(cell)| cell).collect();
    cells.join(",") + "\r\n"
}

pub(super) fn titles<Row>(columns: &[Column<Row>]) -> impl Iterator<Item = Cell> {
    columns.iter().map(|(title, _)| Cell::plain(title))
}

pub(super) fn cells<Row>(columns: &[Column<Row>], row: &Row) -> impl Iterator<Item = Cell> {
    columns.iter().map(move |(_, cell)| cell(row))
}

/// Tags as a JSON object, if there are any.
pub(super) fn tags_cell(tags: &BTreeMap<Name, Text>) -> Cell {
    Cell::optional(serde_json::to_string(tags).ok().filter(|_| !tags.is_empty()))
}
