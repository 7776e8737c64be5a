//! Reads a catalog from JSON or TOML, with errors that name the field.

use std::{collections::BTreeMap, fmt, marker::PhantomData};

use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};
use toml::de::{DeTable, DeValue};

use super::Catalog;
use crate::Refusal;

const MAX_CATALOG_BYTES: usize = 1 << 20;
const MAX_CAUSE_CHARS: usize = 400;

impl Catalog {
    pub fn from_json(json: &str) -> Result<Self, Refusal> {
        if json.len() > MAX_CATALOG_BYTES {
            refuse!(Invalid, "a catalog may be at most {MAX_CATALOG_BYTES} bytes long");
        }
        let mut reader = serde_json::Deserializer::from_str(json);
        let catalog: Self = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
            let path = error.path().to_string();
            Refusal::invalid(match error.inner() {
                syntax if !syntax.is_data() => syntax.to_string(),
                data if path == "." => cause(data),
                data => format!("{}: {}", printable(&path), cause(data)),
            })
        })?;
        reader.end().map_err(|error| Refusal::invalid(error.to_string()))?;
        catalog.check().map_err(Refusal::invalid)?;
        Ok(catalog)
    }

    pub fn from_toml(text: &str) -> Result<Self, Refusal> {
        let table = DeTable::parse(text).map_err(|error| Refusal::invalid(error.to_string()))?;
        Self::from_json(&json(&DeValue::Table(table.into_inner())))
    }
}

/// TOML as JSON, with the digits of every number kept as they were written.
fn json(value: &DeValue) -> String {
    let string = |text: &str| serde_json::Value::from(text).to_string();
    match value {
        DeValue::String(text) => string(text),
        DeValue::Integer(n) => i64::from_str_radix(n.as_str(), n.radix())
            .map_or_else(|_| string(n.as_str()), |n| n.to_string()),
        DeValue::Float(n) => string(n.as_str().trim_start_matches('+')),
        DeValue::Boolean(flag) => flag.to_string(),
        DeValue::Datetime(time) => string(&time.to_string()),
        DeValue::Array(items) => {
            let items: Vec<_> = items.iter().map(|item| json(item.get_ref())).collect();
            format!("[{}]", items.join(","))
        }
        DeValue::Table(table) => {
            let entries: Vec<_> = (table.iter())
                .map(|(key, value)| format!("{}:{}", string(key.get_ref()), json(value.get_ref())))
                .collect();
            format!("{{{}}}", entries.join(","))
        }
    }
}

/// A JSON error without its position, which means little once a field has been named.
pub(crate) fn cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    printable(message.rsplit_once(" at line ").map_or(&message, |(cause, _)| cause))
}

fn printable(text: &str) -> String {
    text.chars()
        .take(MAX_CAUSE_CHARS)
        .map(|c| if c.is_control() { '\u{fffd}' } else { c })
        .collect()
}

/// Reads a map in which a repeated key is an error, where serde would let the last one win.
pub(crate) fn unique_keys<'de, D, K, V>(deserializer: D) -> Result<BTreeMap<K, V>, D::Error>
where
    D: Deserializer<'de>,
    K: Deserialize<'de> + Ord + fmt::Display,
    V: Deserialize<'de>,
{
    deserializer.deserialize_map(UniqueKeys(PhantomData))
}

struct UniqueKeys<K, V>(PhantomData<(K, V)>);

impl<'de, K, V> Visitor<'de> for UniqueKeys<K, V>
where
    K: Deserialize<'de> + Ord + fmt::Display,
    V: Deserialize<'de>,
{
    type Value = BTreeMap<K, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a table of names and values")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        let mut map = BTreeMap::new();
        while let Some((key, value)) = entries.next_entry::<K, V>()? {
            if map.contains_key(&key) {
                return Err(A::Error::custom(format!("{key} is given twice")));
            }
            map.insert(key, value);
        }
        Ok(map)
    }
}
