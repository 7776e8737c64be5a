//! How each kind of value is read.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use rust_decimal::Decimal;
use serde::{Serialize, de::DeserializeOwned};

use super::FieldKind;
use crate::catalog::{cause, unique_keys};
use crate::{Name, Reason, Stamp, Term, Text, money::read_number};

const MAX_LIST_LENGTH: usize = 200;
const MAX_TAGS: usize = 20;

pub(crate) trait Value: Serialize + DeserializeOwned {
    const KIND: FieldKind;

    fn read(json: &str) -> Result<Self, String> {
        serde_json::from_str(json).map_err(|error| cause(&error))
    }
}

impl Value for Name {
    const KIND: FieldKind = FieldKind::Name;
}

impl Value for Text {
    const KIND: FieldKind = FieldKind::Text;
}

impl Value for Reason {
    const KIND: FieldKind = FieldKind::Text;
}

impl Value for bool {
    const KIND: FieldKind = FieldKind::Boolean;
}

impl Value for Stamp {
    const KIND: FieldKind = FieldKind::Time;
}

impl Value for Term {
    const KIND: FieldKind = FieldKind::Term;
}

impl Value for NaiveDate {
    const KIND: FieldKind = FieldKind::Date;

    fn read(json: &str) -> Result<Self, String> {
        let date =
            serde_json::from_str(json).ok().filter(|_| json.len() == r#""2024-03-08""#.len());
        date.ok_or_else(|| "must be a date such as 2024-03-08".into())
    }
}

impl Value for Decimal {
    const KIND: FieldKind = FieldKind::Decimal;

    fn read(json: &str) -> Result<Self, String> {
        read_number(json)
    }
}

impl Value for u32 {
    const KIND: FieldKind = FieldKind::Integer;

    fn read(json: &str) -> Result<Self, String> {
        let number = read_number(json).ok().filter(Decimal::is_integer);
        (number.and_then(|number| number.try_into().ok()))
            .ok_or_else(|| format!("must be a whole number from 0 to {}", Self::MAX))
    }
}

impl Value for u64 {
    const KIND: FieldKind = FieldKind::Integer;

    fn read(json: &str) -> Result<Self, String> {
        let number = read_number(json).ok().filter(Decimal::is_integer);
        (number.and_then(|number| number.try_into().ok()))
            .ok_or_else(|| "must be a whole number from 0 to below 10^15".into())
    }
}

impl Value for Vec<Name> {
    const KIND: FieldKind = FieldKind::Names;

    fn read(json: &str) -> Result<Self, String> {
        list(json)
    }
}

impl Value for Vec<Term> {
    const KIND: FieldKind = FieldKind::Terms;

    fn read(json: &str) -> Result<Self, String> {
        list(json)
    }
}

fn list<T: DeserializeOwned>(json: &str) -> Result<Vec<T>, String> {
    let items: Vec<T> = serde_json::from_str(json).map_err(|error| cause(&error))?;
    if items.is_empty() || items.len() > MAX_LIST_LENGTH {
        return Err(format!("must list 1 to {MAX_LIST_LENGTH}; leave it out to mean all"));
    }
    Ok(items)
}

impl Value for BTreeMap<Name, Text> {
    const KIND: FieldKind = FieldKind::Tags;

    fn read(json: &str) -> Result<Self, String> {
        let tags: Self = unique_keys(&mut serde_json::Deserializer::from_str(json))
            .map_err(|error| cause(&error))?;
        if tags.len() > MAX_TAGS { Err(format!("must be at most {MAX_TAGS}")) } else { Ok(tags) }
    }
}
