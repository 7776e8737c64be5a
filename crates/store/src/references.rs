//! Finds events by their `reference`, through an index on the log itself. So it covers what any
//! release has stored, and an event without one costs no entry.

use chrono::{DateTime, Utc};
use sqlx::{AssertSqlSafe, PgConnection};
use subledger_domain::{EventKind, Text};

use crate::Error;

/// What `events_by_reference` holds: the event's first `reference`, with its escapes spelt so that
/// the next quote ends it. A cast to JSON would fail on a damaged payload, and with it a migration.
///
/// A tag of that name matches too, in an event that has no reference before it.
pub const KEY: &str = r#"(split_part(replace(replace(
        split_part(split_part(payload, '"event":{', 2), '"reference":"', 2),
        E'\\\\', E'\\b'), E'\\"', E'\\q'), '"', 1)) COLLATE "C""#;

/// The index serves only a query that has this condition.
pub const IS_INDEXED: &str = r#"strpos(payload, '"reference":"') > 0"#;

/// What [`KEY`] is for an event with this reference.
pub fn key(reference: &Text) -> String {
    reference.as_str().replace('\\', r"\b").replace('"', r"\q")
}

pub struct StoredTopUp {
    pub key: String,
    pub account: String,
    pub seq: u64,
    pub recorded_at: DateTime<Utc>,
}

/// Any `limit` of the top-ups that have these keys.
pub async fn top_ups(
    connection: &mut PgConnection,
    keys: &[&str],
    limit: usize,
) -> Result<Vec<StoredTopUp>, Error> {
    let sql = format!(
        "SELECT {KEY}, account, seq, recorded_at FROM events
         WHERE {IS_INDEXED} AND {KEY} = ANY($1) AND kind = '{}' LIMIT $2",
        EventKind::ToppedUp
    );
    let query = sqlx::query_as(AssertSqlSafe(sql)).bind(keys).bind(limit as i64);
    let read = |(key, account, seq, recorded_at): (_, _, i64, _)| StoredTopUp {
        key,
        account,
        seq: seq as u64,
        recorded_at,
    };
    Ok(query.fetch_all(connection).await?.into_iter().map(read).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn queries_spell_the_index_as_its_migration_does() {
        let migration = include_str!("../migrations/0008_profiles_and_feed.sql");
        assert!(migration.contains(KEY) && migration.contains(IS_INDEXED));
    }
}
