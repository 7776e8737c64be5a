//! An account's orders, coupons and discounts.

use subledger_domain::{Item, ItemKind, Name};
use subledger_store::{Error, stored_name};

use super::{Page, Paging, Sql, and};
use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    pub(crate) async fn items(
        &self,
        account: &Name,
        kind: ItemKind,
        paging: &Paging<Name>,
    ) -> Result<Page<(Name, Item), Name>, Problem> {
        let after = paging.after.as_ref();
        let items = self.find_items(account, kind, ("id >", after), paging.rows()).await?;
        Ok(paging.page(items, |(id, _)| id.clone()))
    }

    pub(crate) async fn item(
        &self,
        account: &Name,
        kind: ItemKind,
        id: &Name,
    ) -> Result<(Name, Item), Problem> {
        let found = self.find_items(account, kind, ("id =", Some(id)), 1).await?.pop();
        found.ok_or_else(|| Problem::not_found(format!("{account} has no {kind} {id}")))
    }

    async fn find_items(
        &self,
        account: &Name,
        kind: ItemKind,
        (test, id): (&'static str, Option<&Name>),
        limit: u32,
    ) -> Result<Vec<(Name, Item)>, Problem> {
        self.must_find(account).await?;
        let mut sql = Sql::new("SELECT id, state FROM items WHERE account = ");
        sql.push_bind(account.as_str());
        and(&mut sql, "kind =", Some(kind.as_str()));
        and(&mut sql, test, id.map(Name::as_str));
        sql.push(format_args!(" ORDER BY id LIMIT {limit}"));
        let decode = |(id, state): (String, String)| {
            let damaged = |cause| Error::damaged(format!("{kind} {id:?} of {account}"), cause);
            Ok((stored_name(&id)?, Item::from_json(kind, &state).map_err(damaged)?))
        };
        self.fetch(sql).await?.into_iter().map(decode).collect()
    }
}
