//! How far behind each channel is. It is asked of the database, so it holds for all processes.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use schemars::JsonSchema;
use serde::Serialize;
use subledger_store::Store;

use crate::Error;

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct Backlog {
    /// Accounts for which something has yet to be sent.
    pub accounts_waiting: i64,
    /// How long the account that has waited longest has gone without a delivery.
    pub lag_seconds: i64,
    /// Why an account's next delivery last failed, if one is being retried.
    pub error: Option<String>,
    /// Deliveries that were given up.
    pub dead_letters: i64,
}

/// By webhook id or `mail`. A channel with nothing waiting and no dead letter is left out.
pub async fn by_channel(store: &Store) -> Result<BTreeMap<String, Backlog>, Error> {
    let mut connection = store.acquire().await?;
    let waiting: Vec<(String, i64, DateTime<Utc>, Option<String>)> = sqlx::query_as(
        "SELECT channel, count(DISTINCT account), min(waiting_since), max(error)
         FROM outbox GROUP BY channel",
    )
    .fetch_all(&mut *connection)
    .await?;
    let mut backlogs = BTreeMap::new();
    for (channel, accounts_waiting, since, error) in waiting {
        let lag_seconds = (Utc::now() - since).num_seconds().max(0);
        backlogs.insert(channel, Backlog { accounts_waiting, lag_seconds, error, dead_letters: 0 });
    }
    let dead = sqlx::query_as("SELECT channel, count(*) FROM dead_letters GROUP BY channel");
    for (channel, count) in dead.fetch_all(&mut *connection).await? {
        backlogs.entry(channel).or_default().dead_letters = count;
    }
    Ok(backlogs)
}
