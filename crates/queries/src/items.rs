//! The rest of an account's state: orders, coupons, discounts, budgets and cost categories.

use std::collections::HashMap;

use sqlx::PgConnection;
use subledger_domain::{Item, ItemKind, Name, Reversals};
use subledger_projector::decode_item;
use subledger_store::{Error, column};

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

/// By account and event, the numbers of the events that undo it.
#[derive(Default)]
pub struct ReversedBy(HashMap<(Name, u64), Vec<u64>>);

impl ReversedBy {
    pub fn add(&mut self, account: &Name, original: u64, reversal: u64) {
        self.0.entry((account.clone(), original)).or_default().push(reversal);
    }

    pub fn take(&mut self, account: &Name, seq: u64) -> Vec<u64> {
        self.0.remove(&(account.clone(), seq)).unwrap_or_default()
    }
}

/// The reversals of these events, each given by its account and number.
pub async fn reversals(
    connection: &mut PgConnection,
    events: &[(&Name, u64)],
) -> Result<ReversedBy, Error> {
    let mut found = ReversedBy::default();
    if events.is_empty() {
        return Ok(found);
    }
    let rows: Vec<(i64, String, String)> = sqlx::query_as(
        "SELECT place, i.id, i.state
         FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS wanted (account, id, place)
         JOIN items i ON i.account = wanted.account AND i.kind = $3 AND i.id = wanted.id",
    )
    .bind(column(events, |(account, _)| account.as_str()))
    .bind(column(events, |(_, seq)| Reversals::id(*seq).to_string()))
    .bind(ItemKind::Reversals.as_str())
    .persistent(false)
    .fetch_all(connection)
    .await?;
    for (place, id, state) in rows {
        let (account, seq) = events[place as usize - 1];
        if let (_, Item::Reversals(it)) = decode_item(account, ItemKind::Reversals, &id, &state)? {
            found.0.insert((account.clone(), seq), it.by);
        }
    }
    Ok(found)
}

/// Those of `accounts` that hold an item of this kind.
pub async fn holders(
    connection: &mut PgConnection,
    accounts: &[&str],
    kind: ItemKind,
) -> Result<Vec<String>, Error> {
    let query = sqlx::query_scalar(
        "SELECT DISTINCT account FROM items WHERE account = ANY($1) AND kind = $2",
    );
    Ok(query.bind(accounts).bind(kind.as_str()).fetch_all(connection).await?)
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
