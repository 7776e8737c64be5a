//! Events by time, for the reports. This needs no index beyond those that commands keep anyway.

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{EventKind, Name, Record};
use subledger_store::log::StoredEvent;
use subledger_store::{Error, column};

/// A part of one account's log.
pub struct Range<'a> {
    pub account: &'a Name,
    /// The sequence number before its first.
    pub after: u64,
    pub last: u64,
    pub start: DateTime<Utc>,
    /// The first instant that it leaves out.
    pub end: DateTime<Utc>,
}

/// The last event before `instant`, among an account's first `count`.
///
/// An account's time never goes back, so a binary search of the primary key finds an instant.
pub async fn last_before(
    connection: &mut PgConnection,
    account: &Name,
    count: u64,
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
    let query = query.bind(account.as_str()).bind(count as i64).bind(instant);
    query.fetch_optional(connection).await?.map(decode).transpose()
}

/// Up to `limit` events of each range, range by range: those of the kinds `during` from its start,
/// and those of the kinds `through` before its start too.
pub async fn page(
    connection: &mut PgConnection,
    ranges: &[Range<'_>],
    through: &[EventKind],
    during: &[EventKind],
    limit: u64,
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
    .bind(column(ranges, |range| range.account.as_str()))
    .bind(column(ranges, |range| range.after as i64))
    .bind(column(ranges, |range| range.last as i64))
    .bind(column(ranges, |range| range.start))
    .bind(column(ranges, |range| range.end))
    .bind(column(through, |kind| kind.as_str()))
    .bind(column(during, |kind| kind.as_str()))
    .bind(limit as i64)
    .fetch_all(connection)
    .await?;
    rows.into_iter().map(decode).collect()
}

fn decode(stored: StoredEvent) -> Result<Record, Error> {
    stored.decode().map(|(record, _)| record)
}
