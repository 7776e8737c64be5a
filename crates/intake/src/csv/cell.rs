//! How each kind of cell becomes JSON.

use serde_json::Value;
use serde_json::value::RawValue;

use super::{date, number, words};
use crate::options::{DateOrder, DecimalMark};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum CellKind {
    Text,
    Lowercase,
    Keyword,
    Term,
    Boolean,
    Time,
    Date,
    Decimal,
    Percent,
    Integer,
    DayOfMonth,
    Names,
    Terms,
    /// `key=value` pairs.
    Tags,
    /// A JSON array.
    Array,
    /// A JSON object.
    Object,
    /// A JSON object if it starts like one.
    ObjectOrText,
}

/// What a cell adds to its command.
pub(super) enum Content {
    /// The JSON of the column's field.
    Field(String),
    Tags(Vec<(String, String)>),
    Nothing,
}

/// How a column writes dates and numbers. `None` if each cell can be read in one way only.
#[derive(Clone, Copy, Default)]
pub(super) struct Conventions {
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
}

impl CellKind {
    /// Reads a cell that is not empty, or says what is wrong with it.
    pub(super) fn read(
        self,
        cell: &str,
        conventions: Conventions,
    ) -> Result<Content, &'static str> {
        let Conventions { date_order, decimal } = conventions;
        let value: Value = match self {
            Self::Object | Self::ObjectOrText if cell.starts_with('{') => return verbatim(cell),
            Self::Array if cell.starts_with('[') => return verbatim(cell),
            Self::Object => return Err("is not a JSON object, which starts with {"),
            Self::Array => return Err("is not a JSON array, which starts with ["),
            Self::Text | Self::ObjectOrText => cell.into(),
            Self::Lowercase => words::fold(cell).into(),
            Self::Keyword => words::keyword(cell).into(),
            Self::Term => words::term(cell).into(),
            Self::Boolean => words::boolean(cell)?.into(),
            Self::Time => date::time(cell, date_order)?.into(),
            Self::Date => date::day(cell, date_order)?.into(),
            Self::Decimal | Self::Percent => number::decimal(self.digits(cell), decimal)?.into(),
            Self::DayOfMonth if words::keyword(cell) == "last" => "last".into(),
            Self::Integer | Self::DayOfMonth => number::integer(cell, decimal)?.into(),
            Self::Names => words::list(cell)?.into(),
            Self::Terms => words::list(cell)?.iter().map(|term| words::term(term)).collect(),
            Self::Tags => return words::tags(cell).map(Content::Tags),
        };
        Ok(Content::Field(value.to_string()))
    }

    pub(super) fn is_numeric(self) -> bool {
        matches!(self, Self::Decimal | Self::Percent | Self::Integer | Self::DayOfMonth)
    }

    /// A numeric cell without the `%` that a percentage may have.
    pub(super) fn digits(self, cell: &str) -> &str {
        cell.strip_suffix(['%', '％']).filter(|_| self == Self::Percent).unwrap_or(cell)
    }
}

/// Checked but not parsed, which would take a price through a float.
fn verbatim(json: &str) -> Result<Content, &'static str> {
    serde_json::from_str::<&RawValue>(json).map_err(|_| "is not well-formed JSON")?;
    Ok(Content::Field(json.replace('\n', " ")))
}
