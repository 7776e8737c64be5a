//! What one account's events charged, less refunds, by plan.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use subledger_domain::{Account, Event, GENESIS, Name, Record};

use crate::error::{Error, Result};

pub(super) struct Takings {
    account: Account,
    by_plan: BTreeMap<Name, Decimal>,
}

impl Takings {
    pub(super) fn new(name: &Name) -> Self {
        Self { account: Account::new(name.clone()), by_plan: BTreeMap::new() }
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

    pub(super) fn net(&self, plan: &Name) -> Decimal {
        self.by_plan.get(plan).copied().unwrap_or_default()
    }

    /// An upgrade counts for the new plan, a refund for the old, a support month for its last.
    pub(super) fn take(&mut self, record: &Record) -> Result<()> {
        let event = &record.event;
        let plan_of = |account: &Account| {
            Some(account.loaded_subscription(event.subscription()?)?.spec.plan.clone())
        };
        let plan_before = plan_of(&self.account);
        let applied = self.account.apply(record, GENESIS);
        applied.map_err(|cause| Error::damaged(self.account.name().as_str(), cause))?;
        let mut add = |plan: Option<&Name>, amount: Decimal| {
            if let Some(plan) = plan.filter(|_| !amount.is_zero()) {
                let sum = self.by_plan.entry(plan.clone()).or_default();
                *sum = sum.saturating_add(amount);
            }
        };
        if let Some(usage) = event.usage() {
            usage.records.iter().for_each(|record| add(Some(&record.spec.plan), record.due));
        } else if let Event::SupportMonthClosed(close) = event {
            for month in &close.months {
                add(month.stretches.last().map(|fee| &fee.stretch.plan), month.due);
            }
        } else {
            add(plan_of(&self.account).as_ref(), event.totals().charged);
            add(plan_before.as_ref(), -event.totals().refunded);
        }
        Ok(())
    }
}
