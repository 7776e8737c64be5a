//! Amounts: read exactly, computed as fractions, cut once.

pub(crate) mod currency;
mod exact;
mod fraction;
mod movement;
pub(crate) mod movements_of;
mod number;

use rust_decimal::Decimal;

pub use currency::Currency;
pub use exact::Exact;
pub use movement::{Length, Movement, MovementKind, Movements, Pricing, Product, Span, Totals};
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

/// Adds up amounts. It saturates where only a forged log could take it.
pub(crate) fn sum(amounts: impl IntoIterator<Item = Decimal>) -> Decimal {
    unsigned_zero(amounts.into_iter().fold(Decimal::ZERO, Decimal::saturating_add))
}

/// A `Decimal` can be -0.00, which no bill should show.
pub(crate) fn unsigned_zero(amount: Decimal) -> Decimal {
    if amount.is_zero() { amount.abs() } else { amount }
}
