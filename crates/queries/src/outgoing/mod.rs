//! What can be sent out: the log's events, and messages. Both tables are read alike.

pub mod notices;
pub mod owed;
pub mod statuses;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use subledger_store::Error;

use crate::sql::{self, Sql};

/// One of an account's two sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stream {
    Events,
    Messages,
}

/// An event or a message. It is not decoded here, so that damage to one stops no other.
pub struct Outgoing {
    pub stream: Stream,
    pub account: String,
    pub seq: i64,
    pub kind: String,
    pub at: DateTime<Utc>,
    pub recorded_at: DateTime<Utc>,
    pub hash: Vec<u8>,
    pub payload: String,
}

impl Stream {
    pub const ALL: [Self; 2] = [Self::Events, Self::Messages];

    /// Also the name of its table.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Events => "events",
            Self::Messages => "messages",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|stream| stream.as_str() == name)
    }

    /// A query of the whole stream, open for conditions.
    fn select(self) -> Sql {
        let columns = "account, seq, kind, at, recorded_at, hash, payload";
        Sql::new(format!("SELECT {columns} FROM {} WHERE true", self.as_str()))
    }

    async fn fetch(self, connection: &mut PgConnection, sql: Sql) -> Result<Vec<Outgoing>, Error> {
        let read = |(account, seq, kind, at, recorded_at, hash, payload)| Outgoing {
            stream: self,
            account,
            seq,
            kind,
            at,
            recorded_at,
            hash,
            payload,
        };
        Ok(sql::fetch(connection, sql).await?.into_iter().map(read).collect())
    }
}
