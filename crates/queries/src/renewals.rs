//! Prepaid subscriptions and support plans, in order of expiry.

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{EventKind, Mode, Name, Status};
use subledger_store::Error;

use crate::sql::{Sql, fetch};
use crate::subscriptions::{AccountSubscription, COLUMNS, SubscriptionFilter, fetch_decoded};
use crate::{Page, Paging};

/// The expiry, the account and the id.
pub type ExpiryKey = (DateTime<Utc>, Name, Name);

pub async fn by_expiry(
    connection: &mut PgConnection,
    filter: &SubscriptionFilter,
    paging: &Paging<ExpiryKey>,
) -> Result<Page<AccountSubscription, ExpiryKey>, Error> {
    page_by_expiry(connection, filter.select(COLUMNS), paging).await
}

/// How many match, for each renewal mode that has any.
pub async fn count_by_mode(
    connection: &mut PgConnection,
    filter: &SubscriptionFilter,
) -> Result<Vec<(Mode, i64)>, Error> {
    let mut sql = filter.select("renewal_mode, count(*)");
    sql.push(" AND renewal_mode IS NOT NULL GROUP BY renewal_mode");
    let decode = |(mode, count): (String, i64)| {
        Ok((mode.parse().map_err(|cause| Error::damaged("a renewal mode", cause))?, count))
    };
    fetch(connection, sql).await?.into_iter().map(decode).collect()
}

/// Those whose auto-renewal has failed in the last 60 days, and how many there are in all.
pub async fn failed(
    connection: &mut PgConnection,
    filter: &SubscriptionFilter,
    paging: &Paging<ExpiryKey>,
) -> Result<(Page<AccountSubscription, ExpiryKey>, i64), Error> {
    let count = fetch(connection, select_failed("count(*)", filter)).await?.pop();
    let page = page_by_expiry(connection, select_failed(COLUMNS, filter), paging).await?;
    Ok((page, count.map_or(0, |(count,)| count)))
}

/// An attempt has failed for the expiry that it still has, and it can still be renewed.
fn select_failed(columns: &'static str, filter: &SubscriptionFilter) -> Sql {
    let mut sql = filter.select(columns);
    let renewable = [Status::Running, Status::Expired, Status::Frozen].map(Status::as_str);
    sql.push(" AND status = ANY(").push_bind(renewable).push(")");
    // The kind is spelt out, so that the planner sees that the partial index applies.
    sql.push(format_args!(
        " AND (account, id, expires_at) IN (
              SELECT account, subscription, (payload::json -> 'event' ->> 'expires_at')::timestamptz
              FROM events WHERE kind = '{}' AND at > now() - interval '60 days')",
        EventKind::RenewalFailed
    ));
    sql
}

async fn page_by_expiry(
    connection: &mut PgConnection,
    mut sql: Sql,
    paging: &Paging<ExpiryKey>,
) -> Result<Page<AccountSubscription, ExpiryKey>, Error> {
    sql.push(" AND expires_at IS NOT NULL");
    if let Some((expires_at, account, id)) = &paging.after {
        sql.push(" AND (expires_at, account, id) > (").push_bind(*expires_at);
        sql.push(", ").push_bind(account.as_str()).push(", ").push_bind(id.as_str()).push(")");
    }
    sql.push(format_args!(" ORDER BY expires_at, account, id LIMIT {}", paging.rows()));
    let found = fetch_decoded(connection, sql).await?;
    Ok(paging.page(found, |AccountSubscription { account, subscription }| {
        let expires_at = subscription.expires_at().map(|time| time.utc());
        (expires_at.unwrap_or_default(), account.clone(), subscription.id.clone())
    }))
}
