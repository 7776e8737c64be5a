//! An account's orders, coupons and discounts.

use subledger_domain::{Item, ItemKind, Name};
use subledger_queries::{Page, Paging, items};

use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    pub async fn items(
        &self,
        account: &Name,
        kind: ItemKind,
        paging: &Paging<Name>,
    ) -> Result<Page<(Name, Item), Name>, Problem> {
        self.must_find(account).await?;
        Ok(items::list(&mut *self.connection().await?, account, kind, paging).await?)
    }

    pub async fn item(
        &self,
        account: &Name,
        kind: ItemKind,
        id: &Name,
    ) -> Result<(Name, Item), Problem> {
        self.must_find(account).await?;
        let found = items::find(&mut *self.connection().await?, account, kind, id).await?;
        found.ok_or_else(|| Problem::not_found(format!("{account} has no {kind} {id}")))
    }
}
