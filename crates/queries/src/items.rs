//! The rest of an account's state: orders, coupons, discounts, budgets and cost categories.

use sqlx::PgConnection;
use subledger_domain::{Item, ItemKind, Name};
use subledger_projector::decode_item;
use subledger_store::Error;

use crate::sql::{Sql, and, fetch};
use crate::{Page, Paging};

/// An account's items of one kind, by id.
pub async fn list(
    connection: &mut PgConnection,
    account: &Name,
    kind: ItemKind,
    paging: &Paging<Name>,
) -> Result<Page<(Name, Item), Name>, Error> {
    let mut sql = select(account, kind);
    and(&mut sql, "id >", paging.after.as_ref().map(Name::as_str));
    sql.push(format_args!(" ORDER BY id LIMIT {}", paging.rows()));
    Ok(paging.page(fetch_decoded(connection, sql, account, kind).await?, |(id, _)| id.clone()))
}

/// Only for the kinds of which an account can hold few.
pub async fn all(
    connection: &mut PgConnection,
    account: &Name,
    kind: ItemKind,
) -> Result<Vec<(Name, Item)>, Error> {
    let mut sql = select(account, kind);
    sql.push(" ORDER BY id");
    fetch_decoded(connection, sql, account, kind).await
}

pub async fn find(
    connection: &mut PgConnection,
    account: &Name,
    kind: ItemKind,
    id: &Name,
) -> Result<Option<(Name, Item)>, Error> {
    let mut sql = select(account, kind);
    sql.push(" AND id = ").push_bind(id.as_str());
    Ok(fetch_decoded(connection, sql, account, kind).await?.pop())
}

fn select(account: &Name, kind: ItemKind) -> Sql {
    let mut sql = Sql::new("SELECT id, state FROM items WHERE account = ");
    sql.push_bind(account.as_str()).push(" AND kind = ").push_bind(kind.as_str());
    sql
}

async fn fetch_decoded(
    connection: &mut PgConnection,
    sql: Sql,
    account: &Name,
    kind: ItemKind,
) -> Result<Vec<(Name, Item)>, Error> {
    let rows = fetch::<(String, String)>(connection, sql).await?;
    rows.iter().map(|(id, state)| decode_item(account, kind, id, state)).collect()
}
