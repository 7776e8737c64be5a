//! The list of what people have been told. Events are read straight from the log, so the list
//! needs no rebuilding.

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Serialize;
use serde_json::value::RawValue;
use subledger_domain::schema::{define, one_of_words};
use subledger_domain::{EventKind, Name, Time};
use subledger_queries::outgoing::{Stream, notices};
use subledger_store::Store;
use subledger_store::outbox::notice_kinds;

use crate::item::{Content, Currencies, Item};
use crate::messages::MessageKind;
use crate::wording::Wording;
use crate::{Error, find_account};

pub use notices::{Filter, Position};

/// Every type of notice.
pub fn kinds() -> Vec<&'static str> {
    notice_kinds().map(EventKind::as_str).chain(MessageKind::ALL.map(MessageKind::as_str)).collect()
}

fn kind_schema(generator: &mut SchemaGenerator) -> Schema {
    define(generator, "NoticeType", |_| one_of_words(&kinds()))
}

/// Something that an account's people should know, as plain text.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Notice {
    /// The `webhook-id` of its deliveries.
    pub id: String,
    #[schemars(schema_with = "kind_schema")]
    #[serde(rename = "type")]
    pub kind: String,
    /// Whom it is for.
    pub account: Name,
    /// The subscription that it is about.
    pub subscription: Option<Name>,
    /// When that took effect.
    pub at: Time,
    /// One line.
    pub subject: String,
    pub text: String,
    /// The event, as a `RecordedEvent`, or the figures behind a message.
    #[schemars(with = "serde_json::Map<String, serde_json::Value>")]
    pub data: Box<RawValue>,
    #[serde(skip)]
    pub(crate) place: (Stream, i64),
}

impl Notice {
    pub(crate) fn of(item: &Item, currencies: &Currencies) -> Result<Self, Error> {
        let Content { at, subscription, wording, data } = item.content(currencies)?;
        let Wording { subject, text } =
            wording.ok_or_else(|| Error::Failed(format!("{} is not a notice", item.id)))?;
        let (id, kind) = (item.id.clone(), item.kind.clone());
        let (account, place) =
            (subledger_store::stored_name(&item.account)?, (item.stream, item.seq));
        Ok(Self { id, kind, account, subscription, at, subject, text, data, place })
    }

    pub fn position(&self) -> Position {
        Position(self.at, self.account.clone(), self.place.0, self.place.1)
    }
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
    let found = notices::list(&mut connection, filter, after, limit).await?;
    let items: Vec<_> = found.into_iter().map(Item::from).collect();
    let currencies = Currencies::load(&mut connection, &items).await?;
    items.iter().map(|item| Notice::of(item, &currencies)).collect()
}
