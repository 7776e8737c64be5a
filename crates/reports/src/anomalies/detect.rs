//! The two tests for an anomaly.

use chrono::{Datelike, NaiveDate};
use rust_decimal::Decimal;
use subledger_domain::calendar::{days_on, months_on};
use subledger_domain::{Billing, CostFilter, Days, Exact, Rounding};

use super::{Anomaly, Contributor, Severity, causes, orders};
use crate::costs::add;
use crate::watch::{Daily, each_day, percent_of};
use crate::{Basis, CostQuery, Error, Interval, Scope, Source, Watch};

const HISTORY_DAYS: i64 = 14;
const MIN_HISTORY_DAYS: i64 = 3;
/// The forecast range reaches this many mean deviations above the mean.
const DEVIATIONS: i64 = 3;
const MAJOR_PERCENT: i64 = 20;
const CRITICAL_PERCENT: i64 = 50;

/// Unusual use on each of `days`, then unusual prepaid cost in the month so far.
pub(crate) async fn detect(
    source: &mut Source<'_>,
    watch: &Watch,
    days: Days,
) -> Result<Vec<Anomaly>, Error> {
    let opened_on = watch.opened_on(source).await?;
    let mut anomalies = Vec::new();
    for (mut anomaly, compared) in unusual_days(source, watch, days, opened_on).await? {
        anomaly.subscriptions = causes::of_use(source, watch, &anomaly, compared).await?;
        anomalies.push(anomaly);
    }
    anomalies.extend(unusual_month(source, watch, opened_on).await?);
    Ok(anomalies)
}

/// An anomaly that lacks its causes, and the days that it was compared with.
type Suspect = (Anomaly, Days);

async fn unusual_days(
    source: &mut Source<'_>,
    watch: &Watch,
    days: Days,
    opened_on: NaiveDate,
) -> Result<Vec<Suspect>, Error> {
    let read = Days { first: days_on(days.first, -HISTORY_DAYS), ..days };
    let daily = Daily::of(&watch.rows(source, &usage_query(watch, read)?).await?);
    let suspect = |day| {
        let first = days_on(day, -HISTORY_DAYS).max(days_on(opened_on, 1));
        let history = Some(Days { first, last: days_on(day, -1) })
            .filter(|history| history.count() >= MIN_HISTORY_DAYS)?;
        let top =
            top_of_range(&daily, history).cut(watch.head.currency.places(), Rounding::Truncate);
        let day = Days { first: day, last: day };
        Some((Anomaly::of(watch, Billing::Usage, day, daily.sum(day), top)?, history))
    };
    Ok(each_day(days).filter_map(suspect).collect())
}

fn top_of_range(daily: &Daily, history: Days) -> Exact {
    let mean = daily.mean(history);
    let deviation = |day| (&mean - daily.on(day)).max(Exact::from(daily.on(day)) - &mean);
    each_day(history).map(deviation).sum::<Exact>() / history.count() * DEVIATIONS + &mean
}

async fn unusual_month(
    source: &mut Source<'_>,
    watch: &Watch,
    opened_on: NaiveDate,
) -> Result<Option<Anomaly>, Error> {
    let today = watch.at.date();
    let so_far = Days { first: months_on(today, 0, 1), last: today };
    let before = Days { first: months_on(today, -1, 1), last: months_on(today, -1, today.day()) };
    if opened_on > before.last {
        return Ok(None);
    }
    let orders = orders::compare(source, watch, before, so_far).await?;
    let sum = |part: fn(&Contributor) -> Decimal| orders.iter().map(part).fold(Decimal::ZERO, add);
    let (cost, usual) = (sum(|it| it.cost), sum(|it| it.usual));
    let tolerance = Exact::percent(watch.anomaly_alerts.prepaid_percent);
    Ok(Anomaly::of(watch, Billing::Prepaid, so_far, cost, usual)
        .filter(|it| Exact::from(it.excess) > tolerance * it.expected)
        .map(|it| Anomaly { subscriptions: causes::risen_most(watch, orders), ..it }))
}

/// Use counts on the day it was used.
pub(super) fn usage_query(watch: &Watch, days: Days) -> Result<CostQuery, Error> {
    let filter = format!("billing={}", Billing::Usage);
    Ok(CostQuery {
        basis: Basis::Amortised,
        filter: CostFilter::from_terms([&*filter]).map_err(Error::invalid)?,
        interval: Interval::Day,
        ..CostQuery::new(Scope::Account(watch.account.clone()), days)
    })
}

impl Anomaly {
    /// None unless the cost is above what was expected by more than one unit of currency.
    fn of(
        watch: &Watch,
        billing: Billing,
        days: Days,
        cost: Decimal,
        expected: Decimal,
    ) -> Option<Self> {
        let currency = watch.head.currency;
        let expected = currency.scaled(expected.max(Decimal::ZERO));
        let excess = currency.scaled(cost.saturating_sub(expected));
        let excess_percent = percent_of(excess, expected);
        let severity = match excess_percent {
            Some(percent) if percent < MAJOR_PERCENT.into() => Severity::Minor,
            Some(percent) if percent < CRITICAL_PERCENT.into() => Severity::Major,
            _ => Severity::Critical,
        };
        (excess > Decimal::ONE).then(|| Self {
            billing,
            first_day: days.first,
            last_day: days.last,
            cost: currency.scaled(cost),
            expected,
            excess,
            excess_percent,
            severity,
            subscriptions: Vec::new(),
        })
    }
}
