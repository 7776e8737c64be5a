//! What can be sent: an event of the log, or a message. Both tables are read alike.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use sqlx::postgres::PgRow;
use sqlx::{PgConnection, Row};
use subledger_domain::{Name, Record, Time};

use crate::notices::Notice;
use crate::wording::{self, Wording};
use crate::{Error, Sql};

/// One of an account's two sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Stream {
    Events,
    Messages,
}

impl Stream {
    pub(crate) const ALL: [Self; 2] = [Self::Events, Self::Messages];

    /// Also the name of its table.
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Events => "events",
            Self::Messages => "messages",
        }
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|stream| stream.as_str() == name)
    }

    /// A query of items, for the caller to narrow with `AND`.
    pub(crate) fn select(self) -> Sql {
        let columns = "account, seq, kind, at, recorded_at, hash, payload";
        Sql::new(format!("SELECT {columns} FROM {} WHERE true", self.as_str()))
    }

    pub(crate) async fn fetch(
        self,
        connection: &mut PgConnection,
        mut sql: Sql,
    ) -> Result<Vec<Item>, Error> {
        let rows = sql.build().persistent(false).fetch_all(connection).await?;
        Ok(rows.iter().map(|row| Item::read(self, row)).collect::<Result<_, _>>()?)
    }
}

/// An item as it is stored. It is decoded only when it is used, so damage stops no other.
pub(crate) struct Item {
    pub(crate) stream: Stream,
    pub(crate) account: String,
    pub(crate) seq: i64,
    pub(crate) kind: String,
    pub(crate) at: DateTime<Utc>,
    pub(crate) recorded_at: DateTime<Utc>,
    /// The same for every attempt, and for every receiver.
    pub(crate) id: String,
    payload: String,
}

/// The payload of a message.
#[derive(Serialize, Deserialize)]
pub(crate) struct StoredMessage {
    pub(crate) v: u32,
    pub(crate) at: Time,
    pub(crate) subject: String,
    pub(crate) text: String,
    pub(crate) data: Box<RawValue>,
}

/// What an item says.
pub(crate) struct Content {
    pub(crate) at: Time,
    pub(crate) subscription: Option<Name>,
    /// `None` for an event that is not a notice.
    pub(crate) wording: Option<Wording>,
    pub(crate) data: Box<RawValue>,
}

impl Item {
    fn read(stream: Stream, row: &PgRow) -> sqlx::Result<Self> {
        let prefix = if stream == Stream::Events { "evt" } else { "msg" };
        let hash: &[u8] = row.try_get("hash")?;
        Ok(Self {
            stream,
            account: row.try_get("account")?,
            seq: row.try_get("seq")?,
            kind: row.try_get("kind")?,
            at: row.try_get("at")?,
            recorded_at: row.try_get("recorded_at")?,
            id: format!("{prefix}_{}", hex::encode(hash.get(..16).unwrap_or(hash))),
            payload: row.try_get("payload")?,
        })
    }

    pub(crate) fn content(&self, currencies: &Currencies) -> Result<Content, Error> {
        let content = match self.stream {
            Stream::Events => self.event(currencies.0.get(&self.account).map_or("", |it| it)),
            Stream::Messages => self.message(),
        };
        let what = || format!("{} of account {:?}", self.id, self.account);
        Ok(content.map_err(|cause| subledger_store::Error::damaged(what(), cause))?)
    }

    pub(crate) fn notice(&self, currencies: &Currencies) -> Result<Notice, Error> {
        let Content { at, subscription, wording, data } = self.content(currencies)?;
        let Wording { subject, text } =
            wording.ok_or_else(|| Error::Failed(format!("{} is not a notice", self.id)))?;
        let (id, kind) = (self.id.clone(), self.kind.clone());
        let (account, place) =
            (subledger_store::stored_name(&self.account)?, (self.stream, self.seq));
        Ok(Notice { id, kind, account, subscription, at, subject, text, data, place })
    }

    fn event(&self, currency: &str) -> Result<Content, String> {
        let record = Record::parse(&self.payload)?;
        Ok(Content {
            at: record.at,
            subscription: record.event.subscription().cloned(),
            wording: wording::of(&record, currency),
            data: to_raw_value(&record.recorded()).map_err(|error| error.to_string())?,
        })
    }

    fn message(&self) -> Result<Content, String> {
        let StoredMessage { at, subject, text, data, .. } =
            serde_json::from_str(&self.payload).map_err(|error| error.to_string())?;
        Ok(Content { at, subscription: None, wording: Some(Wording { subject, text }), data })
    }
}

/// The currencies that some items' notices need: an event holds bare amounts.
pub(crate) struct Currencies(HashMap<String, String>);

impl Currencies {
    pub(crate) async fn load(connection: &mut PgConnection, items: &[Item]) -> Result<Self, Error> {
        let is_worded = |item: &&Item| subledger_store::outbox::NOTICE_KINDS.contains(&&*item.kind);
        let accounts: Vec<_> = items.iter().filter(is_worded).map(|item| &*item.account).collect();
        if accounts.is_empty() {
            return Ok(Self(HashMap::new()));
        }
        #[derive(Deserialize)]
        struct Head {
            currency: String,
        }
        let query = sqlx::query_as("SELECT account, head FROM accounts WHERE account = ANY($1)");
        let heads: Vec<(String, String)> = query.bind(accounts).fetch_all(connection).await?;
        let currency = |(account, head): (String, String)| {
            Some((account, serde_json::from_str::<Head>(&head).ok()?.currency))
        };
        Ok(Self(heads.into_iter().filter_map(currency).collect()))
    }
}
