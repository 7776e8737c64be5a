//! Health, metrics and the API's description.

use std::sync::LazyLock;
use std::time::Duration;

use axum::http::header::CONTENT_SECURITY_POLICY;
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};

use crate::app::App;
use crate::auth::Access;
use crate::http::{Answer, Call, HTML, JSON, Route, content, json};
use crate::openapi;
use crate::problem::Problem;

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
const MAX_READINESS_TIME: Duration = Duration::from_secs(2);

static DOCUMENT: LazyLock<Value> = LazyLock::new(|| openapi::document(&super::routes()));

pub(super) fn routes() -> Vec<Route> {
    vec![
        Route::public("/healthz", async |_| healthy())
            .named("health", "Is the process alive")
            .details("It asks nothing of the database: a restart would not mend that.")
            .returns::<Healthy>(),
        Route::public("/readyz", readiness)
            .named("readiness", "Can it serve")
            .returns::<Healthy>()
            .refuses(StatusCode::SERVICE_UNAVAILABLE, "The database cannot be written to."),
        Route::get("/metrics", Access::ReadAll, metrics)
            .named("metrics", "Prometheus metrics")
            .returns_text(OPEN_METRICS),
        Route::public("/openapi.json", document)
            .named("openapi", "The OpenAPI document")
            .returns::<Map<String, Value>>(),
        Route::public("/docs", reference).named("reference", "This reference").returns_text(HTML),
    ]
}

#[derive(Serialize, JsonSchema)]
#[schemars(inline)]
struct Healthy {
    /// Always true.
    ok: bool,
}

fn healthy() -> Response {
    json(&Healthy { ok: true }).into_response()
}

async fn readiness(app: App) -> Response {
    let is_primary = async {
        let mut connection = app.ledger.store().acquire_keyed().await?;
        let query = sqlx::query_scalar("SELECT NOT pg_is_in_recovery()");
        Ok::<bool, subledger_store::Error>(query.fetch_one(&mut *connection).await?)
    };
    // One probe at a time: this route needs no key, and must not take the commands' connections.
    let in_turn = async {
        let _turn = app.readiness_turn.lock().await;
        is_primary.await
    };
    match tokio::time::timeout(MAX_READINESS_TIME, in_turn).await {
        Ok(Ok(true)) => healthy(),
        _ => Problem::unavailable().into_response(),
    }
}

async fn metrics(call: Call) -> Answer {
    Ok(content(StatusCode::OK, OPEN_METRICS, crate::metrics::render(&call.caller.app).await?))
}

async fn document(_: App) -> Response {
    static TEXT: LazyLock<String> = LazyLock::new(|| DOCUMENT.to_string());
    content(StatusCode::OK, JSON, TEXT.as_str())
}

async fn reference(_: App) -> Response {
    static PAGE: LazyLock<String> = LazyLock::new(|| openapi::reference_page(&DOCUMENT));
    let mut response = content(StatusCode::OK, HTML, PAGE.as_str());
    let policy = HeaderValue::from_static("default-src 'none'; style-src 'unsafe-inline'");
    response.headers_mut().insert(CONTENT_SECURITY_POLICY, policy);
    response
}
