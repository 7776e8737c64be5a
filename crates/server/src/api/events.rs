//! Reading an account's events, and the working of their fees.

use subledger_domain::{EventKind, Name};
use subledger_queries::events::{EventFilter, HashedEvent, LoggedEvent};

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};

pub(super) fn routes() -> Vec<Route> {
    vec![
        Route::get("/v1/accounts/{account}/events", Access::Read, list)
            .named("list_events", "List an account's events")
            .query([
                Param::optional::<Name>("subscription", "Only those of this subscription."),
                Param::choice("type", EventKind::WORDS, "Only those of this type."),
                Param::optional::<Name>("command_id", "Only the one that holds this id."),
                Param::choice("sort", &SORT_ORDERS, "Default: `oldest` first."),
            ])
            .returns_page::<HashedEvent>(),
        Route::get("/v1/accounts/{account}/events/{seq}", Access::Read, get)
            .named("get_event", "Get an event and its explanation")
            .returns::<HashedEvent>(),
    ]
}

const SORT_ORDERS: [&str; 2] = ["oldest", "newest"];

async fn list(call: Call) -> Answer {
    let filter = EventFilter {
        subscription: call.query("subscription")?,
        kinds: Vec::from_iter(call.query::<EventKind>("type")?),
        command_id: call.query("command_id")?,
        is_newest_first: call.choice("sort", &SORT_ORDERS)? == Some("newest"),
    };
    let page = call.caller.events(&call.account()?, &filter, &call.paging()?).await?;
    json(&page.shown(LoggedEvent::view))
}

async fn get(call: Call) -> Answer {
    json(&call.caller.event(&call.account()?, call.path("seq")?).await?.view())
}
