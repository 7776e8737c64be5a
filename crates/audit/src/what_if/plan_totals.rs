//! What one account's events charged, less refunds, by plan.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use subledger_domain::{Account, GENESIS, Name, Product, Record};

use crate::error::{Error, Result};

pub(super) struct PlanTotals {
    account: Account,
    by_plan: BTreeMap<Name, Decimal>,
    /// With the credits and one-off charges that are for no plan.
    total: Decimal,
}

impl PlanTotals {
    pub(super) fn new(name: &Name) -> Self {
        Self { account: Account::new(name.clone()), by_plan: BTreeMap::new(), total: Decimal::ZERO }
    }

    pub(super) fn account(&self) -> &Account {
        &self.account
    }

    pub(super) fn balance(&self) -> Decimal {
        self.account.head().map(|head| head.balance).unwrap_or_default()
    }

    pub(super) fn plans(&self) -> impl Iterator<Item = &Name> {
        self.by_plan.keys()
    }

    pub(super) fn total(&self) -> Decimal {
        self.total
    }

    pub(super) fn net(&self, plan: &Name) -> Decimal {
        self.by_plan.get(plan).copied().unwrap_or_default()
    }

    /// An upgrade counts for the new plan, a refund for the old, a support month for its last.
    pub(super) fn take(&mut self, record: &Record) -> Result<()> {
        for movement in record.event.movements().iter().filter(|it| !it.amount.is_zero()) {
            if movement.kind.charge().is_some() {
                self.total = self.total.saturating_add(movement.amount);
            }
            let plan = match movement.product {
                Product::None => None,
                Product::OfSubscription => (movement.subscription)
                    .and_then(|id| Some(&self.account.loaded_subscription(id)?.spec.plan)),
                Product::Named { spec, .. } => Some(&spec.plan),
                Product::SupportPlan(plan) => Some(plan),
            };
            if let Some(plan) = plan {
                let sum = self.by_plan.entry(plan.clone()).or_default();
                *sum = sum.saturating_add(movement.amount);
            }
        }
        let applied = self.account.apply(record, GENESIS);
        applied.map_err(|cause| Error::damaged(self.account.name().as_str(), cause))
    }
}
