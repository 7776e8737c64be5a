//! Prices per unit, flat or graduated.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de::Error};
use serde_json::value::RawValue;

use super::read::cause;
use crate::{Exact, money::read_number};

const MAX_TIERS: usize = 50;

/// A catalog's number: not below 0, and read from its digits.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Number(pub Decimal);

named_schema!(Number, "Number", |_| {
    "description": "Best sent as a string. A JSON number is read from its digits.",
    "anyOf": [
        {"type": "string", "format": "decimal", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"},
        {"type": "number"}
    ]
});

impl Number {
    fn read(json: &RawValue) -> Result<Self, String> {
        let number = read_number(json.get())?;
        if number < Decimal::ZERO { Err("must not be below 0".into()) } else { Ok(Self(number)) }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(Deserialize::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

/// Per unit, or graduated: each tier prices the units inside it.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Price {
    PerUnit(Number),
    Graduated(Vec<PriceTier>),
}

stored! {
    /// Prices the units above the tier before it, up to its own bound. The last has none.
    PriceTier { up_to: Option<Number> = default, unit: Number }
}

impl Price {
    pub fn of(&self, quantity: Decimal) -> Exact {
        match self {
            Self::PerUnit(unit) => Exact::from(unit.0) * quantity,
            Self::Graduated(tiers) => graduated(
                &quantity.into(),
                tiers.iter().map(|tier| (tier.up_to.map(|n| n.0.into()), tier.unit.0.into())),
            )
            .sum(),
        }
    }
}

impl<'de> Deserialize<'de> for Price {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let json: &RawValue = Deserialize::deserialize(deserializer)?;
        if !json.get().starts_with('[') {
            return Number::read(json).map(Self::PerUnit).map_err(D::Error::custom);
        }
        let tiers: Vec<PriceTier> =
            serde_json::from_str(json.get()).map_err(|error| D::Error::custom(cause(&error)))?;
        let bounds: Vec<_> = tiers.iter().map(|tier| tier.up_to).collect();
        check_bounds(&bounds).map_err(D::Error::custom)?;
        Ok(Self::Graduated(tiers))
    }
}

/// What each tier, given as its upper bound and rate, makes of the part of `total` inside it.
pub(super) fn graduated(
    total: &Exact,
    tiers: impl Iterator<Item = (Option<Exact>, Exact)>,
) -> impl Iterator<Item = Exact> {
    tiers.scan(Exact::ZERO, move |lower, (bound, rate)| {
        let upper = bound.map_or(total.clone(), |bound| bound.min(total.clone()));
        let inside = &upper - std::mem::replace(lower, upper.clone());
        (inside > Exact::ZERO).then(|| inside * rate)
    })
}

pub(super) fn check_bounds(bounds: &[Option<Number>]) -> Result<(), String> {
    let Some((None, bounded)) = bounds.split_last() else {
        return Err("the tiers must end in one with no `up_to`".into());
    };
    if bounds.len() > MAX_TIERS {
        return Err(format!("there may be at most {MAX_TIERS} tiers"));
    }
    bounded.iter().try_fold(Decimal::ZERO, |previous, bound| match bound {
        Some(Number(bound)) if *bound > previous => Ok(*bound),
        _ => Err("each tier but the last needs an `up_to` above the one before".to_string()),
    })?;
    Ok(())
}
