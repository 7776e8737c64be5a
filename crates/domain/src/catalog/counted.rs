//! Plans for things that are counted, and packages of their units.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de::Error};
use serde_json::Value;

use super::{Number, Price, unique_keys};
use crate::macros::is_default;
use crate::{Exact, Name, Text};

const MAX_CONDITIONS: usize = 20;

keywords! {
    /// How a month's reports make its total.
    #[derive(Default)]
    Aggregate { #[default] Sum = "sum", Max = "max" }
}

/// The price of something that is counted, such as gigabytes or tokens.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "CountedPlan")]
pub struct Counted {
    /// For `per` units. The bounds of tiers are in units, and start again each month.
    pub price: Price,
    /// Default 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub per: Option<Number>,
    /// The units of each calendar month that cost nothing.
    #[serde(default, skip_serializing_if = "is_default")]
    pub free: Option<Number>,
    /// What one is called.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unit: Option<Name>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub aggregate: Aggregate,
    /// The CloudEvents that feed it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub event: Option<Feed>,
}

/// Which CloudEvents a plan counts. Fields of `data` are named with dots for nesting.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "CountedEvents")]
pub struct Feed {
    #[serde(rename = "type")]
    pub kind: Name,
    /// The field that holds the quantity. Without it each event counts 1.
    #[serde(default, skip_serializing_if = "is_default")]
    pub value: Option<Name>,
    /// Fields, and the values that they must have.
    #[serde(
        rename = "where",
        default,
        skip_serializing_if = "is_default",
        deserialize_with = "unique_keys"
    )]
    pub conditions: BTreeMap<Name, Scalar>,
}

/// A string, a number or a boolean, compared as its text.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Scalar(pub Text);

named_schema!(Scalar, "Scalar", |_| {
    "description": "Compared as its text.",
    "anyOf": [{"type": "string"}, {"type": "number"}, {"type": "boolean"}]
});

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = match Value::deserialize(deserializer)? {
            Value::String(text) => text,
            other @ (Value::Number(_) | Value::Bool(_)) => other.to_string(),
            _ => return Err(D::Error::custom("must be a string, a number or a boolean")),
        };
        text.parse().map(Self).map_err(D::Error::custom)
    }
}

stored! {
    /// Units of a counted plan that come with each term.
    Package {
        /// A counted plan whose reports are summed.
        plan: Name,
        /// For each unit of quantity.
        units: Number,
        /// With `false` they are given once for the term. Default: anew for each of its months.
        reset: Option<bool> = default,
    }
}

impl Counted {
    /// The list price of a month's first `units` paid units.
    pub fn price_of(&self, units: Decimal) -> Exact {
        self.price.of(units) / self.per.map_or(Decimal::ONE, |per| per.0)
    }

    pub fn free_units(&self) -> Decimal {
        self.free.map_or(Decimal::ZERO, |free| free.0)
    }

    pub(super) fn check(&self) -> Result<(), String> {
        if self.per.is_some_and(|per| per.0.is_zero()) {
            return Err("per: must be above 0".into());
        }
        if self.event.as_ref().is_some_and(|feed| feed.conditions.len() > MAX_CONDITIONS) {
            return Err(format!("event.where: may have at most {MAX_CONDITIONS} fields"));
        }
        Ok(())
    }
}

impl Aggregate {
    pub(crate) fn add(self, so_far: Decimal, quantity: Decimal) -> Decimal {
        match self {
            Self::Sum => so_far.saturating_add(quantity),
            Self::Max => so_far.max(quantity),
        }
        .normalize()
    }
}
