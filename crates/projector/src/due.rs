//! Finds the accounts on the real clock whose timers are due, for the scheduler.

use chrono::{DateTime, Utc};
use subledger_store::{Error, Store, Transaction};

/// Small enough that a command for one of them does not wait long.
const MAX_ACCOUNTS_PER_CLAIM: i64 = 200;
/// How far to look past what other schedulers have claimed.
const MAX_CANDIDATES: i64 = 16 * MAX_ACCOUNTS_PER_CLAIM;

/// Accounts that other schedulers pass over until this is dropped.
///
/// A claim only saves work: if it lapses, the accounts' heads still settle any race. It is made of
/// advisory locks, because row locks would keep commands waiting and cannot span shards.
pub struct Claim {
    pub accounts: Vec<String>,
    _locks: Transaction,
}

/// When the earliest timer is due, be that in the past or the future.
pub async fn earliest(store: &Store, except: &[&str]) -> Result<Option<DateTime<Utc>>, Error> {
    let query = sqlx::query_scalar(
        "SELECT due_at FROM accounts
         WHERE due_at IS NOT NULL AND clock = 'real' AND account NOT IN (SELECT unnest($1::text[]))
         ORDER BY due_at LIMIT 1",
    );
    Ok(query.bind(except).fetch_optional(&mut *store.acquire_keyed().await?).await?)
}

pub async fn claim(store: &Store, now: DateTime<Utc>, except: &[&str]) -> Result<Claim, Error> {
    let mut transaction = store.begin_keyed("").await?;
    let accounts = sqlx::query_scalar(
        "SELECT account FROM (
             SELECT account FROM accounts
             WHERE due_at <= $1 AND clock = 'real' AND account NOT IN (SELECT unnest($2::text[]))
             ORDER BY due_at LIMIT $3
         ) AS due
         WHERE pg_try_advisory_xact_lock(1937072749, hashtext(account)) LIMIT $4",
    )
    .bind(now)
    .bind(except)
    .bind(MAX_CANDIDATES)
    .bind(MAX_ACCOUNTS_PER_CLAIM)
    .fetch_all(&mut *transaction)
    .await?;
    Ok(Claim { accounts, _locks: transaction })
}
