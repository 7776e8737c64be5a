//! One budget in one period.

use std::fmt;

use chrono::NaiveDate;
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{
    Billing, Budget, BudgetBasis, BudgetPeriod, CostFilter, Days, Dimension, Exact, Name,
    ReportSchedule, Rounding,
};

use super::Expected;
use super::forecast::{daily_rate, rate_window, usage_to_come};
use crate::watch::{Daily, percent_of};
use crate::{Basis, CostQuery, CostRow, Error, Interval, Lens, Scope, Source, Watch};

/// A budget's definition, and how it stands.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "Budget")]
pub struct BudgetView {
    pub budget: Name,
    pub period: BudgetPeriod,
    pub amount: Option<Decimal>,
    pub amounts: Vec<Decimal>,
    pub follow_last: bool,
    pub first_day: NaiveDate,
    pub last_day: Option<NaiveDate>,
    pub basis: BudgetBasis,
    pub filter: CostFilter,
    pub alert_actual: Vec<Decimal>,
    pub alert_forecast: Vec<Decimal>,
    pub report: Option<ReportSchedule>,
    /// Null before its first period, after its last, or with a `problem`.
    pub current: Option<Standing>,
    /// Why its costs cannot be worked out, such as a cost category that has been deleted.
    pub problem: Option<String>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[schemars(rename = "BudgetStanding")]
pub struct Standing {
    pub first_day: NaiveDate,
    pub last_day: NaiveDate,
    /// Null if it follows a period that cost nothing.
    pub amount: Option<Decimal>,
    pub actual: Decimal,
    pub actual_percent: Option<Decimal>,
    /// For the whole period.
    pub forecast: Decimal,
    pub forecast_percent: Option<Decimal>,
    /// The thresholds that it is above.
    pub exceeded: Vec<Threshold>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "BudgetThreshold")]
pub struct Threshold {
    pub on: Measure,
    pub percent: Decimal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "BudgetMeasure")]
pub enum Measure {
    Actual,
    Forecast,
}

impl fmt::Display for Measure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::Actual => "actual",
            Self::Forecast => "forecast",
        })
    }
}

impl BudgetView {
    pub(super) fn of(name: &Name, budget: &Budget) -> Self {
        let budget = budget.clone();
        Self {
            budget: name.clone(),
            period: budget.period,
            amount: budget.amount,
            amounts: budget.amounts,
            follow_last: budget.follow_last,
            first_day: budget.first_day,
            last_day: budget.last_day,
            basis: budget.basis,
            filter: budget.filter,
            alert_actual: budget.alert_actual,
            alert_forecast: budget.alert_forecast,
            report: budget.report,
            current: None,
            problem: None,
        }
    }
}

/// The daily costs that count against a budget.
pub(crate) struct Spending<'a> {
    watch: &'a Watch,
    budget: &'a Budget,
    all: Daily,
    /// The same with the charges that are expected.
    with_expected: Daily,
    /// The use that is extrapolated, and its daily rate.
    usage: Daily,
    usage_rate: Exact,
}

impl<'a> Spending<'a> {
    /// Loads enough for the periods from the one that `since` is in to the current one.
    pub(crate) async fn load(
        source: &mut Source<'_>,
        watch: &'a Watch,
        expected: &Expected,
        budget: &'a Budget,
        since: NaiveDate,
    ) -> Result<Self, Error> {
        let window = rate_window(watch.last_full_day());
        let first = budget.period.later(since, -i32::from(budget.follow_last)).first;
        let days = Days { first: first.min(window.first), ..budget.period.of(watch.at.date()) };
        let query = |days, basis| CostQuery {
            basis,
            filter: budget.filter.clone(),
            group_by: vec![Dimension::Billing],
            interval: Interval::Day,
            ..CostQuery::new(Scope::Family(watch.account.clone()), days)
        };
        let basis = match budget.basis {
            BudgetBasis::Original => Basis::Original,
            BudgetBasis::Amortised => Basis::Amortised,
        };
        let own = query(days, basis);
        let rows = watch.rows(source, &own).await?;
        let all = Daily::of(&rows);
        let with_expected = if expected.records.is_empty() {
            all.clone()
        } else {
            let lens = Lens { expected: Some(&expected.records), ..Lens::default() };
            Daily::of(&watch.rows_through(source, &own, lens).await?)
        };
        let extrapolated = Lens { without: Some(&expected.monthly_meters), ..Lens::default() };
        let usage = if expected.monthly_meters.is_empty() {
            usage_of(&rows)
        } else {
            usage_of(&watch.rows_through(source, &own, extrapolated).await?)
        };
        // The rate is of use by the day it was used, not the day it was charged.
        let used = match basis {
            Basis::Original => {
                let by_use = query(window, Basis::Amortised);
                usage_of(&watch.rows_through(source, &by_use, extrapolated).await?)
            }
            Basis::Amortised => usage.clone(),
        };
        let usage_rate = daily_rate(&used, watch.last_full_day());
        Ok(Self { watch, budget, all, with_expected, usage, usage_rate })
    }

    /// The period that `day` is in, with the cost through that day.
    pub(crate) fn through(&self, day: NaiveDate) -> Standing {
        let Self { watch, budget, all, with_expected, usage, usage_rate } = self;
        let (currency, period) = (watch.head.currency, budget.period.of(day));
        let followed = budget.follow_last.then(|| all.sum(budget.period.later(day, -1)));
        let followed = followed.filter(|cost| *cost > Decimal::ZERO);
        let amount = followed.or(budget.planned_on(day)).map(|it| currency.scaled(it));

        let actual = currency.scaled(all.sum(Days { last: day, ..period }));
        let to_come = usage_to_come(period, usage, usage_rate, watch.last_full_day());
        let to_come = to_come.cut(currency.places(), Rounding::Truncate);
        let forecast = currency.scaled(with_expected.sum(period).saturating_add(to_come));

        let mut exceeded = Vec::new();
        for (on, cost, percents) in [
            (Measure::Actual, actual, &budget.alert_actual),
            (Measure::Forecast, forecast, &budget.alert_forecast),
        ] {
            let is_above = |percent: &&Decimal| {
                amount.is_some_and(|amount| Exact::from(cost) > Exact::percent(**percent) * amount)
            };
            exceeded
                .extend(percents.iter().filter(is_above).map(|&percent| Threshold { on, percent }));
        }
        Standing {
            first_day: period.first,
            last_day: period.last,
            amount,
            actual,
            actual_percent: amount.and_then(|amount| percent_of(actual, amount)),
            forecast,
            forecast_percent: amount.and_then(|amount| percent_of(forecast, amount)),
            exceeded,
        }
    }
}

fn usage_of(rows: &[CostRow]) -> Daily {
    let usage = [Some(Billing::Usage.to_string())];
    Daily::of(rows.iter().filter(|row| row.group == usage))
}
