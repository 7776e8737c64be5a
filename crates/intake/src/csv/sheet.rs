//! A workbook's sheet as the rows of a table.

use std::borrow::Cow;

use super::cell::CellKind;
use super::column::{Column, Purpose, command_type};
use super::rows::{MAX_CELLS, Row};
use super::{header, number};
use crate::line::trim;
use crate::workbook::{Cell, NumberFormat, Value, Workbook};
use crate::{DecimalMark, Error};

/// The cells below a header.
pub(super) struct Sheet(Vec<Cell>);

impl Sheet {
    /// The sheet of this name, or else the only visible one that has a header.
    pub(super) fn find(bytes: &[u8], name: Option<&str>) -> Result<(Vec<Column>, Self), Error> {
        let mut workbook = Workbook::open(bytes)?;
        let sheets = workbook.sheets();
        if let Some(name) = name {
            let found = sheets.iter().find(|(it, _)| it.to_lowercase() == name.to_lowercase());
            let all = || Error::UnknownSheet(sheets.iter().map(|(it, _)| it.clone()).collect());
            return Self::read(workbook.cells(&found.ok_or_else(all)?.0)?)?.ok_or(Error::NoSheet);
        }
        let (mut first, mut names) = (None, Vec::new());
        for (name, _) in sheets.into_iter().filter(|(_, is_visible)| *is_visible) {
            if let Some(table) = Self::read(workbook.cells(&name)?)? {
                first.get_or_insert(table);
                names.push(name);
            }
        }
        if names.len() > 1 { Err(Error::SeveralSheets(names)) } else { first.ok_or(Error::NoSheet) }
    }

    fn read(mut cells: Vec<Cell>) -> Result<Option<(Vec<Column>, Self)>, Error> {
        if cells.iter().any(|cell| cell.column as usize >= MAX_CELLS) {
            return Err(Error::Unsupported("wider than any spreadsheet"));
        }
        let rows = cells.chunk_by(|one, next| one.row == next.row).map(|cells| row(cells, &[]));
        let Some((columns, line)) = header::find_among(rows)? else { return Ok(None) };
        cells.retain(|cell| u64::from(cell.row) >= line);
        Ok(Some((columns, Self(cells))))
    }

    /// The row that starts at the cell `place`, which moves on past it.
    pub(super) fn next_row(&self, place: &mut usize, columns: &[Column]) -> Option<Row<'_>> {
        let cells = self.0[*place..].chunk_by(|one, next| one.row == next.row).next()?;
        *place += cells.len();
        Some(row(cells, columns))
    }
}

/// `cells` are those of one row, in order.
fn row<'a>(cells: &'a [Cell], columns: &[Column]) -> Row<'a> {
    let mut row = Row::new(u64::from(cells[0].row) + 1);
    let width = cells.last().map_or(0, |cell| cell.column as usize + 1);
    row.cells.resize(width.max(columns.len()), Cow::Borrowed(""));
    for cell in cells {
        if let Value::Text(text) = &cell.value {
            row.cells[cell.column as usize] = match trim(text) {
                text if text.contains('\r') => {
                    text.replace("\r\n", "\n").replace('\r', "\n").into()
                }
                text => text.into(),
            };
        }
    }
    let command = command_type(columns, &row);
    for cell in cells {
        let column = columns.get(cell.column as usize);
        match &cell.value {
            &Value::Number { digits, exponent, format } => {
                let kind = column.and_then(Column::field).map(|field| field.kind(&command));
                let is_numeric = kind.is_some_and(CellKind::is_numeric);
                row.cells[cell.column as usize] =
                    spelt(digits, exponent, format, is_numeric).into();
            }
            Value::Fault(cause) if column.is_none_or(|it| !matches!(it.purpose, Purpose::Note)) => {
                row.fault.get_or_insert_with(|| format!("cell {} {cause}", address(cell)));
            }
            Value::Text(_) | Value::Fault(_) => {}
        }
    }
    while row.cells.len() > columns.len() && row.cells.last().is_some_and(|it| it.is_empty()) {
        row.cells.pop();
    }
    if row.cells.len() > columns.len()
        && let Some(last) = cells.iter().find(|it| it.column as usize + 1 == row.cells.len())
    {
        row.fault.get_or_insert_with(|| format!("cell {} is beyond the header", address(last)));
    }
    row
}

/// For a numeric field it has no decimal mark, so that it reads alike whatever the column's text
/// cells use, and says nothing about them.
fn spelt(digits: i64, exponent: i32, format: NumberFormat, is_numeric: bool) -> String {
    let (exponent, sign, width) = match format {
        NumberFormat::Plain => (exponent, "", 0),
        NumberFormat::Percent => (exponent + 2, "%", 0),
        NumberFormat::Padded(width) => (exponent, "", width),
    };
    let markless = format!("{digits}e{exponent}");
    match number::decimal(&markless, Some(DecimalMark::Point)) {
        Ok(plain) if !plain.contains(['.', '-']) => format!("{plain:0>width$}{sign}"),
        Ok(plain) if !is_numeric || !plain.contains('.') => format!("{plain}{sign}"),
        Ok(plain) => {
            let places = plain.rsplit('.').next().map_or(0, str::len);
            format!("{}e-{places}{sign}", plain.replace('.', ""))
        }
        Err(_) => format!("{markless}{sign}"),
    }
}

/// Such as `AB12`.
fn address(cell: &Cell) -> String {
    let (mut letters, mut rest) = (String::new(), cell.column + 1);
    while let Some(place) = rest.checked_sub(1) {
        letters.insert(0, char::from(b'A' + (place % 26) as u8));
        rest = place / 26;
    }
    format!("{letters}{}", u64::from(cell.row) + 1)
}
