//! Every order of an account. The state holds only those with a name, so these come from the log.

use std::collections::HashMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use sqlx::PgConnection;
use subledger_domain::{Event, EventKind, Item, ItemKind, Name, OrderStatus, Record, Time};
use subledger_projector::decode_item;
use subledger_store::Error;
use subledger_store::log::StoredEvent;

use crate::sql::{Sql, and, fetch};
use crate::{Page, Paging};

/// A purchase, a renewal, an upgrade or an expansion, paid or not.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "PlacedOrder")]
pub struct PlacedOrderView {
    /// The number of the event that placed it.
    pub seq: u64,
    /// Its name, if it has one.
    pub order: Option<Name>,
    /// The type of the event that carries it out.
    #[serde(rename = "type")]
    pub kind: EventKind,
    pub subscription: Option<Name>,
    pub status: OrderStatus,
    /// Its price, coupon part included.
    pub charged: Decimal,
    pub placed_at: Time,
}

/// In the order in which they were placed. Its key is the sequence number.
pub async fn list(
    connection: &mut PgConnection,
    account: &Name,
    paging: &Paging<i64>,
) -> Result<Page<PlacedOrderView, i64>, Error> {
    // A payment is `reserved` if its order waited, and so is listed where it was placed.
    let mut sql = Sql::new(
        r#"SELECT account, seq, hash, payload FROM events
           WHERE strpos(payload, '"payment":{') > 0 AND strpos(payload, '"reserved":true') = 0"#,
    );
    and(&mut sql, "account =", Some(account.as_str()));
    and(&mut sql, "seq >", paging.after);
    sql.push(format_args!(" ORDER BY seq LIMIT {}", paging.rows()));
    let stored = paging.page(fetch(connection, sql).await?, |event: &StoredEvent| event.seq);

    let mut items = Vec::new();
    for event in &stored.items {
        items.extend(PlacedOrderView::of(&event.decode()?.0));
    }
    update_statuses(connection, account, &mut items).await?;
    Ok(Page { items, next_cursor: stored.next_cursor })
}

impl PlacedOrderView {
    fn of(record: &Record) -> Option<Self> {
        let (event, status) = if let Event::OrderPlaced(placed) = &record.event {
            (&*placed.when_paid, OrderStatus::Unpaid)
        } else {
            (&record.event, OrderStatus::Paid)
        };
        let payment = event.payment()?;
        Some(Self {
            seq: record.seq,
            order: payment.order.clone(),
            kind: event.kind(),
            subscription: event.subscription().cloned(),
            status,
            charged: payment.charged,
            placed_at: record.at,
        })
    }
}

/// Says what has become of those that were placed unpaid.
async fn update_statuses(
    connection: &mut PgConnection,
    account: &Name,
    orders: &mut [PlacedOrderView],
) -> Result<(), Error> {
    let unpaid = orders.iter_mut().filter(|it| it.status == OrderStatus::Unpaid);
    let mut unpaid: HashMap<Name, _> =
        unpaid.filter_map(|it| Some((it.order.clone()?, it))).collect();
    if unpaid.is_empty() {
        return Ok(());
    }
    let rows: Vec<(String, String)> = sqlx::query_as(
        "SELECT id, state FROM items WHERE account = $1 AND kind = $2 AND id = ANY($3)",
    )
    .bind(account.as_str())
    .bind(ItemKind::Order.as_str())
    .bind(Vec::from_iter(unpaid.keys().map(Name::as_str)))
    .fetch_all(connection)
    .await?;
    for (id, state) in rows {
        if let (id, Item::Order(now)) = decode_item(account, ItemKind::Order, &id, &state)?
            && let Some(order) = unpaid.get_mut(&id)
        {
            order.status = now.status;
        }
    }
    Ok(())
}
