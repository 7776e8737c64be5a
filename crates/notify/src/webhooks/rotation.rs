//! Changing a webhook's secret without a gap: for a while, both the new and the old one sign.

use chrono::{SubsecRound, TimeDelta, Utc};
use subledger_store::Store;
use subledger_store::outbox::WEBHOOKS_TRUSTED;

use super::{Created, find, signature};
use crate::Error;

pub const DEFAULT_OVERLAP_HOURS: u32 = 24;
pub const MAX_OVERLAP_HOURS: u32 = 30 * 24;

/// Gives a webhook a new secret. The one before goes on signing for `overlap_hours`, and any
/// older one stops.
pub async fn rotate(store: &Store, id: &str, overlap_hours: u32) -> Result<Created, Error> {
    if overlap_hours > MAX_OVERLAP_HOURS {
        return Err(Error::Invalid(format!("the overlap is at most {MAX_OVERLAP_HOURS} hours")));
    }
    let secret = signature::new_secret()?;
    let mut transaction = store.begin().await?;
    // Two rotations at once must not both retire the same secret.
    sqlx::raw_sql("LOCK webhooks IN SHARE ROW EXCLUSIVE MODE").execute(&mut *transaction).await?;
    let old = find(&mut transaction, id).await?.secret;
    sqlx::query(
        "INSERT INTO retired_secrets (webhook, secret, expires_at) VALUES ($1, $2, $3)
         ON CONFLICT (webhook) DO UPDATE SET secret = $2, expires_at = $3",
    )
    .bind(id)
    .bind(old)
    .bind(Utc::now().trunc_subsecs(0) + TimeDelta::hours(overlap_hours.into()))
    .execute(&mut *transaction)
    .await?;
    let update = sqlx::query("UPDATE webhooks SET secret = $2 WHERE id = $1");
    update.bind(id).bind(&secret).execute(&mut *transaction).await?;
    let webhook = find(&mut transaction, id).await?;
    transaction.commit().await?;
    // Senders have then read the new secret, so a receiver may switch to it at once.
    tokio::time::sleep(WEBHOOKS_TRUSTED).await;
    Ok(Created { webhook, secret })
}

pub(super) async fn forget_expired(store: &Store) -> Result<(), Error> {
    let mut transaction = store.begin().await?;
    let delete = sqlx::query("DELETE FROM retired_secrets WHERE expires_at <= $1");
    delete.bind(Utc::now()).execute(&mut *transaction).await?;
    Ok(transaction.commit().await?)
}
