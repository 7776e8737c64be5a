//! Notices that are not events of the ledger, such as a budget's alerts.

use chrono::Utc;
use ring::digest::{SHA256, digest};
use serde_json::value::to_raw_value;
use sqlx::PgConnection;
use subledger_domain::{Hash, Name, Time};
use subledger_queries::outgoing::Stream;
use subledger_store::Store;
use subledger_store::outbox::{self, Addition};

use crate::item::StoredMessage;
use crate::{Error, is_test_account, lock_account};

const MAX_PAYLOAD_BYTES: usize = 256 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MessageKind {
    BudgetAlert,
    BudgetReport,
    CostAnomaly,
}

impl MessageKind {
    pub const ALL: [Self; 3] = [Self::BudgetAlert, Self::BudgetReport, Self::CostAnomaly];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::BudgetAlert => "budget_alert",
            Self::BudgetReport => "budget_report",
            Self::CostAnomaly => "cost_anomaly",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Message {
    pub account: Name,
    /// An account gets one message with this key, however often it is recorded.
    pub key: String,
    pub kind: MessageKind,
    pub at: Time,
    pub subject: String,
    pub text: String,
    /// An object with the figures, for programs.
    pub data: serde_json::Value,
    /// A budget whose contacts get it, besides the account's own.
    pub budget: Option<Name>,
}

/// Lists a message among the notices and queues it. `false` if its key was recorded before.
pub async fn record(store: &Store, message: &Message) -> Result<bool, Error> {
    let Message { account, kind, at, budget, .. } = message;
    let (hash, payload) = (hash(account, &message.key), payload(message)?);
    let mut transaction = store.begin().await?;
    lock_account(&mut transaction, account).await?;
    if exists(&mut transaction, account, hash).await? {
        return Ok(false);
    }
    let next =
        sqlx::query_scalar("SELECT coalesce(max(seq), 0) + 1 FROM messages WHERE account = $1");
    let seq: i64 = next.bind(account.as_str()).fetch_one(&mut *transaction).await?;
    sqlx::query(
        "INSERT INTO messages (account, seq, at, recorded_at, kind, budget, hash, payload)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
    )
    .bind(account.as_str())
    .bind(seq)
    .bind(at.utc())
    .bind(Utc::now())
    .bind(kind.as_str())
    .bind(budget.as_ref().map(Name::as_str))
    .bind(hash)
    .bind(payload)
    .execute(&mut *transaction)
    .await?;
    let is_test = is_test_account(&mut transaction, account).await?;
    let (account, kind, budget) = (account.as_str(), kind.as_str(), budget.as_ref());
    let addition = Addition { account, seq, kind, is_notice: true, is_test, budget };
    outbox::add(store, &mut transaction, Stream::Messages.as_str(), &[addition]).await?;
    transaction.commit().await?;
    Ok(true)
}

/// Whether the account has a message with this key.
pub async fn is_recorded(store: &Store, account: &Name, key: &str) -> Result<bool, Error> {
    exists(&mut *store.acquire().await?, account, hash(account, key)).await
}

async fn exists(connection: &mut PgConnection, account: &Name, hash: Hash) -> Result<bool, Error> {
    let query = sqlx::query("SELECT FROM messages WHERE account = $1 AND hash = $2");
    Ok(query.bind(account.as_str()).bind(hash).fetch_optional(connection).await?.is_some())
}

fn hash(account: &Name, key: &str) -> Hash {
    // A name has no line end, so no two pairs give the same bytes.
    let hash = digest(&SHA256, format!("{account}\n{key}").as_bytes());
    hash.as_ref().try_into().expect("SHA-256 gives 32 bytes")
}

fn payload(message: &Message) -> Result<String, Error> {
    let failed = |error: serde_json::Error| Error::Failed(error.to_string());
    if !message.data.is_object() {
        return Err(Error::Invalid("the data of a message must be an object".into()));
    }
    let stored = StoredMessage {
        v: 1,
        at: message.at,
        subject: message.subject.replace(char::is_control, " "),
        text: message.text.clone(),
        data: to_raw_value(&message.data).map_err(failed)?,
    };
    let payload = serde_json::to_string(&stored).map_err(failed)?;
    if payload.len() > MAX_PAYLOAD_BYTES {
        return Err(Error::Invalid(format!("a message holds at most {MAX_PAYLOAD_BYTES} bytes")));
    }
    Ok(payload)
}
