//! Costs that are out of line with an account's own past, and meters that may have been forgotten.

mod causes;
mod detect;
mod idle;
mod orders;
#[cfg(test)]
mod tests;

use std::fmt;

use chrono::NaiveDate;
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::calendar::days_on;
use subledger_domain::{Billing, Currency, Days, Name, Time};

use crate::{Error, Source, Watch};
pub use causes::Contributor;
pub(crate) use detect::detect;
pub use idle::IdleMeter;

/// How far back days of unusual use are listed.
const LISTED_DAYS: i64 = 30;

/// What deserves a look in one account, without its members.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Anomalies {
    pub account: Name,
    pub currency: Currency,
    pub as_of: Time,
    /// Whether anomalies are sent out.
    pub alerts_enabled: bool,
    /// The rise in prepaid cost that is let pass.
    pub prepaid_percent: Decimal,
    pub anomalies: Vec<Anomaly>,
    /// The 1,000 dearest that are idle now, whatever `as_of` is.
    pub idle: Vec<IdleMeter>,
    /// How many there are, listed or not.
    pub idle_count: usize,
}

/// A day's use, or a month's prepaid cost so far, that is out of line.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Anomaly {
    /// `usage` for one day, or `prepaid` for a month so far.
    pub billing: Billing,
    pub first_day: NaiveDate,
    pub last_day: NaiveDate,
    pub cost: Decimal,
    /// The top of the day's forecast range, or the cost of last month's same days and of
    /// renewals at their earlier prices.
    pub expected: Decimal,
    pub excess: Decimal,
    /// Null if nothing was expected.
    pub excess_percent: Option<Decimal>,
    pub severity: Severity,
    /// Those whose cost rose most.
    pub subscriptions: Vec<Contributor>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "AnomalySeverity")]
pub enum Severity {
    Minor,
    Major,
    Critical,
}

impl fmt::Display for Severity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::Minor => "minor",
            Self::Major => "major",
            Self::Critical => "critical",
        })
    }
}

pub async fn anomalies(source: &mut Source<'_>, watch: &Watch) -> Result<Anomalies, Error> {
    let today = watch.at.date();
    let days = Days { first: days_on(today, 1 - LISTED_DAYS), last: today };
    let (idle, idle_count) = idle::list(source, &watch.account).await?;
    Ok(Anomalies {
        account: watch.account.clone(),
        currency: watch.head.currency,
        as_of: watch.at,
        alerts_enabled: watch.anomaly_alerts.enabled,
        prepaid_percent: watch.anomaly_alerts.prepaid_percent,
        anomalies: detect(source, watch, days).await?,
        idle,
        idle_count,
    })
}
