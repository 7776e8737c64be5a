//! A report of units, as it is sent.

use std::sync::Arc;

use rust_decimal::Decimal;
use serde::ser::{SerializeMap, Serializer};
use serde::{Deserialize, Deserializer, Serialize, de::Error};
use serde_json::value::RawValue;

use super::ReportKey;
use crate::command::{Field, Fields, Value};
use crate::{FieldKind, FieldShape, Name, Stamp};

pub const MAX_REPORTS: usize = 1_000;

fields! {
    Report {
        /// It counts once for its account and plan.
        id: Name,
        plan: Name,
        /// 0 or more.
        quantity: Decimal,
        /// Default the command's time.
        occurred_at: Option<Stamp>,
    }
}

/// The items of one command. They are shared, since the log's record holds them too.
#[derive(Debug, Clone, PartialEq)]
pub struct Reports {
    items: Arc<[(ReportKey, Report)]>,
    /// Whether one that is bad or repeated is left out, and the others count. No log holds this.
    pub(crate) stand_alone: bool,
}

impl Report {
    pub fn shape() -> Vec<FieldShape> {
        Self::describe("", "")
    }
}

impl Reports {
    /// Up to [`MAX_REPORTS`] that have nothing to do with one another.
    pub fn standing_alone(reports: impl IntoIterator<Item = Report>) -> Self {
        Self {
            stand_alone: true,
            ..Self::new(reports.into_iter().map(|it| (ReportKey::of(&it), it)))
        }
    }

    pub(super) fn new(items: impl IntoIterator<Item = (ReportKey, Report)>) -> Self {
        Self { items: items.into_iter().collect(), stand_alone: false }
    }

    pub(super) fn items(&self) -> &[(ReportKey, Report)] {
        &self.items
    }

    pub(crate) fn keys(&self) -> Vec<ReportKey> {
        self.items.iter().map(|(key, _)| *key).collect()
    }
}

impl Value for Reports {
    const KIND: FieldKind = FieldKind::Reports;

    fn read(json: &str) -> Result<Self, String> {
        let items = serde_json::from_str::<Vec<&RawValue>>(json).ok();
        let items = (items.filter(|items| (1..=MAX_REPORTS).contains(&items.len())))
            .ok_or_else(|| format!("must list 1 to {MAX_REPORTS} reports"))?;
        let (what, mut reports) = (Name::own("an item"), Vec::with_capacity(items.len()));
        for (place, item) in items.into_iter().enumerate() {
            let report = Fields::parse(item.get()).and_then(|mut fields| fields.take_all(&what));
            let report = report.map_err(|cause| format!("items[{place}]: {cause}"))?;
            reports.push((ReportKey::of(&report), report));
        }
        Ok(Self::new(reports))
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        self.put(&mut map, "")?;
        map.end()
    }
}

impl Serialize for Reports {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.items.iter().map(|(_, report)| report))
    }
}

impl<'de> Deserialize<'de> for Reports {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(<Box<RawValue>>::deserialize(deserializer)?.get()).map_err(D::Error::custom)
    }
}
