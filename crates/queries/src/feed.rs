//! All accounts' events in one order, for a backend that polls. Reading it is what extends it, so
//! unlike the other reads this one takes the store.

use std::collections::{HashMap, HashSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_projector::feed::collect;
use subledger_store::log::StoredEvent;
use subledger_store::{Error, Store, column};

use crate::events::{self, HashedEvent, LoggedEvent};
use crate::{Cursor, Paging, accounts};

/// An event's number in the feed, and the token of its run. The default is before the first.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Position(i64, i64);

pub struct FeedPage {
    pub items: Vec<FeedItem>,
    /// Where to go on, now or later.
    pub next_cursor: Cursor<Position>,
    pub has_more: bool,
}

pub struct FeedItem {
    position: Position,
    is_test: bool,
    event: LoggedEvent,
}

#[derive(Debug, thiserror::Error)]
#[error(
    "the cursor is not one of this feed, or the ledger has been restored to a time before it; start \
     again without a cursor, and pass over the events whose hash you know"
)]
pub struct UnknownCursor;

/// An event in the feed.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "FeedItem")]
pub struct FeedItemView<'a> {
    /// Goes on after this event.
    #[schemars(with = "String")]
    cursor: Cursor<Position>,
    account: &'a Name,
    /// Whether that is a test account.
    test: bool,
    event: HashedEvent<'a>,
}

impl FeedItem {
    pub fn view(&self) -> FeedItemView<'_> {
        FeedItemView {
            cursor: Cursor(self.position),
            account: &self.event.record.account,
            test: self.is_test,
            event: self.event.view(),
        }
    }
}

/// The events that follow a position. Each account's come in order, without a gap.
pub async fn read(
    store: &Store,
    paging: &Paging<Position>,
) -> Result<Result<FeedPage, UnknownCursor>, Error> {
    let after = paging.after.unwrap_or_default();
    let mut is_caught_up = false;
    loop {
        let mut connection = store.acquire().await?;
        let Some(mut places) = places_after(&mut connection, after, paging.rows()).await? else {
            return Ok(Err(UnknownCursor));
        };
        let has_more = places.len() > paging.limit as usize;
        if has_more || is_caught_up {
            places.truncate(paging.limit as usize);
            let next_cursor = Cursor(places.last().map_or(after, |place| place.position));
            let items = load(&mut connection, &places).await?;
            return Ok(Ok(FeedPage { items, next_cursor, has_more }));
        }
        drop(connection);
        is_caught_up = collect(store).await?;
    }
}

struct Place {
    position: Position,
    account: String,
    seq: i64,
}

/// `None` if the feed has no such position.
async fn places_after(
    connection: &mut PgConnection,
    after: Position,
    limit: u32,
) -> Result<Option<Vec<Place>>, Error> {
    // The first run may end at `after` itself.
    let runs: Vec<(i64, i64, String, i64, i64)> = sqlx::query_as(
        "SELECT position, token, account, first_seq, last_seq FROM feed_runs
         WHERE position >= $1 ORDER BY position LIMIT $2",
    )
    .bind(after.0)
    .bind(i64::from(limit) + 1)
    .persistent(false)
    .fetch_all(connection)
    .await?;
    let is_known = after.0 > 0 && runs.first().is_some_and(|(_, token, ..)| *token == after.1);
    if !is_known && after != Position::default() {
        return Ok(None);
    }
    let places = runs.iter().flat_map(|(end, token, account, first_seq, last_seq)| {
        let offset = end - last_seq;
        (*first_seq.max(&(after.0 + 1 - offset))..=*last_seq).map(move |seq| Place {
            position: Position(seq + offset, *token),
            account: account.clone(),
            seq,
        })
    });
    Ok(Some(places.take(limit as usize).collect()))
}

async fn load(connection: &mut PgConnection, places: &[Place]) -> Result<Vec<FeedItem>, Error> {
    if places.is_empty() {
        return Ok(Vec::new());
    }
    let mut names = column(places, |place| place.account.as_str());
    let stored: Vec<StoredEvent> = sqlx::query_as(
        "SELECT e.account, e.seq, e.hash, e.payload
         FROM unnest($1::text[], $2::bigint[]) AS wanted (account, seq)
         JOIN events e ON e.account = wanted.account AND e.seq = wanted.seq",
    )
    .bind(&names)
    .bind(column(places, |place| place.seq))
    .persistent(false)
    .fetch_all(&mut *connection)
    .await?;
    let stored = HashMap::<_, _>::from_iter(stored.iter().map(|it| ((&it.account, it.seq), it)));

    names.dedup();
    let mut tests = HashSet::new();
    for stored in accounts::stored_heads(connection, &names).await? {
        if stored.decode()?.head().is_some_and(|head| head.test) {
            tests.insert(stored.account);
        }
    }
    let find = |Place { account, seq, .. }: &Place| {
        let missing =
            || Error::damaged(format!("event {seq} of account {account:?}"), "it is gone");
        stored.get(&(account, *seq)).copied().ok_or_else(missing)
    };
    let in_order = places.iter().map(find).collect::<Result<Vec<_>, _>>()?;
    let item = |(place, event): (&Place, _)| FeedItem {
        position: place.position,
        is_test: tests.contains(&place.account),
        event,
    };
    Ok(places.iter().zip(events::decode(connection, &in_order).await?).map(item).collect())
}
