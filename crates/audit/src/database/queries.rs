//! What the audit reads. Each query follows a primary key, so none has to sort the log.

use sqlx::postgres::{PgArguments, PgRow};
use sqlx::{Arguments, Row};
use subledger_domain::{Hash, Name};
use subledger_projector::{AccountRow, ItemRow, SubscriptionRow};

use super::{Cell, Cursor, Session};
use crate::checkpoint::Head;
use crate::error::Result;
use crate::log::{Entry, StreamName};

/// The checked columns come first, in the order in which `check::account` lists them.
const EVENTS: &str = "SELECT seq, at, recorded_at, kind, subscription, command_id, account, hash, payload FROM events";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Table {
    Accounts,
    Subscriptions,
    Items,
}

/// A row of a projection, with the columns of its `subledger_projector` type.
pub(crate) struct StoredRow {
    pub(crate) account: StreamName,
    pub(crate) table: Table,
    pub(crate) row: PgRow,
}

impl Cursor<Entry> {
    pub(crate) fn catalogs(session: &mut Session) -> Result<Self> {
        let query =
            "SELECT version, name, hash, payload FROM catalog_events ORDER BY name, version";
        Self::open(session, query, PgArguments::default(), entry)
    }

    pub(crate) fn events(session: &mut Session) -> Result<Self> {
        let query = format!("{EVENTS} ORDER BY account, seq");
        Self::open(session, &query, PgArguments::default(), entry)
    }

    /// Trusts the `kind` column, so this is not for the audit itself.
    pub(crate) fn sharing_events(session: &mut Session) -> Result<Self> {
        let query = format!("{EVENTS} WHERE kind = 'support_shared'");
        Self::open(session, &query, PgArguments::default(), entry)
    }

    pub(crate) fn events_of<'a>(
        session: &mut Session,
        accounts: impl IntoIterator<Item = &'a Name>,
    ) -> Result<Self> {
        let mut names: Vec<_> = accounts.into_iter().map(Name::as_str).collect();
        let mut arguments = PgArguments::default();
        // Plain equality lets a sharded table go straight to one shard.
        let (filter, bound) = match names.len() {
            1 => ("$1", arguments.add(names.pop())),
            _ => ("ANY($1)", arguments.add(names)),
        };
        bound.map_err(sqlx::Error::Encode)?;
        let query = format!("{EVENTS} WHERE account = {filter} ORDER BY account, seq");
        Self::open(session, &query, arguments, entry)
    }
}

impl Cursor<StoredRow> {
    pub(crate) fn rows(session: &mut Session, table: Table) -> Result<Self> {
        let (columns, source, decode): (_, _, fn(_) -> _) = match table {
            Table::Accounts => (AccountRow::COLUMNS, "accounts ORDER BY account", |row| {
                stored_row(Table::Accounts, row)
            }),
            Table::Subscriptions => {
                (SubscriptionRow::COLUMNS, "subscriptions ORDER BY account, id", |row| {
                    stored_row(Table::Subscriptions, row)
                })
            }
            Table::Items => (ItemRow::COLUMNS, "items ORDER BY account, kind, id", |row| {
                stored_row(Table::Items, row)
            }),
        };
        let query = format!("SELECT {columns} FROM {source}");
        Self::open(session, &query, PgArguments::default(), decode)
    }
}

impl Cursor<Head> {
    pub(crate) fn catalog_heads(session: &mut Session) -> Result<Self> {
        let query = "SELECT DISTINCT ON (name) name, version::bigint, hash FROM catalog_events
            ORDER BY name, version DESC";
        Self::open(session, query, PgArguments::default(), head)
    }

    /// From the log itself, since the accounts table is only a projection.
    pub(crate) fn account_heads(session: &mut Session) -> Result<Self> {
        let query = "SELECT account, seq, hash
            FROM (SELECT account, max(seq) AS seq FROM events GROUP BY account) AS last
            JOIN events USING (account, seq) ORDER BY account";
        Self::open(session, query, PgArguments::default(), head)
    }
}

/// The stream's name, the hash and the payload are a row's last three columns.
fn entry(row: PgRow) -> sqlx::Result<Entry> {
    let last = row.len() - 1;
    Ok(Entry {
        stream: Cell::read(&row, last - 2).text().into(),
        hash: hash(&row, last - 1),
        payload: Cell::read(&row, last).text().to_owned(),
        row: Some(row),
    })
}

fn stored_row(table: Table, row: PgRow) -> sqlx::Result<StoredRow> {
    Ok(StoredRow { account: Cell::read(&row, 0).text().into(), table, row })
}

fn head(row: PgRow) -> sqlx::Result<Head> {
    let seq = row.try_get::<i64, _>(1)?.try_into().unwrap_or_default();
    Ok(Head { stream: Cell::read(&row, 0).text().into(), seq, hash: hash(&row, 2) })
}

/// What is not a hash reads as zeros, which match no chain.
fn hash(row: &PgRow, index: usize) -> Hash {
    match Cell::read(row, index) {
        Cell::Bytes(bytes) => bytes.try_into().unwrap_or_default(),
        _ => Hash::default(),
    }
}
