//! Reads one account's events in pages, and so holds nothing open while a slow reader prints them.

use subledger_domain::Name;

use crate::log::StoredEvent;
use crate::{Error, Store};

const EVENTS_PER_PAGE: i64 = 2_000;

/// The events of an account, or of one of its subscriptions, that have not been read yet.
pub struct History<'a> {
    store: &'a Store,
    account: &'a str,
    subscription: Option<&'a str>,
    after_seq: i64,
}

impl<'a> History<'a> {
    pub fn new(store: &'a Store, account: &'a Name, subscription: Option<&'a Name>) -> Self {
        let (account, subscription) = (account.as_str(), subscription.map(Name::as_str));
        Self { store, account, subscription, after_seq: 0 }
    }

    /// Leaves only the latest `count` events to be read.
    pub async fn skip_to_last(&mut self, count: u32) -> Result<(), Error> {
        let query = sqlx::query_scalar(
            "SELECT seq FROM events WHERE account = $1 AND ($2::text IS NULL OR subscription = $2)
             ORDER BY seq DESC OFFSET $3 LIMIT 1",
        );
        let query = query.bind(self.account).bind(self.subscription).bind(i64::from(count));
        let before = query.fetch_optional(&mut *self.store.acquire_keyed().await?).await?;
        self.after_seq = before.unwrap_or(self.after_seq);
        Ok(())
    }

    pub async fn next_page(&mut self) -> Result<Option<Vec<StoredEvent>>, Error> {
        let query = sqlx::query_as(
            "SELECT account, seq, hash, payload FROM events
             WHERE account = $1 AND ($2::text IS NULL OR subscription = $2) AND seq > $3
             ORDER BY seq LIMIT $4",
        );
        let query = query.bind(self.account).bind(self.subscription).bind(self.after_seq);
        let mut connection = self.store.acquire_keyed().await?;
        let page: Vec<StoredEvent> =
            query.bind(EVENTS_PER_PAGE).fetch_all(&mut *connection).await?;
        let Some(last) = page.last() else { return Ok(None) };
        self.after_seq = last.seq;
        Ok(Some(page))
    }
}
