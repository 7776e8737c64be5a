//! The list of what people have been told. Events are read straight from the log, so the list
//! needs no rebuilding.

use std::cmp::{Ordering, Reverse};

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use subledger_domain::{Name, Time};
use subledger_store::Store;
use subledger_store::outbox::NOTICE_KINDS;

use crate::item::{Currencies, Stream};
use crate::messages::MessageKind;
use crate::{Error, Sql, and_equal, find_account};

/// Every type of notice.
pub fn kinds() -> Vec<&'static str> {
    NOTICE_KINDS.into_iter().chain(MessageKind::ALL.map(MessageKind::as_str)).collect()
}

/// Something that an account's people should know, as plain text.
#[derive(Debug, Serialize)]
pub struct Notice {
    /// The `webhook-id` of its deliveries.
    pub id: String,
    #[serde(rename = "type")]
    pub kind: String,
    pub account: Name,
    pub subscription: Option<Name>,
    pub at: Time,
    pub subject: String,
    pub text: String,
    /// The event, or the figures behind a message.
    pub data: Box<RawValue>,
    #[serde(skip)]
    pub(crate) place: (Stream, i64),
}

/// A notice's place in the list.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Position(Time, Name, Stream, i64);

impl Notice {
    pub fn position(&self) -> Position {
        Position(self.at, self.account.clone(), self.place.0, self.place.1)
    }
}

#[derive(Debug, Default)]
pub struct Filter {
    pub account: Option<Name>,
    /// Only this account and its members.
    pub family: Option<Name>,
    pub kind: Option<&'static str>,
    /// Only what took effect by then.
    pub until: Option<DateTime<Utc>>,
}

/// Up to `limit` notices, newest first, from after `after`.
pub async fn list(
    store: &Store,
    filter: &Filter,
    after: Option<&Position>,
    limit: u32,
) -> Result<Vec<Notice>, Error> {
    let mut connection = store.acquire().await?;
    if let Some(account) = &filter.account {
        find_account(&mut connection, account).await?;
    }
    let mut family = None;
    if let Some(parent) = &filter.family {
        let query =
            sqlx::query_scalar("SELECT account FROM accounts WHERE $1 IN (account, parent)");
        family = Some(query.bind(parent.as_str()).fetch_all(&mut *connection).await?);
    }
    let mut items = Vec::new();
    for stream in Stream::ALL {
        let mut sql = select(stream, filter, family.as_deref(), after);
        sql.push(format_args!(" ORDER BY at DESC, account DESC, seq DESC LIMIT {limit}"));
        items.extend(stream.fetch(&mut connection, sql).await?);
    }
    items
        .sort_by_cached_key(|item| Reverse((item.at, item.account.clone(), item.stream, item.seq)));
    items.truncate(limit as usize);
    let currencies = Currencies::load(&mut connection, &items).await?;
    items.iter().map(|item| item.notice(&currencies)).collect()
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
        sql.push(format_args!(" AND kind IN ('{}')", NOTICE_KINDS.join("', '")));
    }
    and_equal(&mut sql, "account", filter.account.as_ref().map(Name::as_str));
    and_equal(&mut sql, "kind", filter.kind);
    if let Some(family) = family {
        sql.push(" AND account = ANY(").push_bind(family).push(")");
    }
    if let Some(until) = filter.until {
        sql.push(" AND at <= ").push_bind(until);
    }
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
