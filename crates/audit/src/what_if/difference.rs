//! What a what-if reports.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Serialize;
use subledger_domain::{Catalog, Currency, Name, Refusal, Time};

/// An amount as it was recorded, and as it would have been.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub struct Comparison {
    pub recorded: Decimal,
    pub what_if: Decimal,
    pub difference: Decimal,
}

/// One account under both catalogs. `net` and `plans` are charges less refunds; only `net` has those
/// that are for no plan.
#[derive(Debug, Serialize)]
pub struct AccountDifference {
    pub account: Name,
    pub net: Comparison,
    pub balance: Comparison,
    pub plans: BTreeMap<Name, Comparison>,
    /// The first of the commands that would have been refused, and how many there are in all.
    pub refused: Vec<Refused>,
    pub refused_count: u64,
}

/// A recorded command that would have been refused.
#[derive(Debug, Serialize)]
pub struct Refused {
    pub seq: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<Name>,
    pub at: Time,
    #[serde(rename = "type")]
    pub kind: &'static str,
    pub error: Refusal,
}

/// The sum over all accounts that were run again.
#[derive(Debug, Serialize)]
pub struct WhatIf {
    pub catalog: Name,
    pub currency: Currency,
    pub accounts_run: u64,
    pub accounts_changed: u64,
    pub refused_count: u64,
    pub net: Comparison,
    pub plans: BTreeMap<Name, Comparison>,
}

impl Comparison {
    pub(super) fn new(currency: Currency, recorded: Decimal, what_if: Decimal) -> Self {
        let [recorded, what_if, difference] =
            [recorded, what_if, what_if.saturating_sub(recorded)].map(|sum| currency.scaled(sum));
        Self { recorded, what_if, difference }
    }

    pub(super) fn zero(currency: Currency) -> Self {
        Self::new(currency, Decimal::ZERO, Decimal::ZERO)
    }

    pub(super) fn plus(self, other: &Self, currency: Currency) -> Self {
        let recorded = self.recorded.saturating_add(other.recorded);
        Self::new(currency, recorded, self.what_if.saturating_add(other.what_if))
    }
}

impl WhatIf {
    pub(super) fn new(catalog: &Catalog) -> Self {
        Self {
            catalog: catalog.name.clone(),
            currency: catalog.currency,
            accounts_run: 0,
            accounts_changed: 0,
            refused_count: 0,
            net: Comparison::zero(catalog.currency),
            plans: BTreeMap::new(),
        }
    }

    /// Counts an account in, and tells whether it would have fared differently.
    pub(super) fn add(&mut self, account: &AccountDifference) -> bool {
        let currency = self.currency;
        self.net = self.net.plus(&account.net, currency);
        for (plan, part) in &account.plans {
            let sum = self.plans.entry(plan.clone()).or_insert(Comparison::zero(currency));
            *sum = sum.plus(part, currency);
        }
        let mut amounts = account.plans.values().chain([&account.net, &account.balance]);
        let is_changed = account.refused_count > 0 || amounts.any(|one| !one.difference.is_zero());
        self.accounts_run += 1;
        self.accounts_changed += u64::from(is_changed);
        self.refused_count += account.refused_count;
        is_changed
    }
}
