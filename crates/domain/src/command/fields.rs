//! Takes a JSON object apart field by field, so that every error can name its field.

use std::{borrow::Cow, fmt};

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde_json::value::RawValue;

use super::Value;
use crate::{Name, Refusal, name::quoted};

const MAX_FIELDS: usize = 64;

/// The fields of a command that nothing has taken yet.
pub(crate) struct Fields<'a>(Vec<(Key<'a>, &'a RawValue)>);

#[derive(serde::Deserialize)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'a> Fields<'a> {
    pub fn parse(json: &'a str) -> Result<Self, Refusal> {
        serde_json::from_str(json).map_err(|error| {
            let (cause, column) = (crate::catalog::cause(&error), error.column());
            Refusal::invalid(format!("not a valid JSON command: {cause} (at character {column})"))
        })
    }

    /// A field that is `null` counts as left out.
    pub fn remove(&mut self, name: &str) -> Option<&'a RawValue> {
        let index = self.0.iter().position(|(key, _)| key.0 == name)?;
        Some(self.0.remove(index).1).filter(|json| json.get() != "null")
    }

    /// Takes a whole command's own fields.
    pub fn take_all<T: Field>(&mut self, command: &Name) -> Result<T, Refusal> {
        let taken = T::take(self, "");
        // A misspelt field explains a missing one, so it is reported first.
        self.finish(command, || T::describe("", ""))?;
        taken
    }

    /// Refuses any field that is left and is not among the `known`.
    pub fn finish(
        &self,
        command: &Name,
        known: impl FnOnce() -> Vec<FieldShape>,
    ) -> Result<(), Refusal> {
        if self.0.is_empty() {
            return Ok(());
        }
        let known: Vec<_> = known().iter().map(|field| field.name).collect();
        let Some((key, _)) = self.0.iter().find(|(key, _)| !known.contains(&&*key.0)) else {
            return Ok(());
        };
        let hint = match known.as_slice() {
            [] => String::new(),
            known => format!("; its own fields are {}", known.join(", ")),
        };
        refuse!(Invalid, "{} is not a field of {command}{hint}", quoted(&key.0))
    }
}

impl<'de> Deserialize<'de> for Fields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::with_capacity(12)))
    }
}

impl<'de> Visitor<'de> for Fields<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        use serde::de::Error;
        while let Some((key, json)) = map.next_entry::<Key, _>()? {
            if self.0.iter().any(|(seen, _)| seen.0 == key.0) {
                return Err(A::Error::custom(format!("{} is given twice", quoted(&key.0))));
            }
            if self.0.len() == MAX_FIELDS {
                return Err(A::Error::custom(format!("it has over {MAX_FIELDS} fields")));
            }
            self.0.push((key, json));
        }
        Ok(self)
    }
}

/// What a field holds, for the API reference.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FieldKind {
    Name,
    Text,
    Decimal,
    Integer,
    Boolean,
    Time,
    Date,
    Term,
    /// 1 to 28, or `"last"`.
    DayOfMonth,
    Keyword(&'static [&'static str]),
    Names,
    Terms,
    Decimals,
    /// An object of names and texts.
    Tags,
    /// An object of dimensions and lists of texts.
    Filter,
    CategoryRules,
    Splits,
    /// The `items` of `record_usage`.
    Reports,
}

#[derive(Debug, Clone, Copy)]
pub struct FieldShape {
    pub name: &'static str,
    pub kind: FieldKind,
    pub required: bool,
    pub doc: &'static str,
}

/// A value, an optional one, or a group of them (see `fields!`).
pub(crate) trait Field: Sized {
    const DOC: &'static str = "";

    fn take(from: &mut Fields, name: &str) -> Result<Self, Refusal>;
    fn put<M: SerializeMap>(&self, map: &mut M, name: &str) -> Result<(), M::Error>;
    fn describe(name: &'static str, doc: &'static str) -> Vec<FieldShape>;
}

impl<T: Value> Field for Option<T> {
    fn take(from: &mut Fields, name: &str) -> Result<Self, Refusal> {
        let value = from.remove(name).map(|json| T::read(json.get())).transpose();
        value.map_err(|cause| Refusal::invalid(format!("`{name}`: {cause}")))
    }

    fn put<M: SerializeMap>(&self, map: &mut M, name: &str) -> Result<(), M::Error> {
        self.as_ref().map_or(Ok(()), |value| value.put(map, name))
    }

    fn describe(name: &'static str, doc: &'static str) -> Vec<FieldShape> {
        vec![FieldShape { name, kind: T::KIND, required: false, doc: doc.trim() }]
    }
}

impl<T: Value> Field for T {
    fn take(from: &mut Fields, name: &str) -> Result<Self, Refusal> {
        <Option<T> as Field>::take(from, name)?
            .ok_or_else(|| Refusal::invalid(format!("`{name}` is missing")))
    }

    fn put<M: SerializeMap>(&self, map: &mut M, name: &str) -> Result<(), M::Error> {
        map.serialize_entry(name, self)
    }

    fn describe(name: &'static str, doc: &'static str) -> Vec<FieldShape> {
        vec![FieldShape { name, kind: T::KIND, required: true, doc: doc.trim() }]
    }
}
