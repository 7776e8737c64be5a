//! What an import does to the tables as a whole.

use sqlx::{AssertSqlSafe, PgConnection};
use subledger_store::Error;

const TABLES: [&str; 6] =
    ["catalog_events", "events", "accounts", "subscriptions", "items", "usage_reports"];

/// Whether the ledger is empty. If so, it stays empty to others until the transaction ends: nobody
/// can publish a catalog, and every account needs one.
pub async fn lock_if_empty(connection: &mut PgConnection) -> Result<bool, Error> {
    sqlx::raw_sql("LOCK catalog_events IN EXCLUSIVE MODE").execute(&mut *connection).await?;
    let tests = TABLES.map(|table| format!("EXISTS (SELECT 1 FROM {table})"));
    let query = sqlx::query_scalar(AssertSqlSafe(format!("SELECT NOT ({})", tests.join(" OR "))));
    Ok(query.fetch_one(connection).await?)
}

/// Without statistics, the first queries after an import would plan for empty tables.
pub async fn analyze(connection: &mut PgConnection) -> Result<(), Error> {
    sqlx::raw_sql("ANALYZE events, accounts, subscriptions, items, usage_reports")
        .execute(connection)
        .await?;
    Ok(())
}
