//! Compares stored columns with what they should hold, whatever has been written into them.

use std::fmt;

use chrono::{DateTime, SecondsFormat, Utc};
use sqlx::postgres::PgRow;
use sqlx::{Column, Row, TypeInfo};

/// PostgreSQL counts microseconds from the year 2000.
const EPOCH_MICROSECONDS: i64 = 946_684_800_000_000;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Cell<'a> {
    Null,
    Bool(bool),
    Integer(i64),
    Time(DateTime<Utc>),
    Text(&'a str),
    Bytes(&'a [u8]),
    /// Such as the time `infinity`, on which sqlx's own decoder would panic.
    Unreadable,
}

impl<'a> Cell<'a> {
    pub(crate) fn read(row: &'a PgRow, index: usize) -> Self {
        let time = |micros: i64| {
            let time = micros.checked_add(EPOCH_MICROSECONDS);
            time.and_then(DateTime::from_timestamp_micros).map_or(Self::Unreadable, Self::Time)
        };
        let cell = match row.column(index).type_info().name() {
            "TEXT" => row.try_get_unchecked(index).map(|text: Option<_>| text.map(Self::Text)),
            "TIMESTAMPTZ" => row.try_get_unchecked(index).map(|micros: Option<_>| micros.map(time)),
            "INT8" | "INT4" | "INT2" => {
                row.try_get_unchecked(index).map(|number: Option<_>| number.map(Self::Integer))
            }
            "BOOL" => row.try_get_unchecked(index).map(|flag: Option<_>| flag.map(Self::Bool)),
            "BYTEA" => row.try_get_unchecked(index).map(|bytes: Option<_>| bytes.map(Self::Bytes)),
            _ => return Self::Unreadable,
        };
        cell.map_or(Self::Unreadable, |cell| cell.unwrap_or(Self::Null))
    }

    /// The text, or none if this is anything else.
    pub(crate) fn text(self) -> &'a str {
        if let Self::Text(text) = self { text } else { "" }
    }
}

/// Describes each of the row's leading columns that does not hold what is expected of it.
pub(crate) fn differences<'a>(
    row: &'a PgRow,
    expected: &'a [Cell],
) -> impl Iterator<Item = String> + 'a {
    expected.iter().enumerate().filter_map(|(index, expected)| {
        let stored = Cell::read(row, index);
        (stored != *expected).then(|| describe(row.column(index).name(), &stored, expected))
    })
}

fn describe(column: &str, stored: &Cell, expected: &Cell) -> String {
    if let (Cell::Text(stored), Cell::Text(expected)) = (stored, expected) {
        let same = stored.bytes().zip(expected.bytes()).take_while(|(a, b)| a == b).count();
        let (stored, expected) = (excerpt(stored, same), excerpt(expected, same));
        return format!("{column} is `{stored}`, but the log gives `{expected}`");
    }
    format!("{column} is {stored}, but the log gives {expected}")
}

/// The part of a long text that lies around byte `place`.
fn excerpt(text: &str, place: usize) -> String {
    let start = text.floor_char_boundary(place.saturating_sub(40));
    let end = text.floor_char_boundary(place + 40);
    let dots = |is_cut| if is_cut { "…" } else { "" };
    format!("{}{}{}", dots(start > 0), &text[start..end], dots(end < text.len()))
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Null => out.write_str("null"),
            Self::Bool(flag) => flag.fmt(out),
            Self::Integer(number) => number.fmt(out),
            Self::Time(time) => time.to_rfc3339_opts(SecondsFormat::AutoSi, true).fmt(out),
            Self::Text(text) => write!(out, "`{}`", excerpt(text, 0)),
            Self::Bytes(bytes) => hex::encode(bytes).fmt(out),
            Self::Unreadable => out.write_str("out of range or of another type"),
        }
    }
}

macro_rules! cell_from {
    ($($kind:ty => |$value:ident| $cell:expr,)*) => {$(
        impl<'a> From<&'a $kind> for Cell<'a> {
            fn from($value: &'a $kind) -> Self {
                $cell
            }
        }

        impl<'a> From<&'a Option<$kind>> for Cell<'a> {
            fn from(value: &'a Option<$kind>) -> Self {
                value.as_ref().map_or(Self::Null, Self::from)
            }
        }
    )*};
}

cell_from! {
    bool => |flag| Self::Bool(*flag),
    i16 => |number| Self::Integer((*number).into()),
    i64 => |number| Self::Integer(*number),
    DateTime<Utc> => |time| Self::Time(*time),
    String => |text| Self::Text(text),
    subledger_domain::Name => |name| Self::Text(name.as_str()),
    Vec<u8> => |bytes| Self::Bytes(bytes),
}
