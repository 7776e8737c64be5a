//! Sends budget alerts, budget reports and anomalies.

mod job;

use chrono::{DateTime, Utc};
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Name, Stamp, Time};
use subledger_notify::messages::{self, Message, MessageKind};
use subledger_reports::alerts::{self, Alert, AlertKind};
use subledger_reports::{Source, Watch};
use subledger_store::Store;

pub(crate) use job::run;

/// Why an account could not be checked.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Report(#[from] subledger_reports::Error),
    #[error(transparent)]
    Notify(#[from] subledger_notify::Error),
    #[error(transparent)]
    Store(#[from] subledger_store::Error),
}

/// What one check of one account did.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Checked {
    pub as_of: Time,
    /// Only what no earlier check had sent.
    pub sent: Vec<Sent>,
    /// What could not be worked out.
    pub problems: Vec<String>,
}

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "SentMessage")]
pub struct Sent {
    #[serde(rename = "type")]
    pub kind: &'static str,
    pub subject: String,
}

/// Sends what is due for an account as of a time, unless it has been sent before.
pub async fn check(
    store: &Store,
    account: &Name,
    as_of: Option<Stamp>,
    now: DateTime<Utc>,
) -> Result<Checked, Error> {
    let (at, due, silenced) = {
        let mut snapshot = store.snapshot().await?;
        let source = &mut Source::Database(&mut snapshot);
        let watch = Watch::load(source, account, as_of, now).await?;
        let due = alerts::due(source, &watch).await?;
        (watch.at(), due, alerts::silenced(&mut snapshot, account).await?)
    };
    let mut sent = Vec::new();
    for alert in due.alerts.into_iter().filter(|alert| !silenced.contains(&alert.key)) {
        let message = message(account, at, alert);
        if !messages::is_recorded(store, account, &message.key).await?
            && messages::record(store, &message).await?
        {
            sent.push(Sent { kind: message.kind.as_str(), subject: message.subject });
        }
    }
    Ok(Checked { as_of: at, sent, problems: due.problems })
}

fn message(account: &Name, at: Time, alert: Alert) -> Message {
    let Alert { key, kind, budget, subject, text, data } = alert;
    let kind = match kind {
        AlertKind::Threshold => MessageKind::BudgetAlert,
        AlertKind::Report => MessageKind::BudgetReport,
        AlertKind::Anomaly => MessageKind::CostAnomaly,
    };
    Message { account: account.clone(), key, kind, at, subject, text, data, budget }
}
