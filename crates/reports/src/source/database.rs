//! The SQL behind a [`super::Source`]. It needs no index beyond those that commands keep anyway.

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{CostCategory, ItemKind, Name, Record};
use subledger_store::{Error, column, log::StoredEvent};

use super::Stream;
use super::walk::{PAGE_EVENTS, Range, Wanted};

const PAGE_ACCOUNTS: i64 = 1_000;

fn decode_stream((account, seq, head): (String, i64, String)) -> Result<Stream, Error> {
    let damaged = |cause: String| Error::damaged(format!("account {account:?}"), cause);
    let head = serde_json::from_str(&head).map_err(|error| damaged(error.to_string()))?;
    Ok(Stream { account: account.parse().map_err(damaged)?, seq: seq as u64, head })
}

fn decode_record(stored: StoredEvent) -> Result<Record, Error> {
    stored.decode().map(|(record, _)| record)
}

pub(super) async fn stream(
    connection: &mut PgConnection,
    account: &Name,
) -> Result<Option<Stream>, Error> {
    let query = sqlx::query_as("SELECT account, seq, head FROM accounts WHERE account = $1");
    query.bind(account.as_str()).fetch_optional(connection).await?.map(decode_stream).transpose()
}

pub(super) async fn members(
    connection: &mut PgConnection,
    parent: &Name,
    limit: usize,
) -> Result<Vec<Stream>, Error> {
    let query = sqlx::query_as(
        "SELECT account, seq, head FROM accounts WHERE parent = $1 ORDER BY account LIMIT $2",
    );
    let rows = query.bind(parent.as_str()).bind(limit as i64).fetch_all(connection).await?;
    rows.into_iter().map(decode_stream).collect()
}

pub(super) async fn streams_after(
    connection: &mut PgConnection,
    after: &Name,
) -> Result<Vec<Stream>, Error> {
    let query = sqlx::query_as(
        "SELECT account, seq, head FROM accounts WHERE account > $1 ORDER BY account LIMIT $2",
    );
    let rows = query.bind(after.as_str()).bind(PAGE_ACCOUNTS).fetch_all(connection).await?;
    rows.into_iter().map(decode_stream).collect()
}

pub(super) async fn categories(
    connection: &mut PgConnection,
    account: &Name,
) -> Result<Vec<(Name, CostCategory)>, Error> {
    let query =
        sqlx::query_as("SELECT id, state FROM items WHERE account = $1 AND kind = $2 ORDER BY id");
    let query = query.bind(account.as_str()).bind(ItemKind::CostCategory.as_str());
    let decode = |(id, state): (String, String)| {
        let damaged = |cause: String| Error::damaged(format!("cost category {id:?}"), cause);
        let category = serde_json::from_str(&state).map_err(|error| damaged(error.to_string()))?;
        Ok((id.parse().map_err(damaged)?, category))
    };
    query.fetch_all(connection).await?.into_iter().map(decode).collect()
}

/// An account's time never goes back, so a binary search of the primary key finds an instant.
pub(super) async fn last_before(
    connection: &mut PgConnection,
    stream: &Stream,
    instant: DateTime<Utc>,
) -> Result<Option<Record>, Error> {
    let query = sqlx::query_as(
        "WITH RECURSIVE search (low, high) AS (
             SELECT 0::bigint, $2::bigint
             UNION ALL
             SELECT CASE WHEN middle.at < $3 THEN middle.seq ELSE low END,
                    CASE WHEN middle.at < $3 THEN high ELSE middle.seq - 1 END
             FROM search, LATERAL (
                 SELECT seq, at FROM events WHERE account = $1 AND seq = (low + high + 1) / 2 LIMIT 1
             ) AS middle
             WHERE low < high
         )
         SELECT account, seq, hash, payload FROM events
         WHERE account = $1 AND seq = (SELECT max(low) FROM search)",
    );
    let query = query.bind(stream.account.as_str()).bind(stream.seq as i64).bind(instant);
    query.fetch_optional(connection).await?.map(decode_record).transpose()
}

pub(super) async fn page(
    connection: &mut PgConnection,
    ranges: &[Range<'_>],
    wanted: &Wanted,
) -> Result<Vec<Record>, Error> {
    // Citus allows a limit for each range only if the ranges come from a sharded table. DISTINCT
    // keeps the planner from taking that subquery apart.
    let rows = sqlx::query_as(
        "SELECT e.account, e.seq, e.hash, e.payload
         FROM (
                  SELECT DISTINCT account, after_seq, last_seq, start_at, end_at, place
                  FROM unnest($1::text[], $2::bigint[], $3::bigint[], $4::timestamptz[],
                      $5::timestamptz[])
                      WITH ORDINALITY AS given (name, after_seq, last_seq, start_at, end_at, place)
                  JOIN accounts ON account = name
                  WHERE account = ANY($1)
              ) AS r,
              LATERAL (
                  SELECT account, seq, hash, payload FROM events
                  WHERE account = r.account AND seq > r.after_seq AND seq <= r.last_seq
                    AND at < r.end_at AND (kind = ANY($6) OR (at >= r.start_at AND kind = ANY($7)))
                  ORDER BY seq LIMIT $8
              ) AS e
         ORDER BY r.place, e.seq",
    )
    .bind(column(ranges, |range| range.stream.account.as_str()))
    .bind(column(ranges, |range| range.after as i64))
    .bind(column(ranges, |range| range.last as i64))
    .bind(column(ranges, |range| range.start))
    .bind(column(ranges, |range| range.end))
    .bind(column(&wanted.through, |kind| kind.as_str()))
    .bind(column(&wanted.during, |kind| kind.as_str()))
    .bind(PAGE_EVENTS as i64)
    .fetch_all(connection)
    .await?;
    rows.into_iter().map(decode_record).collect()
}
