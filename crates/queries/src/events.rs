//! An account's events.

use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::Serialize;
use sqlx::PgConnection;
use subledger_domain::{EventKind, ExplainedEvent, Hash, Name, Record};
use subledger_store::log::{self, StoredEvent};
use subledger_store::{Error, column};

use crate::sql::{Sql, and, fetch};
use crate::{Page, Paging, items};

#[derive(Clone, Default)]
pub struct EventFilter {
    pub subscription: Option<Name>,
    /// Empty for all.
    pub kinds: Vec<EventKind>,
    pub command_id: Option<Name>,
    pub is_newest_first: bool,
}

/// An event, and its link in the account's hash chain.
pub struct LoggedEvent {
    pub record: Record,
    pub hash: Hash,
    /// The numbers of the events that have undone it.
    pub reversed_by: Vec<u64>,
}

/// An event of the log.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Event")]
pub struct HashedEvent<'a> {
    #[serde(flatten)]
    event: ExplainedEvent<'a>,
    /// Its link in the account's hash chain, in hex.
    hash: String,
}

impl LoggedEvent {
    pub fn explained(&self) -> ExplainedEvent<'_> {
        self.record.explained(&self.reversed_by)
    }

    pub fn view(&self) -> HashedEvent<'_> {
        HashedEvent { event: self.explained(), hash: hex::encode(self.hash) }
    }
}

/// Decodes them, and looks their reversals up.
pub(crate) async fn decode(
    connection: &mut PgConnection,
    stored: &[&StoredEvent],
) -> Result<Vec<LoggedEvent>, Error> {
    let decoded = stored.iter().map(|it| it.decode()).collect::<Result<Vec<_>, _>>()?;
    let records = decoded.iter().map(|(record, _)| record);
    let reversible = records.filter(|it| it.event.is_reversible());
    let keys: Vec<_> = reversible.map(|it| (&it.account, it.seq)).collect();
    let mut reversals = items::reversals(connection, &keys).await?;
    let logged = |(record, hash): (Record, Hash)| {
        let reversed_by = reversals.take(&record.account, record.seq);
        LoggedEvent { record, hash, reversed_by }
    };
    Ok(decoded.into_iter().map(logged).collect())
}

/// A page of events. Its key is the sequence number.
pub async fn list(
    connection: &mut PgConnection,
    account: &Name,
    filter: &EventFilter,
    paging: &Paging<i64>,
) -> Result<Page<LoggedEvent, i64>, Error> {
    let Page { items, next_cursor } = list_stored(connection, account, filter, paging).await?;
    Ok(Page { items: decode(connection, &Vec::from_iter(&items)).await?, next_cursor })
}

/// Like [`list`], but not yet decoded, for a reader that wants the events before a damaged one.
pub async fn list_stored(
    connection: &mut PgConnection,
    account: &Name,
    filter: &EventFilter,
    paging: &Paging<i64>,
) -> Result<Page<StoredEvent, i64>, Error> {
    let mut sql = select("account, seq, hash, payload", account, filter);
    let (beyond, order) = if filter.is_newest_first { ("seq <", "DESC") } else { ("seq >", "") };
    and(&mut sql, beyond, paging.after);
    sql.push(format_args!(" ORDER BY seq {order} LIMIT {}", paging.rows()));
    Ok(paging.page(fetch(connection, sql).await?, |event: &StoredEvent| event.seq))
}

/// The key after which only the latest `count` matching events follow, if there are more than that.
pub async fn before_latest(
    connection: &mut PgConnection,
    account: &Name,
    filter: &EventFilter,
    count: u32,
) -> Result<Option<i64>, Error> {
    let mut sql = select("seq", account, filter);
    sql.push(format_args!(" ORDER BY seq DESC OFFSET {count} LIMIT 1"));
    Ok(fetch(connection, sql).await?.pop().map(|(seq,)| seq))
}

pub async fn find(
    connection: &mut PgConnection,
    account: &Name,
    seq: u64,
) -> Result<Option<LoggedEvent>, Error> {
    Ok(range(connection, account, seq..=seq).await?.pop())
}

/// All the events in the result of the command with this id. None if there is no such command.
pub async fn of_command(
    connection: &mut PgConnection,
    account: &Name,
    id: &Name,
) -> Result<Vec<LoggedEvent>, Error> {
    match log::find_commands(connection, &[(account.as_str(), id.as_str())]).await?.pop() {
        Some((_, own)) => range(connection, account, own.decode()?.0.result_seqs()).await,
        None => Ok(Vec::new()),
    }
}

async fn range(
    connection: &mut PgConnection,
    account: &Name,
    seqs: RangeInclusive<u64>,
) -> Result<Vec<LoggedEvent>, Error> {
    let stored = log::range(connection, account.as_str(), seqs).await?;
    decode(connection, &Vec::from_iter(&stored)).await
}

fn select(columns: &'static str, account: &Name, filter: &EventFilter) -> Sql {
    let mut sql = Sql::new(format!("SELECT {columns} FROM events WHERE account = "));
    sql.push_bind(account.as_str());
    and(&mut sql, "subscription =", filter.subscription.as_ref().map(Name::as_str));
    and(&mut sql, "command_id =", filter.command_id.as_ref().map(Name::as_str));
    if !filter.kinds.is_empty() {
        sql.push(" AND kind = ANY(")
            .push_bind(column(&filter.kinds, |kind| kind.as_str()))
            .push(")");
    }
    sql
}
