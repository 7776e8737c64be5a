//! Sends subledger's events to webhooks, and its notices to people.
//!
//! Whoever stores an event or a message also extends a *lane* in the outbox: the part of one
//! account's stream that one receiver is still owed. A [`Courier`] leases a lane, sends from it in
//! order, and writes back how far it got. Leases are rows, so any number of processes share the work.
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

pub mod backlog;
pub mod contacts;
pub mod dead_letters;
mod delivery;
mod item;
pub mod messages;
pub mod notices;
pub mod webhooks;
mod wording;

use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_projector::heads;
use subledger_queries::accounts;

pub use delivery::{AttemptCounts, Courier, Mailer, Settings};
pub use item::Delivery;

/// Why a request was not carried out.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Invalid(String),
    #[error("{0}")]
    NotFound(String),
    #[error(transparent)]
    Database(#[from] subledger_store::Error),
    #[error("{0}")]
    Failed(String),
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        Self::Database(error.into())
    }
}

/// SQL built from fixed text, with every user's value bound as a parameter.
type Sql = sqlx::QueryBuilder<sqlx::Postgres>;

/// Adds ` AND <column> = <value>` if there is a value.
fn and_equal(sql: &mut Sql, column: &'static str, value: Option<&str>) {
    if let Some(value) = value {
        sql.push(format_args!(" AND {column} = ")).push_bind(value);
    }
}

/// Keeps other writers off an account, its contacts and its messages until the transaction ends.
async fn lock_account(connection: &mut PgConnection, account: &Name) -> Result<(), Error> {
    heads::lock(connection, account).await?.then_some(()).ok_or_else(|| no_account(account))
}

/// For a read, where an empty list must not stand for a misspelt name.
async fn find_account(connection: &mut PgConnection, account: &Name) -> Result<(), Error> {
    accounts::exists(connection, account).await?.then_some(()).ok_or_else(|| no_account(account))
}

async fn is_test_account(connection: &mut PgConnection, account: &Name) -> Result<bool, Error> {
    Ok(accounts::find(connection, account).await?.is_some_and(|it| it.is_test()))
}

fn no_account(account: &Name) -> Error {
    Error::NotFound(format!("there is no account {account}"))
}

fn random<const BYTES: usize>() -> Result<[u8; BYTES], Error> {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::Failed(format!("the system gives no random bytes: {error}")))?;
    Ok(bytes)
}
