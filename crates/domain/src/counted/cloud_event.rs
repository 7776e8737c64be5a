//! Turns a CloudEvent into reports, by the plans that it feeds.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;

use chrono::{DateTime, Utc};
use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::Report;
use crate::money::read_number;
use crate::name::quoted;
use crate::{Catalogs, Feed, GENESIS, Name, Refusal, Stamp, chain};

/// The attributes of a CloudEvent that say what to count.
#[derive(Debug, Clone)]
pub struct CloudEvent {
    /// Its `source` and its `id` in one.
    pub identity: Name,
    pub kind: String,
    pub subject: Name,
    pub time: Option<Stamp>,
    pub data: Option<Box<RawValue>>,
}

impl CloudEvent {
    /// `source`, a space and `id`; or their hash, where that would be no name or could be read in two ways.
    pub fn identity(source: &str, id: &str) -> Name {
        let plain = format!("{source} {id}").parse().ok().filter(|_| !source.contains(' '));
        plain.unwrap_or_else(|| {
            let hash = chain(&chain(&GENESIS, source.as_bytes()), id.as_bytes());
            Name::own(hash.iter().fold(String::new(), |mut hex, byte| {
                let _ = write!(hex, "{byte:02x}");
                hex
            }))
        })
    }
}

/// A catalog's counted plans, by the type of event that feeds them.
pub struct Feeds(HashMap<String, Vec<(Name, Feed)>>);

#[derive(Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

type Object<'a> = BTreeMap<Key<'a>, &'a RawValue>;

impl Feeds {
    /// Those of the catalog's version that is in force at `now`.
    pub fn at(now: DateTime<Utc>, catalogs: &Catalogs, catalog: &Name) -> Self {
        let version = catalogs.at(catalog, now);
        let mut by_type = HashMap::<_, Vec<_>>::new();
        for (name, plan) in version.iter().flat_map(|it| &it.catalog.plans) {
            if let Some(feed) = plan.counted.as_ref().and_then(|counted| counted.event.as_ref()) {
                by_type
                    .entry(feed.kind.to_string())
                    .or_default()
                    .push((name.clone(), feed.clone()));
            }
        }
        Self(by_type)
    }

    /// One for each plan that it feeds. If any of them cannot read it, none counts.
    pub fn reports(&self, event: &CloudEvent) -> Result<Vec<Report>, Refusal> {
        let Some(feeds) = self.0.get(&event.kind) else {
            refuse!(
                NotFound,
                "`type`: no plan of the account's catalog counts {}",
                quoted(&event.kind)
            );
        };
        let data = event.data.as_deref().and_then(object).unwrap_or_default();
        let passes = |feed: &Feed| {
            let has =
                |path, wanted| field(&data, path).and_then(text).is_some_and(|it| it == wanted);
            feed.conditions.iter().all(|(path, wanted)| has(path, wanted.0.as_str()))
        };
        let report = |(plan, feed): &(Name, Feed)| {
            let quantity =
                feed.value.as_ref().map_or(Ok(Decimal::ONE), |path| quantity(&data, path))?;
            Ok(Report {
                id: event.identity.clone(),
                plan: plan.clone(),
                quantity,
                occurred_at: event.time,
            })
        };
        let reports: Vec<_> = feeds
            .iter()
            .filter(|(_, feed)| passes(feed))
            .map(report)
            .collect::<Result<_, Refusal>>()?;
        if reports.is_empty() {
            refuse!(
                NotFound,
                "`data` passes the `where` of no plan that counts {}",
                quoted(&event.kind)
            );
        }
        Ok(reports)
    }
}

fn object(json: &RawValue) -> Option<Object<'_>> {
    serde_json::from_str(json.get()).ok()
}

fn field<'a>(data: &Object<'a>, path: &Name) -> Option<&'a RawValue> {
    let get = |from: &Object<'a>, name: &str| {
        from.iter().find(|(key, _)| key.0 == name).map(|(_, it)| *it)
    };
    let mut names = path.as_str().split('.');
    let first = get(data, names.next()?)?;
    names.try_fold(first, |json, name| get(&object(json)?, name))
}

fn text(json: &RawValue) -> Option<Cow<'_, str>> {
    match json.get().as_bytes().first()? {
        b'"' => serde_json::from_str(json.get()).ok().map(|Key(text)| text),
        b'{' | b'[' | b'n' => None,
        _ => Some(json.get().into()),
    }
}

fn quantity(data: &Object, path: &Name) -> Result<Decimal, Refusal> {
    let Some(json) = field(data, path) else { refuse!(Invalid, "`data.{path}` is missing") };
    match read_number(json.get()) {
        Ok(quantity) if quantity >= Decimal::ZERO => Ok(quantity),
        Ok(_) => refuse!(Invalid, "`data.{path}` must not be below 0"),
        Err(cause) => refuse!(Invalid, "`data.{path}`: {cause}"),
    }
}
