//! Subscriptions, of one account or of many.

use chrono::{TimeDelta, Utc};
use subledger_domain::{Billing, Mode, Name, Status, Subscription};
use subledger_store::{Error, stored_name};

use super::{Page, Paging, Sql, and};
use crate::auth::Caller;
use crate::problem::Problem;

#[derive(Clone, Default)]
pub(crate) struct SubscriptionFilter {
    pub(crate) account: Option<Name>,
    pub(crate) id: Option<Name>,
    pub(crate) status: Option<Status>,
    pub(crate) billing: Option<Billing>,
    pub(crate) renewal_mode: Option<Mode>,
    pub(crate) plan: Option<Name>,
    /// Running, and with an expiry between now and this many times 24 hours on.
    pub(crate) expires_within_days: Option<u16>,
}

pub(crate) struct SubscriptionRow {
    pub(crate) account: Name,
    pub(crate) subscription: Subscription,
}

/// The account and the id.
pub(crate) type SubscriptionKey = (Name, Name);

impl Caller {
    pub(crate) async fn subscriptions(
        &self,
        filter: &SubscriptionFilter,
        paging: &Paging<SubscriptionKey>,
    ) -> Result<Page<SubscriptionRow, SubscriptionKey>, Problem> {
        let mut sql = self.select("account, state", filter).await?;
        if let Some((account, id)) = &paging.after {
            sql.push(" AND (account, id) > (").push_bind(account.as_str());
            sql.push(", ").push_bind(id.as_str()).push(")");
        }
        sql.push(format_args!(" ORDER BY account, id LIMIT {}", paging.rows()));
        let rows = self.fetch::<(String, String)>(sql).await?;
        let rows = rows.iter().map(decode).collect::<Result<_, _>>()?;
        Ok(paging.page(rows, |row| (row.account.clone(), row.subscription.id.clone())))
    }

    pub(crate) async fn subscription(
        &self,
        account: &Name,
        id: &Name,
    ) -> Result<SubscriptionRow, Problem> {
        let (only_account, only_id) = (Some(account.clone()), Some(id.clone()));
        let filter =
            SubscriptionFilter { account: only_account, id: only_id, ..Default::default() };
        let mut page = self.subscriptions(&filter, &Paging::first(1)).await?;
        page.items
            .pop()
            .ok_or_else(|| Problem::not_found(format!("{account} has no subscription {id}")))
    }

    /// A query of those that match and are within reach, open for more conditions.
    pub(super) async fn select(
        &self,
        columns: &'static str,
        filter: &SubscriptionFilter,
    ) -> Result<Sql, Problem> {
        let mut sql = Sql::new(format!("SELECT {columns} FROM subscriptions WHERE true"));
        match (&filter.account, self.scope()) {
            (Some(account), _) => {
                self.must_find(account).await?;
                and(&mut sql, "account =", Some(account.as_str()));
            }
            (None, Some(scope)) => {
                sql.push(" AND account IN (SELECT account FROM accounts WHERE ");
                sql.push_bind(scope.as_str()).push(" IN (account, parent))");
            }
            (None, None) => {}
        }
        filter.narrow(&mut sql);
        Ok(sql)
    }
}

impl SubscriptionFilter {
    fn narrow(&self, sql: &mut Sql) {
        and(sql, "id =", self.id.as_ref().map(Name::as_str));
        and(sql, "status =", self.status.map(Status::as_str));
        and(sql, "billing =", self.billing.map(Billing::as_str));
        and(sql, "renewal_mode =", self.renewal_mode.map(Mode::as_str));
        and(sql, "plan =", self.plan.as_ref().map(Name::as_str));
        if let Some(days) = self.expires_within_days {
            // One that was ended early keeps its expiry, but will not reach it.
            and(sql, "status =", Some(Status::Running.as_str()));
            let now = Utc::now();
            and(sql, "expires_at >=", Some(now));
            and(sql, "expires_at <=", Some(now + TimeDelta::days(days.into())));
        }
    }
}

pub(super) fn decode((account, state): &(String, String)) -> Result<SubscriptionRow, Error> {
    let subscription = serde_json::from_str(state)
        .map_err(|cause| Error::damaged(format!("a subscription of {account:?}"), cause))?;
    Ok(SubscriptionRow { account: stored_name(account)?, subscription })
}
