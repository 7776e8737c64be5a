//! Accounts, now and in the past.

use subledger_audit::{Moment, account_at};
use subledger_domain::{Account, Name};
use subledger_projector::load_whole;
use subledger_projector::view::AccountView;
use subledger_store::{Error, stored_hash, stored_name};

use super::{Page, Paging, Sql, and};
use crate::auth::Caller;
use crate::problem::Problem;

#[derive(Default)]
pub(crate) struct AccountFilter {
    pub(crate) account: Option<Name>,
    pub(crate) parent: Option<Name>,
    pub(crate) catalog: Option<Name>,
    pub(crate) in_arrears: Option<bool>,
    /// Part of the account or its display name, in any case.
    pub(crate) search: Option<Name>,
}

type Row = (String, i64, Vec<u8>, String, Option<chrono::DateTime<chrono::Utc>>);

impl Caller {
    /// Accounts with nothing but their heads loaded.
    pub(crate) async fn accounts(
        &self,
        filter: &AccountFilter,
        paging: &Paging<Name>,
    ) -> Result<Page<Account, Name>, Problem> {
        let mut sql = Sql::new("SELECT account, seq, hash, head, due_at FROM accounts WHERE true");
        if let Some(scope) = self.scope() {
            sql.push(" AND ").push_bind(scope.as_str()).push(" IN (account, parent)");
        }
        and(&mut sql, "account =", filter.account.as_ref().map(Name::as_str));
        and(&mut sql, "parent =", filter.parent.as_ref().map(Name::as_str));
        and(&mut sql, "catalog =", filter.catalog.as_ref().map(Name::as_str));
        and(&mut sql, "in_arrears =", filter.in_arrears);
        if let Some(text) = &filter.search {
            sql.push(" AND strpos(lower(concat(account COLLATE \"default\", ' ', head::json ->> 'name')),");
            sql.push(" lower(").push_bind(text.as_str()).push(")) > 0");
        }
        and(&mut sql, "account >", paging.after.as_ref().map(Name::as_str));
        sql.push(format_args!(" ORDER BY account LIMIT {}", paging.rows()));
        let accounts = self.fetch(sql).await?.into_iter().map(decode).collect::<Result<_, _>>()?;
        Ok(paging.page(accounts, |account| account.name().clone()))
    }

    /// An account with nothing but its head loaded.
    pub(crate) async fn account(&self, name: &Name) -> Result<Account, Problem> {
        self.must_reach(name).await?;
        let filter = AccountFilter { account: Some(name.clone()), ..AccountFilter::default() };
        let mut page = self.accounts(&filter, &Paging::first(1)).await?;
        page.items.pop().ok_or_else(|| Problem::no_account(name))
    }

    pub(crate) async fn account_view(&self, name: &Name) -> Result<AccountView, Problem> {
        AccountView::of(&self.account(name).await?).ok_or_else(|| Problem::no_account(name))
    }

    /// The whole of an account, as it is now or as it stood at `moment`.
    pub(crate) async fn whole_account(
        &self,
        name: &Name,
        moment: Moment,
    ) -> Result<Account, Problem> {
        self.must_reach(name).await?;
        let _turn = self.app.folding_turns.acquire().await.map_err(Problem::internal)?;
        if moment.as_of.is_none() && moment.known_at.is_none() {
            return Ok(load_whole(&mut *self.store().snapshot().await?, name).await?);
        }
        Ok(account_at(self.store(), name, moment).await?)
    }
}

fn decode((name, seq, hash, head, due_at): Row) -> Result<Account, Error> {
    let damaged = |cause: String| Error::damaged(format!("the head of {name:?}"), cause);
    let head = serde_json::from_str(&head).map_err(|cause| damaged(cause.to_string()))?;
    let hash = stored_hash(&hash).map_err(damaged)?;
    Ok(Account::partial(stored_name(&name)?, seq as u64, hash, head, due_at))
}
