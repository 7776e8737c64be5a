//! Reads a catalog from JSON or TOML, with errors that name the field.

use std::{collections::BTreeMap, fmt, marker::PhantomData};

use serde::de::{Deserialize, Deserializer, Error, MapAccess, Visitor};
use toml::de::{DeTable, DeValue};

use super::Catalog;
use crate::Refusal;

const MAX_CATALOG_BYTES: usize = 1 << 20;
const MAX_CAUSE_CHARS: usize = 400;
/// How much of a line to show on either side of a fault.
const MAX_EXCERPT_CHARS: usize = 40;

/// serde's words for what it wanted, and a person's.
const EXPECTATIONS: [(&str, &str); 9] = [
    ("u8", "a whole number from 0 to 255"),
    ("u16", "a whole number from 0 to 65535"),
    ("u32", "a whole number from 0 to 4294967295"),
    ("u64", "a whole number, 0 or more"),
    ("i32", "a whole number"),
    ("i64", "a whole number"),
    ("a boolean", "true or false"),
    ("a sequence", "a list"),
    ("a map", "a table"),
];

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
        let table = DeTable::parse(text).map_err(|error| syntax_error(text, &error))?;
        let table = DeValue::Table(table.into_inner());
        Self::from_json(&json(&table)).map_err(|refusal| match dotted_plan(&table, &refusal.message) {
            Some(name) => Refusal::invalid(format!(
                "{refusal}; if {name} is the name of one plan, put it in quotes: [plans.\"{name}\"]"
            )),
            None => refusal,
        })
    }
}

/// TOML's own message would repeat the whole line, however long.
fn syntax_error(text: &str, error: &toml::de::Error) -> Refusal {
    let cause = printable(error.message());
    let Some((before, after)) = error.span().and_then(|span| text.split_at_checked(span.start))
    else {
        return Refusal::invalid(cause);
    };
    let line = before.matches('\n').count() + 1;
    let start = before.rsplit('\n').next().unwrap_or_default();
    let column = start.chars().count();
    let excerpt: String = (start.chars().skip(column.saturating_sub(MAX_EXCERPT_CHARS)))
        .chain(after.chars().take_while(|c| !['\r', '\n'].contains(c)).take(MAX_EXCERPT_CHARS))
        .collect();
    let excerpt = printable(excerpt.replace('\t', " ").trim());
    Refusal::invalid(format!("line {line}, column {}: {cause}, at `{excerpt}`", column + 1))
}

/// The name that was perhaps meant, if `message` is about the `s` of `[plans.vps.s]`.
fn dotted_plan(catalog: &DeValue, message: &str) -> Option<String> {
    let (_, plan_fields) = message.split_once("expected one of")?;
    let (path, mut value) = (tables(catalog.get("plans")?.get_ref()))
        .flat_map(|(plan, value)| {
            tables(value).map(move |(key, value)| (format!("{plan}.{key}"), value))
        })
        .find(|(path, _)| message.starts_with(&format!("plans.{path}: unknown field")))?;
    let mut name = path;
    let is_field = |key: &str| plan_fields.contains(&format!("`{key}`"));
    while let Some((key, inner)) = tables(value).next().filter(|(key, _)| !is_field(key)) {
        (name, value) = (format!("{name}.{key}"), inner);
    }
    value.as_table()?.keys().any(|key| is_field(key.get_ref())).then(|| printable(&name))
}

/// The tables within a table.
fn tables<'a, 'i>(value: &'a DeValue<'i>) -> impl Iterator<Item = (&'a str, &'a DeValue<'i>)> {
    let entries = value.as_table().into_iter().flatten();
    entries.map(|(key, value)| (&**key.get_ref(), value.get_ref())).filter(|(_, it)| it.is_table())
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
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let Some((found, expected)) = cause.rsplit_once(", expected ") else { return printable(cause) };
    let found = (found.replacen("invalid type: sequence", "invalid type: list", 1)).replacen(
        "invalid type: map",
        "invalid type: table",
        1,
    );
    let expected = match EXPECTATIONS.iter().find(|(word, _)| *word == expected) {
        Some((_, plain)) => plain,
        None if expected.starts_with("struct ") => "a table",
        None => expected,
    };
    // Each part is cut alone, so that a long value leaves room for what was expected.
    format!("{}, expected {}", printable(&found), printable(expected))
}

fn printable(text: &str) -> String {
    let start = text.chars().take(MAX_CAUSE_CHARS);
    let mark = text.chars().nth(MAX_CAUSE_CHARS).map(|_| '…');
    start.map(|c| if c.is_control() { '\u{fffd}' } else { c }).chain(mark).collect()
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
