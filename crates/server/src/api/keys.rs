//! Managing keys.

use axum::http::header::CACHE_CONTROL;
use axum::http::{HeaderValue, Method, StatusCode};
use serde::Serialize;
use subledger_domain::Name;
use subledger_queries::Paging;

use crate::auth::{Access, Key, Keys, Role};
use crate::http::{Answer, Call, JSON, Route, json, json_with};
use crate::openapi::Schema;

use super::paging::{page_schema, paging_params};

pub(super) fn routes() -> Vec<Route> {
    let new_key = Schema::object()
        .field("role", Schema::word(&Role::NAMES), "What it may do.")
        .optional("name", Schema::name().or_null(), "Recorded in its events. Default: made up.")
        .optional("account", Schema::name().or_null(), "Limits it to this account and its members.")
        .closed();
    let created = key_fields().field("secret", Schema::text(), "Shown this once, and not stored.");
    let key = key_fields().titled("Key", "An API key, without its secret.");
    vec![
        Route::get("/v1/keys", Access::Admin, list)
            .named("list_keys", "List keys")
            .query(paging_params())
            .returns(page_schema(key.clone())),
        Route::new(Method::POST, "/v1/keys", Access::Admin, create)
            .named("create_key", "Create a key")
            .takes(new_key.titled("NewKey", "A key to be made."))
            .returns_as(StatusCode::CREATED, JSON, created.titled("CreatedKey", "A new key."))
            .refuses(StatusCode::NOT_FOUND, "The account does not exist.")
            .refuses(StatusCode::CONFLICT, "A key has or had this name."),
        Route::new(Method::DELETE, "/v1/keys/{key}", Access::Admin, revoke)
            .named("revoke_key", "Revoke a key")
            .details("Takes a second. When it answers, no server accepts the key any more.")
            .returns(key),
    ]
}

fn key_fields() -> Schema {
    Schema::object()
        .field("name", Schema::name(), "Recorded as `by` in each event that it causes.")
        .field("role", Schema::word(&Role::NAMES), "What it may do.")
        .field("account", Schema::name().or_null(), "The account that it is limited to.")
        .field("created_at", Schema::time(), "When it was made.")
        .field("revoked_at", Schema::time().or_null(), "When it was revoked.")
}

async fn list(call: Call) -> Answer {
    let paging: Paging<Name> = call.paging()?;
    let keys = Keys::new(call.caller.store()).list(paging.after.as_ref(), paging.rows()).await?;
    json(&paging.page(keys, |key| key.name.clone()))
}

async fn create(call: Call) -> Answer {
    #[derive(Serialize)]
    struct Created {
        #[serde(flatten)]
        key: Key,
        secret: String,
    }
    let (key, secret) = Keys::new(call.caller.store()).create(call.json()?).await?;
    tracing::info!(key = %key.name, role = %key.role, by = %call.caller.key.name, "key created");
    let mut response = json_with(StatusCode::CREATED, &Created { key, secret })?;
    response.headers_mut().insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    Ok(response)
}

async fn revoke(call: Call) -> Answer {
    let key = Keys::new(call.caller.store()).revoke(&call.path("key")?).await?;
    tracing::info!(key = %key.name, by = %call.caller.key.name, "key revoked");
    json(&key)
}
