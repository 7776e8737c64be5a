//! Prepaid subscriptions and support plans, in order of expiry.

use chrono::{DateTime, Utc};
use subledger_domain::Name;

use super::subscriptions::decode;
use super::{Page, Paging, Sql, SubscriptionFilter, SubscriptionRow};
use crate::auth::Caller;
use crate::problem::Problem;

/// The expiry, the account and the id.
pub(crate) type ExpiryKey = (DateTime<Utc>, Name, Name);

/// An attempt has failed for the expiry that it still has, and it can still be renewed.
const HAS_FAILED: &str = " AND status IN ('running', 'expired', 'frozen')
    AND (account, id, expires_at) IN (
        SELECT account, subscription, (payload::json -> 'event' ->> 'expires_at')::timestamptz
        FROM events WHERE kind = 'renewal_failed' AND at > now() - interval '60 days')";

impl Caller {
    pub(crate) async fn by_expiry(
        &self,
        filter: &SubscriptionFilter,
        paging: &Paging<ExpiryKey>,
    ) -> Result<Page<SubscriptionRow, ExpiryKey>, Problem> {
        self.page_by_expiry(self.select("account, state", filter).await?, paging).await
    }

    /// How many match, for each renewal mode that has any.
    pub(crate) async fn count_by_mode(
        &self,
        filter: &SubscriptionFilter,
    ) -> Result<Vec<(String, i64)>, Problem> {
        let mut sql = self.select("renewal_mode, count(*)", filter).await?;
        sql.push(" AND renewal_mode IS NOT NULL GROUP BY renewal_mode");
        self.fetch(sql).await
    }

    /// Those whose auto-renewal has failed in the last 60 days, and how many there are in all.
    pub(crate) async fn failed_renewals(
        &self,
        paging: &Paging<ExpiryKey>,
    ) -> Result<(Page<SubscriptionRow, ExpiryKey>, i64), Problem> {
        let all = SubscriptionFilter::default();
        let mut rows = self.select("account, state", &all).await?;
        let mut count = self.select("count(*)", &all).await?;
        rows.push(HAS_FAILED);
        count.push(HAS_FAILED);
        let count = self.fetch::<(i64,)>(count).await?.first().map_or(0, |row| row.0);
        Ok((self.page_by_expiry(rows, paging).await?, count))
    }

    async fn page_by_expiry(
        &self,
        mut sql: Sql,
        paging: &Paging<ExpiryKey>,
    ) -> Result<Page<SubscriptionRow, ExpiryKey>, Problem> {
        sql.push(" AND expires_at IS NOT NULL");
        if let Some((expires_at, account, id)) = &paging.after {
            sql.push(" AND (expires_at, account, id) > (").push_bind(*expires_at);
            sql.push(", ").push_bind(account.as_str()).push(", ").push_bind(id.as_str()).push(")");
        }
        sql.push(format_args!(" ORDER BY expires_at, account, id LIMIT {}", paging.rows()));
        let rows = self.fetch::<(String, String)>(sql).await?;
        let rows = rows.iter().map(decode).collect::<Result<_, _>>()?;
        Ok(paging.page(rows, |SubscriptionRow { account, subscription }| {
            let expires_at = subscription.expires_at().map(|time| time.utc());
            (expires_at.unwrap_or_default(), account.clone(), subscription.id.clone())
        }))
    }
}
