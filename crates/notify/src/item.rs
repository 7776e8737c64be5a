//! What can be sent: an event of the log, or a message.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use ring::digest::{SHA256, digest};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use sqlx::PgConnection;
use subledger_domain::{Account, Currency, EventKind, Name, Record, Status, Time, Zone};
use subledger_queries::accounts;
use subledger_queries::outgoing::{Outgoing, Stream};

use crate::Error;
use crate::webhooks::WebhookType;
use crate::wording::{self, Wording};

/// An item as it is stored. It is decoded only when it is used, so damage stops no other.
pub(crate) struct Item {
    pub(crate) stream: Stream,
    pub(crate) account: String,
    pub(crate) seq: i64,
    pub(crate) kind: String,
    pub(crate) recorded_at: DateTime<Utc>,
    /// The same for every attempt, and for every receiver.
    pub(crate) id: String,
    /// Of an event's subscription after it, once that has been looked up.
    pub(crate) status: Option<Status>,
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

/// The body of a request to a webhook.
#[derive(Serialize, JsonSchema)]
pub struct Delivery<'a, Data> {
    /// The same for every attempt: drop one that you have seen.
    id: &'a str,
    #[serde(rename = "type")]
    #[schemars(with = "WebhookType")]
    kind: &'a str,
    /// When it took effect.
    timestamp: Time,
    account: &'a str,
    /// That of the event's subscription, just after the event. Null if it concerns none, or one
    /// that is only ordered.
    status: Option<Status>,
    data: Data,
    /// Null for an event that is not a notice.
    notice: Option<Wording>,
}

impl From<Outgoing> for Item {
    fn from(stored: Outgoing) -> Self {
        let Outgoing { stream, account, seq, kind, recorded_at, hash, payload, .. } = stored;
        let prefix = if stream == Stream::Events { "evt" } else { "msg" };
        let id = format!("{prefix}_{}", hex::encode(hash.get(..16).unwrap_or(&hash)));
        let status = kind.parse().ok().and_then(EventKind::status_set);
        Self { stream, account, seq, kind, recorded_at, id, status, payload }
    }
}

impl Item {
    /// A message for one mailbox, which no list shows. It is the only item of its lane.
    pub(crate) fn unstored(
        account: &str,
        kind: &str,
        at: DateTime<Utc>,
        Wording { subject, text }: Wording,
    ) -> Result<Self, Error> {
        let message =
            StoredMessage { v: 1, at: Zone::UTC.at(at), subject, text, data: Box::default() };
        let payload =
            serde_json::to_string(&message).map_err(|it| Error::Failed(it.to_string()))?;
        Ok(Self::from(Outgoing {
            stream: Stream::Messages,
            account: account.into(),
            seq: 1,
            kind: kind.into(),
            at,
            recorded_at: at,
            hash: digest(&SHA256, payload.as_bytes()).as_ref().into(),
            payload,
        }))
    }

    /// `None` also for a damaged event, which fails when it is sent.
    pub(crate) fn subscription(&self) -> Option<Name> {
        Record::parse(&self.payload).ok()?.event.subscription().cloned()
    }

    pub(crate) fn content(&self, currencies: &Currencies) -> Result<Content, Error> {
        let content = match self.stream {
            Stream::Events => currencies.of(self).and_then(|currency| self.event(currency)),
            Stream::Messages => self.message(),
        };
        let what = || format!("{} of account {:?}", self.id, self.account);
        Ok(content.map_err(|cause| subledger_store::Error::damaged(what(), cause))?)
    }

    pub(crate) fn delivery(
        &self,
        currencies: &Currencies,
    ) -> Result<Delivery<'_, Box<RawValue>>, Error> {
        let Content { at, wording, data, .. } = self.content(currencies)?;
        let Self { id, kind, account, status, .. } = self;
        Ok(Delivery { id, kind, timestamp: at, account, status: *status, data, notice: wording })
    }

    fn is_notice_event(&self) -> bool {
        self.kind.parse().is_ok_and(EventKind::is_notice)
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
#[derive(Default)]
pub(crate) struct Currencies(HashMap<String, Result<Option<Currency>, subledger_store::Error>>);

impl Currencies {
    pub(crate) async fn load(connection: &mut PgConnection, items: &[Item]) -> Result<Self, Error> {
        let notices = items.iter().filter(|item| item.is_notice_event());
        let names: Vec<_> = notices.map(|item| &*item.account).collect();
        if names.is_empty() {
            return Ok(Self(HashMap::new()));
        }
        let currency = |account: Account| account.head().map(|head| head.currency);
        let heads = accounts::stored_heads(connection, &names).await?;
        Ok(Self(
            heads.iter().map(|head| (head.account.clone(), head.decode().map(currency))).collect(),
        ))
    }

    /// Empty for an item that needs none, and while a replay has yet to reach its account.
    fn of(&self, item: &Item) -> Result<&str, String> {
        match self.0.get(&item.account).filter(|_| item.is_notice_event()) {
            Some(Ok(Some(currency))) => Ok(currency.code()),
            Some(Err(error)) => Err(error.to_string()),
            Some(Ok(None)) | None => Ok(""),
        }
    }
}
