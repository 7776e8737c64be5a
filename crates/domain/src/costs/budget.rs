//! What an account means to spend. Budgets only warn: no command is refused because of one.

use chrono::{Datelike, NaiveDate};
use rust_decimal::Decimal;

use crate::calendar::{days_on, months_on};
use crate::command::Value;
use crate::context::{Context, Decision};
use crate::{
    Account, Broken, CostFilter, Currency, Days, Dimension, Event, FieldKind, Item, ItemKind, Name,
    Number, Refusal, Time,
};

/// Deleted ones count too, because their rows stay.
const MAX_NAMES: usize = 200;
const MAX_AMOUNTS: usize = 366;
const MAX_THRESHOLDS: usize = 10;
const MAX_PERCENT: i64 = 1_000;

keywords! {
    /// Periods follow the calendar of the billing zone.
    BudgetPeriod { Daily = "daily", Monthly = "monthly", Quarterly = "quarterly", Yearly = "yearly" }
}

keywords! {
    BudgetBasis { Original = "original", Amortised = "amortised" }
}

keywords! {
    ReportSchedule { Daily = "daily", Weekly = "weekly", Monthly = "monthly" }
}

fields! {
    /// Defines a budget for the account and its members, or replaces it.
    SetBudget {
        budget: Name,
        period: BudgetPeriod,
        /// The amount of every period. With `follow_last`, of one that follows a period with no cost.
        amount: Option<Decimal>,
        /// One amount for each period from the first. The budget expires after the last.
        amounts: Option<Vec<Number>>,
        /// Makes each period's amount the cost of the period before.
        follow_last: Option<bool>,
        /// A day of its first period. Default the day of `at`.
        first_day: Option<NaiveDate>,
        /// A day of its last period. Without one it recurs for good.
        last_day: Option<NaiveDate>,
        /// Default `original`.
        basis: Option<BudgetBasis>,
        /// The costs that count. Default all.
        filter: Option<CostFilter>,
        /// Percentages of the amount. Each alerts once a period, when the cost is above it.
        alert_actual: Option<Vec<Number>>,
        /// The same for the forecast cost of the whole period.
        alert_forecast: Option<Vec<Number>>,
        /// How often to send a report on it. Default never.
        report: Option<ReportSchedule>,
    }

    /// Removes a budget.
    DeleteBudget { budget: Name }
}

stored! {
    #[schemars(rename = "BudgetDefinition")]
    Budget {
        period: BudgetPeriod,
        amount: Option<Decimal> = default,
        amounts: Vec<Decimal> = default,
        follow_last: bool = default,
        /// The first day of its first period, and the last of its last.
        first_day: NaiveDate,
        last_day: Option<NaiveDate> = default,
        basis: BudgetBasis,
        filter: CostFilter = default,
        alert_actual: Vec<Decimal> = default,
        alert_forecast: Vec<Decimal> = default,
        report: Option<ReportSchedule> = default,
        /// Nothing is sent about what was over by then.
        set_at: Time,
    }

    BudgetSet { budget: Name, definition: Box<Budget> }
    BudgetDeleted { budget: Name }
}

impl Value for Vec<Number> {
    const KIND: FieldKind = FieldKind::Decimals;
}

impl BudgetPeriod {
    /// The period that `day` is in.
    pub fn of(self, day: NaiveDate) -> Days {
        self.later(day, 0)
    }

    /// The period `count` periods after the one that `day` is in.
    pub fn later(self, day: NaiveDate, count: i32) -> Days {
        let months = match self {
            Self::Daily => {
                let day = days_on(day, count.into());
                return Days { first: day, last: day };
            }
            Self::Monthly => 1,
            Self::Quarterly => 3,
            Self::Yearly => 12,
        };
        let first = months_on(day, count * months - day.month0() as i32 % months, 1);
        Days { first, last: months_on(first, months - 1, 31) }
    }
}

impl Budget {
    pub fn covers(&self, day: NaiveDate) -> bool {
        self.first_day <= day && self.last_day.is_none_or(|last| day <= last)
    }

    /// The amount that was given for the period that `day` is in.
    pub fn planned_on(&self, day: NaiveDate) -> Option<Decimal> {
        let mut amounts = (0..).zip(&self.amounts);
        let own = amounts.find(|(index, _)| day <= self.period.later(self.first_day, *index).last);
        own.map(|(_, amount)| *amount).or(self.amount)
    }
}

