//! Finds the accounts whose costs are due for a check, and shares them among servers.
//!
//! The claim only saves work: a message's key is what makes it happen once.

use std::time::{Duration, Instant};

use chrono::Utc;
use subledger_queries::watched;
use subledger_store::{Error, Store, stored_name};

const POLL_INTERVAL: Duration = Duration::from_secs(5);
/// Time passes, and members spend, without any event in the account itself.
const QUIET_INTERVAL: Duration = Duration::from_secs(10 * 60);
/// A busy account rests this many times as long as its check took.
const REST_FACTOR: u32 = 20;
const MAX_ACCOUNTS_PER_PASS: i64 = 1_000;

/// If the process dies, the account is due again after the quiet interval. Citus refuses `now()`
/// in the update, so "has passed" is written as "lies a whole interval before the new value".
const CLAIM: &str = "
    INSERT INTO cost_checks AS c (account, seq, due_at, rested_at)
    VALUES ($1, $2, now() + $3, now() + $3)
    ON CONFLICT (account) DO UPDATE
    SET seq = excluded.seq, due_at = excluded.due_at, rested_at = excluded.rested_at
    WHERE excluded.due_at - c.due_at >= $3
       OR (c.seq < excluded.seq AND excluded.rested_at - c.rested_at >= $3)";

const REST: &str = "
    UPDATE cost_checks SET rested_at = now() + $2, due_at = greatest(due_at, now() + $2)
    WHERE account = $1";

/// Never ends. It can be dropped at any point: a message is stored whole or not at all.
pub(crate) async fn run(store: &Store) {
    loop {
        if let Err(error) = pass(store).await {
            tracing::warn!(%error, "cannot check budgets");
        }
        tokio::time::sleep(POLL_INTERVAL).await;
    }
}

async fn pass(store: &Store) -> Result<(), Error> {
    let due = watched::due(&mut *store.acquire().await?, MAX_ACCOUNTS_PER_PASS).await?;
    for (account, seq) in due {
        let claim = sqlx::query(CLAIM).bind(&account).bind(seq).bind(QUIET_INTERVAL);
        if write(store, claim).await? == 0 {
            continue;
        }
        let started = Instant::now();
        match super::check(store, &stored_name(&account)?, None, Utc::now()).await {
            Ok(checked) => {
                for problem in checked.problems {
                    tracing::warn!(?account, ?problem, "cannot check all of an account's costs");
                }
            }
            Err(error) => tracing::warn!(?account, %error, "cannot check an account's costs"),
        }
        // PostgreSQL takes no nanoseconds.
        let rest = Duration::from_secs((started.elapsed() * REST_FACTOR).as_secs());
        write(store, sqlx::query(REST).bind(&account).bind(rest)).await?;
    }
    Ok(())
}

type Query<'a> = sqlx::query::Query<'a, sqlx::Postgres, sqlx::postgres::PgArguments>;

async fn write(store: &Store, query: Query<'_>) -> Result<u64, Error> {
    let mut transaction = store.begin().await?;
    let rows = query.execute(&mut *transaction).await?.rows_affected();
    transaction.commit().await?;
    Ok(rows)
}
