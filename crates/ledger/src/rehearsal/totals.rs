//! What a rehearsal's events add up to.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use subledger_domain::{Currency, Event, EventKind};

/// By the code of a currency, and then by the type of event.
#[doc(hidden)]
#[derive(Default)]
pub struct EventTotals(pub BTreeMap<String, BTreeMap<EventKind, EventTotal>>);

#[doc(hidden)]
#[derive(Default, Clone, Copy)]
pub struct EventTotal {
    pub count: u64,
    pub charged: Decimal,
    pub refunded: Decimal,
    pub balance_change: Decimal,
}

impl EventTotals {
    pub(super) fn add(&mut self, currency: Currency, event: &Event) {
        let totals = event.totals();
        let [charged, refunded, balance_change] =
            [totals.charged, totals.refunded, event.balance_change()].map(|it| currency.scaled(it));
        let total =
            self.0.entry(currency.code().into()).or_default().entry(event.kind()).or_default();
        *total = total.plus(EventTotal { count: 1, charged, refunded, balance_change });
    }
}

impl EventTotal {
    pub fn plus(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            charged: self.charged.saturating_add(other.charged),
            refunded: self.refunded.saturating_add(other.refunded),
            balance_change: self.balance_change.saturating_add(other.balance_change),
        }
    }
}
