//! The cells of an .xlsx workbook, as their values and not as a locale shows them.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Style, Xlsx, XlsxError};
use chrono::{NaiveDate, TimeDelta};
use zip::ZipArchive;

use crate::Error;
use crate::limits::MAX_FILE_BYTES;

/// A spreadsheet keeps no more. What a binary fraction has beyond them is noise.
const SIGNIFICANT_DIGITS: usize = 15;

pub(crate) struct Cell {
    /// From 0, as is the column.
    pub row: u32,
    pub column: u32,
    pub value: Value,
}

pub(crate) enum Value {
    Text(String),
    /// `digits` times ten to the power of `exponent`.
    Number {
        digits: i64,
        exponent: i32,
        format: NumberFormat,
    },
    /// Why the cell has no value that can be trusted.
    Fault(String),
}

#[derive(Clone, Copy)]
pub(crate) enum NumberFormat {
    Plain,
    Percent,
    /// With zeros in front, up to this many digits, as customer numbers are.
    Padded(usize),
}

pub(crate) struct Workbook<'a>(Xlsx<Cursor<&'a [u8]>>);

impl<'a> Workbook<'a> {
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        check_unpacked_size(bytes)?;
        Ok(Self(Xlsx::new(Cursor::new(bytes)).map_err(broken)?))
    }

    /// The names of the sheets that have cells, each with whether it is visible.
    pub(crate) fn sheets(&self) -> Vec<(String, bool)> {
        let sheets = self.0.sheets_metadata().iter().filter(|it| it.typ == SheetType::WorkSheet);
        sheets.map(|it| (it.name.clone(), it.visible == SheetVisible::Visible)).collect()
    }

    /// The cells that are not empty, row by row.
    pub(crate) fn cells(&mut self, sheet: &str) -> Result<Vec<Cell>, Error> {
        let (mut cells, mut empty, mut bytes) = (Vec::new(), Vec::new(), 0);
        let mut reader = self.0.worksheet_cells_reader(sheet).map_err(broken)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(broken)? {
            let (row, column) = cell.get_position();
            let Some(value) = value(cell.get_value(), reader.styles().get(style)) else {
                empty.push((row, column));
                continue;
            };
            // Any number of cells can share one long string.
            bytes += if let Value::Text(text) = &value { text.len() } else { 0 };
            if bytes > MAX_FILE_BYTES {
                return Err(Error::TooLarge);
            }
            cells.push(Cell { row, column, value });
        }
        drop(reader);
        if !empty.is_empty() {
            empty.sort_unstable();
            cells.extend(self.uncalculated(sheet, &empty)?);
        }
        cells.sort_by_key(|cell| (cell.row, cell.column));
        Ok(cells)
    }

    /// Programs that write a formula often leave out its result, and the cell then looks empty.
    fn uncalculated(&mut self, sheet: &str, empty: &[(u32, u32)]) -> Result<Vec<Cell>, Error> {
        const CAUSE: &str = "is a formula with no result; open the workbook and save it again";
        let mut reader = self.0.worksheet_cells_reader(sheet).map_err(broken)?;
        let mut cells = Vec::new();
        while let Some(formula) = reader.next_formula().map_err(broken)? {
            let (row, column) = formula.get_position();
            if !formula.get_value().is_empty() && empty.binary_search(&(row, column)).is_ok() {
                cells.push(Cell { row, column, value: Value::Fault(CAUSE.into()) });
            }
        }
        Ok(cells)
    }
}

/// Unpacks every part, since the sizes that an archive states may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| broken(error.into()))?;
    let mut room = MAX_FILE_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| broken(error.into()))?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink());
        room =
            room.checked_sub(size.map_err(|error| broken(error.into()))?).ok_or(Error::TooLarge)?;
    }
    Ok(())
}

fn broken(error: XlsxError) -> Error {
    Error::BrokenWorkbook(error.to_string())
}

fn value(data: &DataRef, style: Option<&Style>) -> Option<Value> {
    let format = style.and_then(|style| style.number_format.as_ref());
    let format = || format.map_or(NumberFormat::Plain, |it| number_format(&it.format_code));
    Some(match data {
        DataRef::Empty => return None,
        DataRef::String(text) | DataRef::DateTimeIso(text) => Value::Text(text.clone()),
        DataRef::SharedString(text) => Value::Text((*text).to_owned()),
        DataRef::Bool(flag) => Value::Text(flag.to_string()),
        DataRef::Int(digits) => Value::Number { digits: *digits, exponent: 0, format: format() },
        DataRef::Float(float) => number(*float, format()).unwrap_or_else(|| {
            Value::Fault("has more digits than a spreadsheet keeps; enter it as text".into())
        }),
        DataRef::DateTime(serial) => time(serial).map_or_else(no_date, Value::Text),
        DataRef::DurationIso(_) => no_date(),
        DataRef::Error(error) => Value::Fault(format!("holds the error {error}")),
    })
}

fn no_date() -> Value {
    Value::Fault("is formatted as a time, but has no date".into())
}

fn number(float: f64, format: NumberFormat) -> Option<Value> {
    /// From here on, the digits that are lost would be cents or more.
    const LARGE_EXPONENT: i32 = 13;
    let rounded = format!("{float:.*e}", SIGNIFICANT_DIGITS - 1);
    let (mantissa, exponent) = rounded.split_once('e')?;
    let (digits, exponent) =
        (mantissa.replace('.', "").parse().ok()?, exponent.parse::<i32>().ok()?);
    let is_whole = exponent < LARGE_EXPONENT
        || (exponent < SIGNIFICANT_DIGITS as i32 && rounded.parse() == Ok(float));
    let exponent = exponent - (SIGNIFICANT_DIGITS as i32 - 1);
    is_whole.then_some(Value::Number { digits, exponent, format })
}

fn number_format(code: &str) -> NumberFormat {
    // In quotes or after a backslash, a percent sign is only shown, and multiplies nothing.
    let mut unquoted = code.split('"').step_by(2);
    if unquoted.any(|part| part.replace("\\%", "").contains('%')) {
        NumberFormat::Percent
    } else if code.len() <= SIGNIFICANT_DIGITS && code.bytes().all(|byte| byte == b'0') {
        NumberFormat::Padded(code.len())
    } else {
        NumberFormat::Plain
    }
}

/// To the nearest second, since 09:05 is no exact fraction of a day.
fn time(serial: &ExcelDateTime) -> Option<String> {
    if serial.is_duration() || serial.as_f64() < 1.0 {
        return None;
    }
    let (year, month, day, hour, minute, second, milli) = serial.to_ymd_hms_milli();
    let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?;
    let seconds = (i64::from(hour) * 60 + i64::from(minute)) * 60 + i64::from(second);
    let seconds = seconds + i64::from(milli >= 500);
    let time = date.and_hms_opt(0, 0, 0)?.checked_add_signed(TimeDelta::seconds(seconds))?;
    Some(if seconds == 0 { date.to_string() } else { format!("{time:?}") })
}