impl SetBudget {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let (amount, amounts) = self.checked_amounts(cx.head.currency)?;
        let first_day = self.period.of(self.first_day.unwrap_or(cx.at.date())).first;
        let last_day = match (amounts.len(), self.last_day) {
            (0, day) => day.map(|day| self.period.of(day).last),
            (count, None) => Some(self.period.later(first_day, count as i32 - 1).last),
            (_, Some(_)) => {
                refuse!(Invalid, "`last_day`: `amounts` say when it ends; leave it out")
            }
        };
        if last_day.is_some_and(|last| last < first_day) {
            refuse!(Invalid, "`last_day` must not be before the first period, from {first_day}");
        }
        if last_day.unwrap_or(first_day).year() > 9_999 {
            refuse!(Invalid, "`first_day` is too far ahead");
        }
        let definition = Box::new(Budget {
            period: self.period,
            amount,
            amounts,
            follow_last: self.follow_last.unwrap_or(false),
            first_day,
            last_day,
            basis: self.basis.unwrap_or(BudgetBasis::Original),
            filter: self.checked_filter(cx)?,
            alert_actual: thresholds("alert_actual", &self.alert_actual)?,
            alert_forecast: thresholds("alert_forecast", &self.alert_forecast)?,
            report: self.report,
            set_at: cx.at,
        });
        let names = cx.account.items_from(ItemKind::Budget, Name::default())?;
        if names.filter(|(name, _)| **name != self.budget).count() >= MAX_NAMES {
            refuse!(Invalid, "`budget`: an account uses at most {MAX_NAMES} names; reuse one");
        }
        Ok(Event::BudgetSet(BudgetSet { budget: self.budget.clone(), definition }))
    }

    fn checked_amounts(&self, currency: Currency) -> Decision<(Option<Decimal>, Vec<Decimal>)> {
        let has_one_amount = self.amount.is_some() || self.follow_last == Some(true);
        if has_one_amount == self.amounts.is_some() {
            refuse!(Invalid, "give either `amount`, `amounts` or `follow_last`");
        }
        if self.amounts.as_ref().is_some_and(|it| it.is_empty() || it.len() > MAX_AMOUNTS) {
            refuse!(Invalid, "`amounts`: must list 1 to {MAX_AMOUNTS}");
        }
        let amount = self.amount.map(|amount| currency.amount("amount", amount)).transpose()?;
        let amounts = self.amounts.iter().flatten().map(|it| currency.amount("amounts", it.0));
        Ok((amount, amounts.collect::<Result<_, _>>()?))
    }

    fn checked_filter(&self, cx: &Context) -> Decision<CostFilter> {
        let filter = self.filter.clone().unwrap_or_default();
        for dimension in filter.dimensions() {
            let Dimension::Category(name) = dimension else { continue };
            match cx.account.item(ItemKind::CostCategory, name)? {
                Some(Item::CostCategory(it)) if !it.is_deleted() => {}
                _ => refuse!(NotFound, "`filter`: {} has no {dimension}", cx.account.name()),
            }
        }
        Ok(filter)
    }
}

/// In rising order, and each once.
fn thresholds(field: &str, given: &Option<Vec<Number>>) -> Result<Vec<Decimal>, Refusal> {
    let mut percents: Vec<_> = given.iter().flatten().map(|percent| percent.0).collect();
    if percents.len() > MAX_THRESHOLDS {
        refuse!(Invalid, "`{field}`: must list at most {MAX_THRESHOLDS}");
    }
    if percents.iter().any(|percent| *percent > MAX_PERCENT.into()) {
        refuse!(Invalid, "`{field}`: must be percentages of the amount, at most {MAX_PERCENT}");
    }
    percents.sort();
    percents.dedup();
    Ok(percents)
}

impl DeleteBudget {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let budget = self.budget.clone();
        match cx.account.item(ItemKind::Budget, &budget)? {
            Some(Item::Budget(Some(_))) => Ok(Event::BudgetDeleted(BudgetDeleted { budget })),
            _ => refuse!(NotFound, "`budget`: {} has no {budget}", cx.account.name()),
        }
    }
}

impl BudgetSet {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.put_item(self.budget.clone(), Item::Budget(Some(self.definition.clone())));
        Ok(())
    }
}

impl BudgetDeleted {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.put_item(self.budget.clone(), Item::Budget(None));
        Ok(())
    }
}
