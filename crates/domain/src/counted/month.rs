//! A month so far, for each counted plan, with what is not yet charged.

use chrono::{DateTime, NaiveDate, Utc};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;

use super::MonthCount;
use super::charge::less;
use crate::calendar::top_of_hour;
use crate::context::{Context, Decision, Others, Stop};
use crate::step::World;
use crate::{Account, Catalogs, Clock, Counted, Days, ItemKind, Name, Need, Time};

/// One counted plan in one month.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct PlanUsage {
    pub plan: Name,
    /// What one unit is called.
    pub unit: Option<Name>,
    /// The sum of the month's reports, or the highest.
    pub quantity: Decimal,
    pub free_left: Decimal,
    /// Now, or at the end of a month that is over.
    pub package_left: Decimal,
    /// After discounts, with what is not yet charged.
    pub cost: Decimal,
    /// Whether more may be served now, whichever month this is.
    pub allowed: bool,
}

impl Account {
    /// For the month of `day`, or else the present one. The timers that are due must have run.
    pub fn usage_in(
        &self,
        day: Option<NaiveDate>,
        catalogs: &Catalogs,
        now: DateTime<Utc>,
    ) -> Result<Vec<PlanUsage>, Need> {
        let Some(head) = self.head() else { return Ok(Vec::new()) };
        let at = if head.clock == Clock::Real { head.zone.at(now).max(head.at) } else { head.at };
        let others = Others::default();
        let world = World::at(at, catalogs, &others);
        let usage = world.context(self, at).map_err(Stop::from);
        match usage.and_then(|cx| cx.usage_in(day.unwrap_or(at.date()))) {
            Ok(usage) => Ok(usage),
            Err(Stop::Lacks(need)) => Err(need),
            // Only an account whose catalog is missing, which has no plans then.
            Err(Stop::Refused(_)) => Ok(Vec::new()),
        }
    }
}

impl Context<'_> {
    fn usage_in(&self, day: NaiveDate) -> Decision<Vec<PlanUsage>> {
        // In two loads, however many plans there are.
        let from = MonthCount::id(day.min(self.at.date()), "");
        self.account.require(Need::Items { kind: ItemKind::MonthCount, from })?;
        self.account.require(Need::Items { kind: ItemKind::Allowances, from: Name::default() })?;
        let after = self.after_pending()?;
        // The count, and the free and the package units left.
        let state = |name: &Name, counted: &Counted, time: Time| -> Result<_, Need> {
            let id = MonthCount::id(time.date(), name.as_str());
            let count =
                after.months.get(&id).cloned().map_or_else(|| self.account.month_count(&id), Ok)?;
            let held = after.allowances.get(name).cloned();
            let allowances = held.map_or_else(|| self.account.allowances(name), Ok)?;
            let free_left = less(counted.free_units(), count.free);
            Ok((count, free_left, allowances.left_at(top_of_hour(time.wall()))))
        };

        let (head, month) = (self.head, Days::month_of(day));
        let is_present = month == Days::month_of(self.at.date());
        let then = if is_present { self.at } else { head.zone.end_of(month.last) };
        let mut usage = Vec::new();
        for (name, plan) in &self.catalog.plans {
            let Some(counted) = &plan.counted else { continue };
            let (count, free_left, package_left) =
                state(name, self.catalog_at(then).counted(name).unwrap_or(counted), then)?;
            if plan.retired && count.quantity.is_zero() {
                continue;
            }
            let (_, free_now, package_now) = state(name, counted, self.at)?;
            let is_covered =
                !free_now.is_zero() || !package_now.is_zero() || head.available() > after.due;
            usage.push(PlanUsage {
                plan: name.clone(),
                unit: counted.unit.clone(),
                quantity: count.quantity,
                free_left,
                package_left,
                cost: head.currency.scaled(count.charged),
                allowed: is_covered && !head.suspended && !head.closed,
            });
        }
        Ok(usage)
    }
}
