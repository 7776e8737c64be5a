//! Reading an account's events, and the working of their fees.

use serde::Serialize;
use subledger_domain::{EventKind, ExplainedEvent};
use subledger_queries::events::{EventFilter, LoggedEvent};

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};
use crate::openapi::{Schema, event_fields};

pub(super) fn routes() -> Vec<Route> {
    let event = event_fields()
        .field("recorded_at", Schema::time(), "When it was written down.")
        .field("by", Schema::name(), "The key's name, `cli` or `scheduler`.")
        .field("command_id", Schema::name().or_null(), "The `id` of the command that it holds.")
        .field("command", Schema::object().open().or_null(), "On a command's own first event.")
        .field("balance_after", Schema::decimal(), "The account's balance after it.")
        .field("hash", Schema::text(), "Its link in the account's hash chain, in hex.")
        .field("explanation", Schema::list(Schema::text()), "The working of its fee.")
        .titled("Event", "An event of the log.");
    vec![
        Route::get("/v1/accounts/{account}/events", Access::Read, list)
            .named("list_events", "List an account's events")
            .query([
                Param::optional("subscription", Schema::name(), "Only those of this subscription."),
                Param::optional("type", Schema::word(EventKind::WORDS), "Only those of this type."),
                Param::optional("command_id", Schema::name(), "Only the one that holds this id."),
                Param::optional("sort", Schema::word(&ORDERS), "Default: `oldest` first."),
            ])
            .query(paging_params())
            .returns(page_schema(event.clone())),
        Route::get("/v1/accounts/{account}/events/{seq}", Access::Read, get)
            .named("get_event", "Get an event and its explanation")
            .returns(event),
    ]
}

const ORDERS: [&str; 2] = ["oldest", "newest"];

/// An event of the log.
#[derive(Serialize)]
struct HashedEvent<'a> {
    #[serde(flatten)]
    event: ExplainedEvent<'a>,
    /// Its link in the account's hash chain, in hex.
    hash: String,
}

fn show(LoggedEvent { record, hash }: &LoggedEvent) -> HashedEvent<'_> {
    HashedEvent { event: record.explained(), hash: hex::encode(hash) }
}

async fn list(call: Call) -> Answer {
    let filter = EventFilter {
        subscription: call.query("subscription")?,
        kinds: Vec::from_iter(call.query::<EventKind>("type")?),
        command_id: call.query("command_id")?,
        is_newest_first: call.choice("sort", &ORDERS)? == Some("newest"),
    };
    let page = call.caller.events(&call.account()?, &filter, &call.paging()?).await?;
    json(&page.shown(show))
}

async fn get(call: Call) -> Answer {
    json(&show(&call.caller.event(&call.account()?, call.path("seq")?).await?))
}
