//! Managing webhooks, and the deliveries that were given up.

use axum::http::header::CACHE_CONTROL;
use axum::http::{HeaderValue, Method, StatusCode};
use subledger_domain::Name;
use subledger_notify::dead_letters::{self, DeadLetter, Filter};
use subledger_notify::webhooks;

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, Call, JSON, Param, Route, json, json_with};
use crate::openapi::Schema;

const FILTERS: [(&str, &str); 3] = [
    ("channel", "Only those of the webhook with this id, or of `mail`."),
    ("account", "Only those of this account."),
    ("id", "Only those of the event or notice with this id."),
];
const UNKNOWN: &str = "The webhook or the account does not exist.";

pub(super) fn routes() -> Vec<Route> {
    let new = Schema::object()
        .field("url", Schema::text().with("maxLength", 2000), "Where to post events.")
        .optional("types", types(), "Only events of these types. Default: all.")
        .closed();
    let created = fields().field("secret", Schema::text(), "Signs deliveries. Shown this once.");
    let status = fields()
        .field("accounts_waiting", Schema::count(), "Accounts with something still to be sent.")
        .field("lag_seconds", Schema::count(), "The longest that one has gone without a delivery.")
        .field("error", Schema::text().or_null(), "Why a delivery that is being retried failed.")
        .field("dead_letters", Schema::count(), "Deliveries that were given up.");
    let which = FILTERS.iter().fold(Schema::object(), |object, (name, doc)| {
        object.optional(name, Schema::name().or_null(), doc)
    });
    vec![
        Route::get("/v1/webhooks", Access::Admin, list)
            .named("list_webhooks", "List webhooks")
            .returns(Schema::object().field("items", Schema::list(status), "All of them.")),
        Route::new(Method::POST, "/v1/webhooks", Access::Admin, create)
            .named("create_webhook", "Add a webhook")
            .details(
                "Takes a second. It is sent the events of every command that starts after that.",
            )
            .takes(new.titled("NewWebhook", "An endpoint to be sent events."))
            .returns_as(StatusCode::CREATED, JSON, created),
        Route::new(Method::DELETE, "/v1/webhooks/{webhook}", Access::Admin, remove)
            .named("remove_webhook", "Remove a webhook")
            .details("With what it has not been sent yet, and its dead letters.")
            .returns(fields()),
        Route::get("/v1/dead-letters", Access::Admin, list_dead)
            .named("list_dead_letters", "List webhooks and mails that were given up")
            .query(FILTERS.map(|(name, doc)| Param::optional(name, Schema::name(), doc)))
            .query(paging_params())
            .returns(page_schema(dead_letter()))
            .refuses(StatusCode::NOT_FOUND, UNKNOWN),
        Route::new(Method::POST, "/v1/dead-letters/redeliver", Access::Admin, redeliver)
            .named("redeliver", "Have dead letters sent again")
            .details("An empty object means all. Each leaves the list once it is delivered.")
            .takes(which.closed())
            .returns(Schema::object().field("queued", Schema::count(), "How many were queued."))
            .refuses(StatusCode::NOT_FOUND, UNKNOWN),
    ]
}

fn types() -> Schema {
    Schema::list(Schema::word(&webhooks::kinds())).with("minItems", 1).or_null()
}

fn fields() -> Schema {
    Schema::object()
        .field("id", Schema::name(), "Made up when it is added.")
        .field("url", Schema::text(), "Where events are posted.")
        .field("types", types(), "The types that it is sent. Null for all.")
        .field("created_at", Schema::time(), "When it was added.")
}

fn dead_letter() -> Schema {
    Schema::object()
        .field("id", Schema::text(), "The `webhook-id` of the event or notice.")
        .field("type", Schema::word(&webhooks::kinds()), "Its type.")
        .field("account", Schema::name(), "Its account.")
        .field("channel", Schema::name(), "A webhook's id, or `mail`.")
        .field("recipient", Schema::text().or_null(), "The address, for mail.")
        .field("attempts", Schema::count(), "How often it was tried.")
        .field("error", Schema::text(), "Why the last attempt failed.")
        .field("failed_at", Schema::time(), "When it was given up.")
        .field("queued", Schema::boolean(), "Whether it is waiting to be sent again.")
        .titled("DeadLetter", "A delivery that was given up.")
}

async fn list(call: Call) -> Answer {
    json(&serde_json::json!({"items": webhooks::statuses(call.caller.store()).await?}))
}

async fn create(call: Call) -> Answer {
    let reach = call.caller.app.courier.reach();
    let created = webhooks::add(call.caller.store(), call.json()?, reach).await?;
    tracing::info!(webhook = created.webhook.id, by = %call.caller.key.name, "webhook added");
    let mut response = json_with(StatusCode::CREATED, &created)?;
    response.headers_mut().insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    Ok(response)
}

async fn remove(call: Call) -> Answer {
    let webhook =
        webhooks::remove(call.caller.store(), call.path::<Name>("webhook")?.as_str()).await?;
    tracing::info!(webhook = webhook.id, by = %call.caller.key.name, "webhook removed");
    json(&webhook)
}

async fn list_dead(call: Call) -> Answer {
    let (channel, account, id) =
        (call.query("channel")?, call.query("account")?, call.query("id")?);
    let (filter, paging) = (Filter { channel, account, id }, call.paging()?);
    let rows =
        dead_letters::list(call.caller.store(), &filter, paging.after.as_ref(), paging.rows());
    json(&paging.page(rows.await?, DeadLetter::position))
}

async fn redeliver(call: Call) -> Answer {
    let queued = dead_letters::redeliver(call.caller.store(), &call.json()?).await?;
    json(&serde_json::json!({"queued": queued}))
}
