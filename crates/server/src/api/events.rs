//! Reading an account's events, and the working of their fees.

use rust_decimal::Decimal;
use serde::Serialize;
use subledger_domain::{Action, Event, EventView, Name, Time};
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
                Param::optional("type", Schema::word(Event::KINDS), "Only those of this type."),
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

/// An event as results show it, and more, under names that no event uses for a field of its own.
#[derive(Serialize)]
struct Shown<'a> {
    #[serde(flatten)]
    event: EventView<'a>,
    recorded_at: Time,
    by: &'a Name,
    command_id: Option<&'a Name>,
    command: Option<&'a Action>,
    balance_after: Decimal,
    hash: String,
    explanation: Vec<String>,
}

fn show(LoggedEvent { record, hash }: &LoggedEvent) -> Shown<'_> {
    Shown {
        event: record.view(),
        recorded_at: record.recorded_at,
        by: &record.by,
        command_id: record.command_id(),
        command: record.request.as_ref().map(|request| &request.command),
        balance_after: record.balance,
        hash: hex::encode(hash),
        explanation: record.explain(),
    }
}

async fn list(call: Call) -> Answer {
    let filter = EventFilter {
        subscription: call.query("subscription")?,
        kinds: Vec::from_iter(call.choice("type", Event::KINDS)?),
        command_id: call.query("command_id")?,
        is_newest_first: call.choice("sort", &ORDERS)? == Some("newest"),
    };
    let page = call.caller.events(&call.account()?, &filter, &call.paging()?).await?;
    json(&page.shown(show))
}

async fn get(call: Call) -> Answer {
    json(&show(&call.caller.event(&call.account()?, call.path("seq")?).await?))
}
