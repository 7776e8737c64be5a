//! Amounts: read exactly, computed as fractions, cut once.

mod exact;
mod fraction;
mod movement;
pub(crate) mod movements_of;
mod number;

use std::{fmt, str::FromStr};

use rust_decimal::Decimal;

use crate::Refusal;
pub use exact::Exact;
pub use movement::{Movement, MovementKind, Movements, Pricing, Product, Span, Totals};
pub(crate) use number::read_number;

/// Amounts that are sent, and the price of an order or an hour, stay below this.
pub(crate) const MAX_AMOUNT: i64 = 10_i64.pow(15);
/// The places kept of a usage record's list price and of a merged block's cash.
pub(crate) const FINE_PLACES: u32 = 8;

keywords! {
    /// How an exact amount becomes one in the currency's minor unit.
    #[derive(Default)]
    Rounding { #[default] Truncate = "truncate", HalfUp = "half_up" }
}

/// An ISO 4217 currency that has a minor unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Currency(iso_currency::Currency);

impl Currency {
    pub fn code(self) -> &'static str {
        self.0.code()
    }

    pub fn places(self) -> u32 {
        self.0.exponent().map_or(0, u32::from)
    }

    pub fn zero(self) -> Decimal {
        Decimal::new(0, self.places())
    }

    /// Writes a whole number of minor units with exactly this currency's places.
    pub fn scaled(self, amount: Decimal) -> Decimal {
        let mut amount = unsigned_zero(amount);
        amount.rescale(self.places());
        amount
    }

    /// Checks an amount that was sent in `field`.
    pub(crate) fn amount(self, field: &str, amount: Decimal) -> Result<Decimal, Refusal> {
        if amount <= Decimal::ZERO {
            refuse!(Invalid, "`{field}` must be above 0");
        }
        self.amount_or_zero(field, amount)
    }

    pub(crate) fn amount_or_zero(self, field: &str, amount: Decimal) -> Result<Decimal, Refusal> {
        if amount < Decimal::ZERO {
            refuse!(Invalid, "`{field}` must not be below 0");
        }
        if amount.normalize().scale() > self.places() {
            refuse!(Invalid, "`{field}` has more than the {} places of {self}", self.places());
        }
        Ok(self.scaled(amount))
    }
}

impl FromStr for Currency {
    type Err = String;

    fn from_str(code: &str) -> Result<Self, String> {
        iso_currency::Currency::from_code(code)
            .filter(|currency| currency.exponent().is_some())
            .map(Self)
            .ok_or_else(|| "must be an ISO 4217 code in capitals, such as USD".into())
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

serde_as_text!(Currency);
text_schema!(Currency, "pattern": "^[A-Z]{3}$", "description": "An ISO 4217 code.");

/// Adds up amounts. It saturates where only a forged log could take it.
pub(crate) fn sum(amounts: impl IntoIterator<Item = Decimal>) -> Decimal {
    unsigned_zero(amounts.into_iter().fold(Decimal::ZERO, Decimal::saturating_add))
}

/// A `Decimal` can be -0.00, which no bill should show.
pub(crate) fn unsigned_zero(amount: Decimal) -> Decimal {
    if amount.is_zero() { amount.abs() } else { amount }
}
