//! The feed of all accounts' events.

use schemars::JsonSchema;
use serde::Serialize;
use subledger_queries::Cursor;
use subledger_queries::feed::{self, FeedItem, FeedItemView, Position};

use crate::auth::Access;
use crate::http::{Answer, Call, Route, json};
use crate::problem::Problem;

pub(super) fn routes() -> Vec<Route> {
    vec![
        Route::get("/v1/feed", Access::ReadAll, read)
            .named("read_feed", "Poll the events of all accounts")
            .details(
                "Without a cursor it starts at the ledger's first event. Following `next_cursor` \
                 gives every event once, and each account's in order.",
            )
            .paged()
            .returns::<Feed>(),
    ]
}

/// A page of the feed.
#[derive(Serialize, JsonSchema)]
struct Feed<'a> {
    items: Vec<FeedItemView<'a>>,
    /// Where to go on, now or later. It is never null, and does not expire.
    #[schemars(with = "String")]
    next_cursor: Cursor<Position>,
    /// Whether more events are waiting already.
    has_more: bool,
}

async fn read(call: Call) -> Answer {
    let page = feed::read(call.caller.store(), &call.paging()?).await?;
    let page = page.map_err(|unknown| Problem::invalid(unknown.to_string()))?;
    let items = page.items.iter().map(FeedItem::view).collect();
    json(&Feed { items, next_cursor: page.next_cursor, has_more: page.has_more })
}
