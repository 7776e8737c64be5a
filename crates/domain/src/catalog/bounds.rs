//! The quantities that a plan sells.

use std::fmt;

use rust_decimal::Decimal;

use super::Number;
use crate::macros::is_default;

/// The finest quantity that a command can hold.
const FINEST: Decimal = Decimal::from_parts(1, 0, 0, false, 10);

stored! {
    /// The quantities that a plan sells. With none of these, a customer's key may ask only for
    /// whole ones.
    #[derive(Default, Copy)]
    QuantityBounds {
        min: Option<Number> = default,
        max: Option<Number> = default,
        /// A quantity must be a multiple of it.
        step: Option<Number> = default,
    }
}

impl QuantityBounds {
    pub fn are_set(&self) -> bool {
        !is_default(self)
    }

    pub(crate) fn allow(&self, quantity: Decimal) -> bool {
        self.min.is_none_or(|min| quantity >= min.0)
            && self.max.is_none_or(|max| quantity <= max.0)
            && self.step.is_none_or(|step| quantity.checked_rem(step.0) == Some(Decimal::ZERO))
    }

    /// The least by which a customer can change a quantity.
    pub(super) fn smallest_step(&self) -> Decimal {
        self.step.map_or(if self.are_set() { FINEST } else { Decimal::ONE }, |step| step.0)
    }

    /// The least quantity that a customer can have.
    pub(super) fn smallest(&self) -> Decimal {
        let step = self.smallest_step();
        let min = self.min.map_or(step, |min| min.0.max(step));
        match min.checked_rem(step) {
            Some(over) if !over.is_zero() => min - over + step,
            _ => min,
        }
    }

    pub(super) fn check(&self) -> Result<(), String> {
        if self.step.is_some_and(|step| step.0.is_zero()) {
            return Err("quantity.step: must be above 0".into());
        }
        if !self.allow(self.smallest()) {
            return Err(format!("quantity: no quantity above 0 is {self}"));
        }
        Ok(())
    }
}

impl fmt::Display for QuantityBounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bounds = [("at least", self.min), ("at most", self.max), ("a multiple of", self.step)];
        let set =
            bounds.iter().filter_map(|(words, bound)| Some(format!("{words} {}", (*bound)?.0)));
        f.write_str(&set.collect::<Vec<_>>().join(", "))
    }
}
