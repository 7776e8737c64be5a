//! The subscriptions behind an anomaly.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Billing, Days, Dimension, Exact, Rounding};

use super::{Anomaly, detect};
use crate::{CostQuery, Error, Interval, Source, Watch};

const MAX_NAMED: usize = 20;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "AnomalyCause")]
pub struct Contributor {
    pub subscription: String,
    pub cost: Decimal,
    /// Its mean daily cost before, or its cost on last month's same days.
    pub usual: Decimal,
}

pub(super) async fn find(
    source: &mut Source<'_>,
    watch: &Watch,
    anomaly: &Anomaly,
    compared: Days,
) -> Result<Vec<Contributor>, Error> {
    let days = Days { first: anomaly.first_day, last: anomaly.last_day };
    let before = by_subscription(source, watch, anomaly.billing, compared).await?;
    let during = by_subscription(source, watch, anomaly.billing, days).await?;
    let divisor = if anomaly.billing == Billing::Usage { compared.count() } else { 1 };
    let contributor = |(subscription, cost)| {
        let usual = Exact::from(before.get(&subscription).copied().unwrap_or_default()) / divisor;
        let usual = usual.not_below_zero().cut(watch.head.currency.places(), Rounding::Truncate);
        Some(Contributor { subscription, cost, usual }).filter(|it| it.cost > it.usual)
    };
    let mut risen: Vec<_> = during.into_iter().filter_map(contributor).collect();
    risen.sort_by_key(|it| Reverse(it.cost.saturating_sub(it.usual)));
    risen.truncate(MAX_NAMED);
    Ok(risen)
}

async fn by_subscription(
    source: &mut Source<'_>,
    watch: &Watch,
    billing: Billing,
    days: Days,
) -> Result<BTreeMap<String, Decimal>, Error> {
    let (group_by, interval) = (vec![Dimension::Subscription], Interval::Total);
    let query = CostQuery { group_by, interval, ..detect::query(watch, billing, days)? };
    let rows = watch.rows(source, &query).await?.into_iter();
    Ok(rows.filter_map(|mut row| Some((row.group.pop()??, row.cost))).collect())
}
