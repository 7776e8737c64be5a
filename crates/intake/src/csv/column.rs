//! What a column holds, and how its cells become JSON.

use serde_json::Value;
use serde_json::value::RawValue;

use super::{date, number, words};
use crate::{DateOrder, DecimalMark, trim};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Text,
    /// A name, or a whole catalog as JSON.
    Catalog,
    Keyword,
    /// Free text, in which a few words in lower case have a meaning.
    Category,
    Term,
    Boolean,
    Time,
    Date,
    Decimal,
    Percent,
    Integer,
    DayOfMonth,
    Plans,
    Terms,
    /// `key=value` pairs.
    Tags,
    /// The value of one tag, in a column `tag:NAME`.
    Tag,
    /// For people only, in a column whose title starts with `#`.
    Note,
    Untitled,
}

/// A column that is not listed here is passed on as text, for the ledger to take or refuse.
const FIELDS: &[(Kind, &[&str])] = &[
    (Kind::Text, &["id", "account", "subscription", "plan"]),
    (Kind::Catalog, &["catalog"]),
    (Kind::Keyword, &["type", "pay", "mode", "scope", "kind", "clock"]),
    (Kind::Category, &["category"]),
    (Kind::Term, &["term"]),
    (Kind::Boolean, &["auto_renew", "reward", "dry_run"]),
    (Kind::Time, &["at", "from", "until", "occurred_at"]),
    (Kind::Date, &["date"]),
    (Kind::Decimal, &["amount", "quantity", "credit_limit", "fixed_price", "amount_off"]),
    (Kind::Decimal, &["threshold"]),
    (Kind::Percent, &["percent_off"]),
    (Kind::Integer, &["times", "days_before", "count"]),
    (Kind::DayOfMonth, &["until_day"]),
    (Kind::Plans, &["plans"]),
    (Kind::Terms, &["terms"]),
    (Kind::Tags, &["tags"]),
    (Kind::Keyword, &["period", "basis", "report"]),
    (Kind::Boolean, &["follow_last", "enabled"]),
    (Kind::Date, &["first_day", "last_day"]),
    (Kind::Percent, &["prepaid_percent"]),
];

const TAG_PREFIX: &str = "tag:";

/// What a cell adds to its command.
pub(super) enum Content {
    /// The JSON of the column's field.
    Field(String),
    Tags(Vec<(String, String)>),
    Nothing,
}

pub(super) struct Column {
    pub name: String,
    pub kind: Kind,
    /// `None` if every cell of the column can be read in one way only.
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
}

impl Column {
    pub(super) fn titled(title: &str) -> Self {
        let (name, kind) = match title.split_once(':') {
            _ if title.is_empty() => (String::new(), Kind::Untitled),
            _ if title.starts_with('#') => (title.to_owned(), Kind::Note),
            Some((prefix, tag)) if words::keyword(prefix) == "tag" => {
                (format!("{TAG_PREFIX}{}", trim(tag)), Kind::Tag)
            }
            _ => {
                let name = words::keyword(title);
                field(&name).map_or((name, Kind::Text), |(name, kind)| (name.to_owned(), kind))
            }
        };
        Self { name, kind, date_order: None, decimal: None }
    }

    pub(super) fn is_known(&self) -> bool {
        field(&self.name).is_some()
    }

    /// Reads a cell that is not empty, or says what is wrong with it.
    pub(super) fn read(&self, cell: &str) -> Result<Content, &'static str> {
        let value: Value = match self.kind {
            Kind::Catalog if cell.starts_with('{') => return verbatim(cell),
            Kind::Text | Kind::Catalog => cell.into(),
            Kind::Keyword => words::keyword(cell).into(),
            Kind::Category => words::fold(cell).into(),
            Kind::Term => words::term(cell).into(),
            Kind::Boolean => words::boolean(cell)?.into(),
            Kind::Time => date::time(cell, self.date_order)?.into(),
            Kind::Date => date::day(cell, self.date_order)?.into(),
            Kind::Decimal | Kind::Percent => {
                number::decimal(self.digits(cell), self.decimal)?.into()
            }
            Kind::DayOfMonth if words::keyword(cell) == "last" => "last".into(),
            Kind::Integer | Kind::DayOfMonth => number::integer(cell, self.decimal)?.into(),
            Kind::Plans => words::list(cell)?.into(),
            Kind::Terms => words::list(cell)?.iter().map(|term| words::term(term)).collect(),
            Kind::Tags => return words::tags(cell).map(Content::Tags),
            Kind::Tag => {
                let key = self.name[TAG_PREFIX.len()..].to_owned();
                return Ok(Content::Tags(vec![(key, cell.to_owned())]));
            }
            Kind::Note => return Ok(Content::Nothing),
            Kind::Untitled => return Err("is in a column that has no name in the header"),
        };
        Ok(Content::Field(value.to_string()))
    }

    /// A numeric cell without the `%` that a percentage may have.
    pub(super) fn digits<'a>(&self, cell: &'a str) -> &'a str {
        cell.strip_suffix(['%', '％']).filter(|_| self.kind == Kind::Percent).unwrap_or(cell)
    }
}

/// Checked but not parsed, which would take a price through a float.
fn verbatim(json: &str) -> Result<Content, &'static str> {
    serde_json::from_str::<&RawValue>(json).map_err(|_| "is not well-formed JSON")?;
    Ok(Content::Field(json.replace('\n', " ")))
}

/// The listed field that a keyword stands for: `autorenew` is `auto_renew`.
fn field(keyword: &str) -> Option<(&'static str, Kind)> {
    let letters = |name| str::bytes(name).filter(|&byte| byte != b'_');
    FIELDS
        .iter()
        .flat_map(|&(kind, names)| names.iter().map(move |&name| (name, kind)))
        .find(|&(name, _)| letters(name).eq(letters(keyword)))
}
