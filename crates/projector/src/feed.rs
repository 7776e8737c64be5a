//! Gives committed events their positions in the feed.
//!
//! A number that is taken before the commit may become visible after a higher one, and a reader
//! would then pass it by. So readers number the events, one reader at a time, and writers only note
//! which accounts to look at. An account always goes on from its mark, so a missing note can delay
//! events but never lose them. A sweep through all accounts finds those that have no note: the
//! history, an import, and what an older server writes.

use std::collections::{BTreeMap, HashMap};

use sqlx::PgConnection;
use subledger_store::feed::UNREAD_TRUSTED;
use subledger_store::{Error, Store, column};

use crate::Revision;

const NOTES_PER_ROUND: usize = 1_000;
const ACCOUNTS_PER_ROUND_OF_HISTORY: usize = 1_000;
/// Once the history is in, the sweep seldom finds anything.
const ACCOUNTS_PER_ROUND: usize = 100;

/// No writer takes this lock. The timeout frees it if its process freezes.
const LOCK: &str = "SET LOCAL idle_in_transaction_session_timeout = '60s';
    SELECT pg_advisory_xact_lock(1937072748, 9)";

/// An account, and the number of an event that it has committed.
type Tip = (String, i64);

/// Adds some of the events that wait, and tells whether those were all.
pub async fn collect(store: &Store) -> Result<bool, Error> {
    let mut transaction = store.begin_with(LOCK).await?;
    let state = sqlx::query_as::<_, (bool, String)>("SELECT has_history, swept_to FROM feed_state");
    let Some((had_history, swept_to)) = state.fetch_optional(&mut *transaction).await? else {
        sqlx::query("INSERT INTO feed_state (is_only) VALUES (true)")
            .execute(&mut *transaction)
            .await?;
        transaction.commit().await?;
        tokio::time::sleep(UNREAD_TRUSTED).await;
        return Ok(false);
    };

    let noted: Vec<Tip> = sqlx::query_as(
        "SELECT account, seq FROM feed_pending ORDER BY noted_at, account, seq LIMIT $1",
    )
    .bind(NOTES_PER_ROUND as i64)
    .fetch_all(&mut *transaction)
    .await?;
    let slice = if had_history { ACCOUNTS_PER_ROUND } else { ACCOUNTS_PER_ROUND_OF_HISTORY };
    let swept: Vec<Tip> = sqlx::query_as(
        "SELECT account, seq FROM accounts WHERE account > $1 ORDER BY account LIMIT $2",
    )
    .bind(&swept_to)
    .bind(slice as i64)
    .fetch_all(&mut *transaction)
    .await?;

    append(&mut transaction, &Vec::from_iter(noted.iter().chain(&swept))).await?;
    if !noted.is_empty() {
        sqlx::query(
            "DELETE FROM feed_pending p USING feed_marks m
             WHERE p.account = ANY($1) AND m.account = p.account AND p.seq <= m.seq",
        )
        .bind(column(&noted, |(account, _)| account.as_str()))
        .execute(&mut *transaction)
        .await?;
    }

    let goes_on_from = swept.get(slice - 1).map(|(account, _)| account.as_str());
    let state = (had_history || goes_on_from.is_none(), goes_on_from.unwrap_or_default());
    if state != (had_history, &swept_to) {
        let update = sqlx::query("UPDATE feed_state SET has_history = $1, swept_to = $2");
        update.bind(state.0).bind(state.1).execute(&mut *transaction).await?;
    }
    transaction.commit().await?;
    Ok(state.0 && noted.len() < NOTES_PER_ROUND)
}

struct Run<'a> {
    position: i64,
    account: &'a str,
    first_seq: i64,
    last_seq: i64,
}

/// Adds the events from each account's mark up to its tip.
async fn append(connection: &mut PgConnection, tips: &[&Tip]) -> Result<(), Error> {
    let marks =
        sqlx::query_as::<_, Tip>("SELECT account, seq FROM feed_marks WHERE account = ANY($1)")
            .bind(column(tips, |(account, _)| account.as_str()));
    let marks = HashMap::<_, _>::from_iter(marks.fetch_all(&mut *connection).await?);
    let end = sqlx::query_scalar("SELECT coalesce(max(position), 0) FROM feed_runs");
    let mut position: i64 = end.fetch_one(&mut *connection).await?;

    let (mut runs, mut moved) = (Vec::new(), BTreeMap::new());
    for (account, tip) in tips {
        let mark = moved.get(account.as_str()).or(marks.get(account)).copied().unwrap_or(0);
        if *tip > mark {
            position += tip - mark;
            runs.push(Run { position, account, first_seq: mark + 1, last_seq: *tip });
            moved.insert(account.as_str(), *tip);
        }
    }
    if runs.is_empty() {
        return Ok(());
    }
    sqlx::query(
        "INSERT INTO feed_runs (token, position, account, first_seq, last_seq)
         SELECT $1, * FROM unnest($2::bigint[], $3::text[], $4::bigint[], $5::bigint[])",
    )
    .bind(Revision::fresh().0)
    .bind(column(&runs, |run| run.position))
    .bind(column(&runs, |run| run.account))
    .bind(column(&runs, |run| run.first_seq))
    .bind(column(&runs, |run| run.last_seq))
    .execute(&mut *connection)
    .await?;
    sqlx::query(
        "INSERT INTO feed_marks (account, seq) SELECT * FROM unnest($1::text[], $2::bigint[])
         ON CONFLICT (account) DO UPDATE SET seq = excluded.seq",
    )
    .bind(Vec::from_iter(moved.keys().copied()))
    .bind(Vec::from_iter(moved.values().copied()))
    .execute(connection)
    .await?;
    Ok(())
}
