//! The accounts whose costs are checked: those with a budget or with anomaly alerts.

use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_store::{Error, stored_name};

/// The rows of the index `items_watched`, so accounts that are not watched cost nothing.
macro_rules! watched_items {
    () => {
        "items WHERE kind IN ('budget', 'anomaly_alerts') AND state <> 'null'"
    };
}

/// The first by name after `after`.
pub async fn next(connection: &mut PgConnection, after: &Name) -> Result<Option<Name>, Error> {
    let sql = concat!("SELECT min(account) FROM ", watched_items!(), " AND account > $1");
    let next: Option<String> =
        sqlx::query_scalar(sql).bind(after.as_str()).fetch_one(connection).await?;
    next.as_deref().map(stored_name).transpose()
}

/// Up to `limit` on the real clock that are due for a check, each with its number of events. Those
/// that have waited longest are first.
pub async fn due(connection: &mut PgConnection, limit: i64) -> Result<Vec<(String, i64)>, Error> {
    let query = sqlx::query_as(concat!(
        "SELECT watched.account, a.seq FROM (SELECT DISTINCT account FROM ",
        watched_items!(),
        ") AS watched
         JOIN LATERAL (SELECT seq FROM accounts
                       WHERE account = watched.account AND clock = 'real' LIMIT 1) AS a ON true
         LEFT JOIN cost_checks c ON c.account = watched.account
         WHERE c.account IS NULL OR c.due_at <= now() OR (c.seq < a.seq AND c.rested_at <= now())
         ORDER BY c.rested_at NULLS FIRST LIMIT $1"
    ));
    Ok(query.bind(limit).fetch_all(connection).await?)
}
