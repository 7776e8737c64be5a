//! Subscriptions, of one account or of many.

use chrono::{TimeDelta, Utc};
use sqlx::PgConnection;
use subledger_domain::{Billing, Mode, Name, Status, Subscription};
use subledger_projector::decode_subscription;
use subledger_store::{Error, stored_name};

use crate::accounts::ID_AND_NAME;
use crate::sql::{Sql, and, and_in_family, fetch, push_contains};
use crate::view::{AccountSubscriptionView, SubscriptionView};
use crate::{Page, Paging};

#[derive(Clone, Default)]
pub struct SubscriptionFilter {
    /// Only those of this account and its members.
    pub family: Option<Name>,
    pub account: Option<Name>,
    pub id: Option<Name>,
    pub status: Option<Status>,
    pub billing: Option<Billing>,
    pub renewal_mode: Option<Mode>,
    pub plan: Option<Name>,
    /// Running, and with an expiry between now and this many times 24 hours on.
    pub expires_within_days: Option<u16>,
    /// Part of its id, or of its account's id or display name, in any case and Unicode form.
    pub search: Option<Name>,
}

/// A subscription, and the account that holds it.
pub struct AccountSubscription {
    pub account: Name,
    pub subscription: Subscription,
}

impl AccountSubscription {
    pub fn view(&self) -> AccountSubscriptionView {
        let subscription = SubscriptionView::of(&self.subscription);
        AccountSubscriptionView { account: self.account.clone(), subscription }
    }
}

/// The account and the id.
pub type SubscriptionKey = (Name, Name);

pub async fn list(
    connection: &mut PgConnection,
    filter: &SubscriptionFilter,
    paging: &Paging<SubscriptionKey>,
) -> Result<Page<AccountSubscription, SubscriptionKey>, Error> {
    let mut sql = filter.select(COLUMNS);
    if let Some((account, id)) = &paging.after {
        sql.push(" AND (account, id) > (").push_bind(account.as_str());
        sql.push(", ").push_bind(id.as_str()).push(")");
    }
    sql.push(format_args!(" ORDER BY account, id LIMIT {}", paging.rows()));
    let found = fetch_decoded(connection, sql).await?;
    Ok(paging.page(found, |it| (it.account.clone(), it.subscription.id.clone())))
}

pub async fn find(
    connection: &mut PgConnection,
    account: &Name,
    id: &Name,
) -> Result<Option<AccountSubscription>, Error> {
    let (account, id) = (Some(account.clone()), Some(id.clone()));
    let filter = SubscriptionFilter { account, id, ..SubscriptionFilter::default() };
    Ok(fetch_decoded(connection, filter.select(COLUMNS)).await?.pop())
}

/// An account's meters that have not ended, by id.
pub async fn live_meters(
    connection: &mut PgConnection,
    account: &Name,
    paging: &Paging<Name>,
) -> Result<Page<Subscription, Name>, Error> {
    let filter = SubscriptionFilter { account: Some(account.clone()), ..Default::default() };
    let mut sql = filter.select(COLUMNS);
    and(&mut sql, "id >", paging.after.as_ref().map(Name::as_str));
    sql.push(format_args!(" AND is_live_meter ORDER BY id LIMIT {}", paging.rows()));
    let meters = fetch_decoded(connection, sql).await?.into_iter().map(|it| it.subscription);
    Ok(paging.page(meters.collect(), |meter| meter.id.clone()))
}

impl SubscriptionFilter {
    /// A query of those that match, open for more conditions.
    pub(crate) fn select(&self, columns: &'static str) -> Sql {
        let mut query = Sql::new(format!("SELECT {columns} FROM subscriptions WHERE true"));
        let sql = &mut query;
        if self.family.is_some() {
            sql.push(" AND account IN (SELECT account FROM accounts WHERE true");
            and_in_family(sql, self.family.as_ref());
            sql.push(")");
        }
        and(sql, "account =", self.account.as_ref().map(Name::as_str));
        and(sql, "id =", self.id.as_ref().map(Name::as_str));
        and(sql, "status =", self.status.map(Status::as_str));
        and(sql, "billing =", self.billing.map(Billing::as_str));
        and(sql, "renewal_mode =", self.renewal_mode.map(Mode::as_str));
        and(sql, "plan =", self.plan.as_ref().map(Name::as_str));
        if let Some(text) = &self.search {
            push_contains(sql.push(" AND ("), "id", text);
            sql.push(" OR account IN (SELECT account FROM accounts WHERE ");
            push_contains(sql, ID_AND_NAME, text);
            and(sql, "account =", self.account.as_ref().map(Name::as_str));
            and_in_family(sql, self.family.as_ref());
            sql.push("))");
        }
        if let Some(days) = self.expires_within_days {
            // One that was ended early keeps its expiry, but will not reach it.
            and(sql, "status =", Some(Status::Running.as_str()));
            let now = Utc::now();
            and(sql, "expires_at >=", Some(now));
            and(sql, "expires_at <=", Some(now + TimeDelta::days(days.into())));
        }
        query
    }
}

/// What [`fetch_decoded`] expects a query to select.
pub(crate) const COLUMNS: &str = "account, id, state";

pub(crate) async fn fetch_decoded(
    connection: &mut PgConnection,
    sql: Sql,
) -> Result<Vec<AccountSubscription>, Error> {
    let decode = |(account, id, state): (String, String, String)| {
        let account = stored_name(&account)?;
        let subscription = decode_subscription(&account, &id, &state)?;
        Ok(AccountSubscription { account, subscription })
    };
    fetch(connection, sql).await?.into_iter().map(decode).collect()
}
