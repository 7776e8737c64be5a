//! Writes the rows below the heads, many to a statement.

use sqlx::PgConnection;
use subledger_domain::Account;
use subledger_store::{Error, MAX_ROWS_PER_STATEMENT, column};

use crate::{AccountRow, ItemRow, Rows, SubscriptionRow, heads, reports};

/// Writes the whole state of complete accounts that have no other rows, as an import does.
pub async fn insert_accounts(
    connection: &mut PgConnection,
    accounts: &[Account],
) -> Result<(), Error> {
    heads::overwrite(connection, accounts.iter().filter_map(AccountRow::of).collect()).await?;
    write_all_rows(connection, accounts).await
}

pub(crate) async fn write_all_rows(
    connection: &mut PgConnection,
    accounts: &[Account],
) -> Result<(), Error> {
    let mut rows = Rows::default();
    accounts.iter().for_each(|account| rows.add_all(account));
    write_rows(connection, &rows).await
}

/// Inserts or replaces rows. The transaction must have written their accounts' heads.
pub async fn write_rows(connection: &mut PgConnection, rows: &Rows) -> Result<(), Error> {
    for chunk in rows.subscriptions.chunks(MAX_ROWS_PER_STATEMENT) {
        write_subscriptions(connection, chunk).await?;
    }
    for chunk in rows.items.chunks(MAX_ROWS_PER_STATEMENT) {
        write_items(connection, chunk).await?;
    }
    for chunk in rows.reports.chunks(MAX_ROWS_PER_STATEMENT) {
        reports::write(connection, chunk).await?;
    }
    Ok(())
}

async fn write_subscriptions(
    connection: &mut PgConnection,
    rows: &[SubscriptionRow],
) -> Result<(), Error> {
    sqlx::query(
        "INSERT INTO subscriptions (account, id, plan, billing, status, renewal_mode, expires_at,
             timer_at, timer_rank, is_live_meter, state)
         SELECT unnest($1::text[]), unnest($2::text[]), unnest($3::text[]), unnest($4::text[]),
             unnest($5::text[]), unnest($6::text[]), unnest($7::timestamptz[]),
             unnest($8::timestamptz[]), unnest($9::smallint[]), unnest($10::boolean[]),
             unnest($11::text[])
         ON CONFLICT (account, id) DO UPDATE SET
             plan = excluded.plan, billing = excluded.billing, status = excluded.status,
             renewal_mode = excluded.renewal_mode, expires_at = excluded.expires_at,
             timer_at = excluded.timer_at, timer_rank = excluded.timer_rank,
             is_live_meter = excluded.is_live_meter, state = excluded.state",
    )
    .bind(column(rows, |row| row.account.as_str()))
    .bind(column(rows, |row| row.id.as_str()))
    .bind(column(rows, |row| row.plan.as_str()))
    .bind(column(rows, |row| row.billing.as_str()))
    .bind(column(rows, |row| row.status.as_str()))
    .bind(column(rows, |row| row.renewal_mode.as_deref()))
    .bind(column(rows, |row| row.expires_at))
    .bind(column(rows, |row| row.timer_at))
    .bind(column(rows, |row| row.timer_rank))
    .bind(column(rows, |row| row.is_live_meter))
    .bind(column(rows, |row| row.state.as_str()))
    .execute(connection)
    .await?;
    Ok(())
}

async fn write_items(connection: &mut PgConnection, rows: &[ItemRow]) -> Result<(), Error> {
    sqlx::query(
        "INSERT INTO items (account, kind, id, state)
         SELECT unnest($1::text[]), unnest($2::text[]), unnest($3::text[]), unnest($4::text[])
         ON CONFLICT (account, kind, id) DO UPDATE SET state = excluded.state",
    )
    .bind(column(rows, |row| row.account.as_str()))
    .bind(column(rows, |row| row.kind.as_str()))
    .bind(column(rows, |row| row.id.as_str()))
    .bind(column(rows, |row| row.state.as_str()))
    .execute(connection)
    .await?;
    Ok(())
}
