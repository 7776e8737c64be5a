//! What people have been told: every message, and the events that are notices.

use std::cmp::{Ordering, Reverse};

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use subledger_domain::{EventKind, Name, Time};
use subledger_store::Error;
use subledger_store::outbox::notice_kinds;

use super::{Outgoing, Stream};
use crate::sql::{Sql, and};

#[derive(Debug, Default)]
pub struct Filter {
    pub account: Option<Name>,
    /// Only this account and its members, and nothing that counts the members' own members.
    pub family: Option<Name>,
    /// The type of an event or of a message.
    pub kind: Option<&'static str>,
    /// Only what took effect by then.
    pub until: Option<DateTime<Utc>>,
}

/// A notice's place in the list: its time, account, stream and sequence number.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Position(pub Time, pub Name, pub Stream, pub i64);

/// Up to `limit` notices, newest first, from after `after`.
pub async fn list(
    connection: &mut PgConnection,
    filter: &Filter,
    after: Option<&Position>,
    limit: u32,
) -> Result<Vec<Outgoing>, Error> {
    let (mut family, mut with_members) = (None, Vec::<String>::new());
    if let Some(parent) = &filter.family {
        let query = sqlx::query_scalar(
            "SELECT account FROM accounts
             WHERE $1 IN (account, parent) AND account = coalesce($2, account)",
        );
        let query = query.bind(parent.as_str()).bind(filter.account.as_ref().map(Name::as_str));
        let names: Vec<String> = query.fetch_all(&mut *connection).await?;
        let query = sqlx::query_scalar(
            "SELECT DISTINCT parent FROM accounts WHERE parent = ANY($1) AND parent <> $2",
        );
        with_members = query.bind(&names).bind(parent.as_str()).fetch_all(&mut *connection).await?;
        family = Some(names);
    }
    let mut notices = Vec::new();
    for stream in Stream::ALL {
        let mut sql = select(stream, filter, family.as_deref(), after);
        if stream == Stream::Messages && !with_members.is_empty() {
            sql.push(" AND (budget IS NULL OR account <> ALL(").push_bind(&with_members).push("))");
        }
        sql.push(format_args!(" ORDER BY at DESC, account DESC, seq DESC LIMIT {limit}"));
        notices.extend(stream.fetch(connection, sql).await?);
    }
    notices.sort_by_cached_key(|it| Reverse((it.at, it.account.clone(), it.stream, it.seq)));
    notices.truncate(limit as usize);
    Ok(notices)
}

fn select(
    stream: Stream,
    filter: &Filter,
    family: Option<&[String]>,
    after: Option<&Position>,
) -> Sql {
    let mut sql = stream.select();
    if stream == Stream::Events {
        // Spelt out, so that the planner sees that the partial indexes apply.
        let kinds: Vec<_> = notice_kinds().map(EventKind::as_str).collect();
        sql.push(format_args!(" AND kind IN ('{}')", kinds.join("', '")));
    }
    and(&mut sql, "account =", filter.account.as_ref().map(Name::as_str));
    and(&mut sql, "kind =", filter.kind);
    if let Some(family) = family {
        sql.push(" AND account = ANY(").push_bind(family).push(")");
    }
    and(&mut sql, "at <=", filter.until);
    if let Some(Position(at, account, last_stream, last_seq)) = after {
        let seq = match stream.cmp(last_stream) {
            Ordering::Less => i64::MAX,
            Ordering::Equal => *last_seq,
            Ordering::Greater => 0,
        };
        sql.push(" AND (at, account, seq) < (").push_bind(at.utc());
        sql.push(", ").push_bind(account.as_str()).push(", ").push_bind(seq).push(")");
    }
    sql
}
