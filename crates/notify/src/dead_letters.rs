//! Deliveries that were given up. Each stays until it is redelivered, or its receiver is removed.

use chrono::{DateTime, Utc};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sqlx::postgres::PgRow;
use sqlx::{PgConnection, Row};
use subledger_domain::{Name, Text};
use subledger_queries::outgoing::Stream;
use subledger_store::outbox::MAIL;
use subledger_store::{Store, column, stored_name};

use crate::webhooks::WebhookType;
use crate::{Error, Sql, and_equal, find_account, webhooks};

/// The stream of a lane that sends queued dead letters. Its `last_seq` only counts requests, so
/// that a sender notices one that came while it was at work.
pub(crate) const REDELIVERY: &str = "dead_letters";

/// A delivery that was given up.
#[derive(Debug, Serialize, JsonSchema)]
pub struct DeadLetter {
    /// The `webhook-id` of the event or notice.
    pub id: String,
    #[schemars(with = "WebhookType")]
    #[serde(rename = "type")]
    pub kind: String,
    pub account: Name,
    /// A webhook's id, or `mail`.
    pub channel: Name,
    /// The address, for mail.
    pub recipient: Option<Text>,
    /// How often it was tried.
    pub attempts: i32,
    /// Why the last attempt failed.
    pub error: String,
    /// When it was given up.
    pub failed_at: DateTime<Utc>,
    /// Whether it is waiting to be sent again.
    pub queued: bool,
    #[serde(skip)]
    place: (Stream, i64),
}

/// A dead letter's place in the list.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Position(Name, Name, Text, Stream, i64);

impl DeadLetter {
    pub fn position(&self) -> Position {
        let recipient = self.recipient.clone().unwrap_or_default();
        Position(self.account.clone(), self.channel.clone(), recipient, self.place.0, self.place.1)
    }

    fn read(row: &PgRow) -> Result<Self, Error> {
        let damaged = || subledger_store::Error::damaged("a dead letter", "its stream is unknown");
        let stream = Stream::named(row.try_get("stream")?).ok_or_else(damaged)?;
        let recipient: &str = row.try_get("recipient")?;
        Ok(Self {
            id: row.try_get("id")?,
            kind: row.try_get("kind")?,
            account: stored_name(row.try_get("account")?)?,
            channel: stored_name(row.try_get("channel")?)?,
            recipient: recipient.parse().ok().filter(|_| !recipient.is_empty()),
            attempts: row.try_get("attempts")?,
            error: row.try_get("error")?,
            failed_at: row.try_get("failed_at")?,
            queued: row.try_get("is_queued")?,
            place: (stream, row.try_get("seq")?),
        })
    }
}

/// Which dead letters are meant. An empty filter means all.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Filter {
    /// Only those of the webhook with this id, or of `mail`.
    pub channel: Option<Name>,
    /// Only those of this account.
    pub account: Option<Name>,
    /// Only those of the event or notice with this id.
    pub id: Option<Name>,
}

impl Filter {
    /// Adds its conditions, after checking that the names in it exist.
    async fn narrow(&self, connection: &mut PgConnection, sql: &mut Sql) -> Result<(), Error> {
        if let Some(id) = self.channel.as_ref().filter(|channel| channel.as_str() != MAIL) {
            webhooks::find(connection, id.as_str()).await?;
        }
        if let Some(account) = &self.account {
            find_account(connection, account).await?;
        }
        for (column, value) in
            [("channel", &self.channel), ("account", &self.account), ("id", &self.id)]
        {
            and_equal(sql, column, value.as_ref().map(Name::as_str));
        }
        Ok(())
    }
}

/// Up to `limit` dead letters, by account, receiver and sequence, from after `after`.
pub async fn list(
    store: &Store,
    filter: &Filter,
    after: Option<&Position>,
    limit: u32,
) -> Result<Vec<DeadLetter>, Error> {
    const KEY: &str = "account, channel, recipient, stream, seq";
    let mut connection = store.acquire().await?;
    let mut sql = Sql::new("SELECT * FROM dead_letters WHERE true");
    filter.narrow(&mut connection, &mut sql).await?;
    if let Some(Position(account, channel, recipient, stream, seq)) = after {
        sql.push(format_args!(" AND ({KEY}) > ("));
        for part in [account.as_str(), channel.as_str(), recipient.as_str(), stream.as_str()] {
            sql.push_bind(part).push(", ");
        }
        sql.push_bind(seq).push(")");
    }
    sql.push(format_args!(" ORDER BY {KEY} LIMIT {limit}"));
    let rows = sql.build().persistent(false).fetch_all(&mut *connection).await?;
    rows.iter().map(DeadLetter::read).collect()
}

/// Queues dead letters to be sent again, and says how many were not queued already.
pub async fn redeliver(store: &Store, filter: &Filter) -> Result<u64, Error> {
    let mut transaction = store.begin().await?;
    let mut sql =
        Sql::new("WITH queued AS (UPDATE dead_letters SET is_queued = true WHERE NOT is_queued");
    filter.narrow(&mut transaction, &mut sql).await?;
    sql.push(
        " RETURNING account, channel, recipient)
         SELECT account, channel, recipient, count(*) FROM queued GROUP BY 1, 2, 3 ORDER BY 1, 2, 3",
    );
    let lanes: Vec<(String, String, String, i64)> =
        sql.build_query_as().persistent(false).fetch_all(&mut *transaction).await?;
    sqlx::query(
        "INSERT INTO outbox AS lane (stream, next_seq, last_seq, account, channel, recipient)
         SELECT $1, 1, 1, * FROM unnest($2::text[], $3::text[], $4::text[])
         ON CONFLICT (account, channel, recipient, stream) DO UPDATE SET last_seq = lane.last_seq + 1",
    )
    .bind(REDELIVERY)
    .bind(column(&lanes, |lane| lane.0.as_str()))
    .bind(column(&lanes, |lane| lane.1.as_str()))
    .bind(column(&lanes, |lane| lane.2.as_str()))
    .execute(&mut *transaction)
    .await?;
    transaction.commit().await?;
    Ok(lanes.iter().map(|lane| lane.3 as u64).sum())
}
