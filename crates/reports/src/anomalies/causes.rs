//! The subscriptions behind an anomaly.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Days, Dimension, Exact, Rounding};

use super::{Anomaly, detect};
use crate::costs::add;
use crate::{CostQuery, Error, Interval, Source, Watch};

const MAX_NAMED: usize = 20;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "AnomalyCause")]
pub struct Contributor {
    /// Or the counted plan.
    pub subscription: String,
    pub cost: Decimal,
    /// Its mean daily cost before, or its cost on last month's same days or at its last order.
    pub usual: Decimal,
}

pub(super) async fn of_use(
    source: &mut Source<'_>,
    watch: &Watch,
    anomaly: &Anomaly,
    compared: Days,
) -> Result<Vec<Contributor>, Error> {
    let days = Days { first: anomaly.first_day, last: anomaly.last_day };
    let before = by_subscription(source, watch, compared).await?;
    let during = by_subscription(source, watch, days).await?;
    let contributor = |(subscription, cost)| {
        let before = Exact::from(before.get(&subscription).copied().unwrap_or_default());
        let usual = (before / compared.count()).not_below_zero();
        let usual = usual.cut(watch.head.currency.places(), Rounding::Truncate);
        Contributor { subscription, cost, usual }
    };
    Ok(risen_most(watch, during.into_iter().map(contributor).collect()))
}

pub(super) fn risen_most(watch: &Watch, mut all: Vec<Contributor>) -> Vec<Contributor> {
    for it in &mut all {
        it.usual = watch.head.currency.scaled(it.usual.max(Decimal::ZERO));
    }
    all.retain(|it| it.cost > it.usual);
    all.sort_by_key(|it| Reverse(it.cost.saturating_sub(it.usual)));
    all.truncate(MAX_NAMED);
    all
}

async fn by_subscription(
    source: &mut Source<'_>,
    watch: &Watch,
    days: Days,
) -> Result<BTreeMap<String, Decimal>, Error> {
    let (group_by, interval) = (vec![Dimension::Subscription, Dimension::Plan], Interval::Total);
    let query = CostQuery { group_by, interval, ..detect::usage_query(watch, days)? };
    let mut costs = BTreeMap::new();
    for row in watch.rows(source, &query).await? {
        if let Some(name) = row.group.into_iter().flatten().next() {
            let cost = costs.entry(name).or_default();
            *cost = add(*cost, row.cost);
        }
    }
    Ok(costs)
}
