//! All that the access check reads when no timer is due, in one statement.

use sqlx::{FromRow, PgConnection, Row};
use subledger_domain::{Account, Name};
use subledger_projector::decode_subscription;
use subledger_projector::heads::StoredHead;
use subledger_store::Error;

/// The account with this one subscription loaded, and how many versions all catalogs have.
pub async fn load(
    connection: &mut PgConnection,
    account: &Name,
    id: &Name,
) -> Result<Option<(Account, i64)>, Error> {
    let query = sqlx::query(
        "SELECT a.account, a.seq, a.hash, a.head, a.due_at, s.state,
             (SELECT count(*) FROM catalog_events)
         FROM accounts a JOIN subscriptions s ON s.account = a.account
         WHERE a.account = $1 AND s.id = $2",
    );
    let row = query.bind(account.as_str()).bind(id.as_str()).fetch_optional(connection).await?;
    let Some(row) = row else { return Ok(None) };
    let subscription = decode_subscription(account, id.as_str(), row.try_get(5)?)?;
    let mut account = StoredHead::from_row(&row)?.decode()?;
    account.supply_subscription(id.clone(), Some(subscription));
    Ok(Some((account, row.try_get(6)?)))
}
