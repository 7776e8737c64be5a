//! What stands between a request and its handler: limits, the key and the access rule.

use std::sync::Arc;

use axum::Router;
use axum::body::{Body, Bytes, HttpBody};
use axum::extract::{FromRequestParts, RawPathParams, Request};
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodFilter, on};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use tokio::time::{Instant, timeout_at};

use super::call::split_query;
use super::route::Handler;
use super::{Answer, Call, Route};
use crate::app::App;
use crate::auth::{Access, Admission, Caller};
use crate::problem::Problem;

struct Endpoint {
    app: App,
    route: Route,
}

pub(crate) fn router(app: &App, routes: Vec<Route>) -> Router {
    let mut router = Router::new();
    for route in routes {
        let path = route.path;
        let filter = MethodFilter::try_from(route.method.clone()).expect("a standard method");
        let endpoint = Arc::new(Endpoint { app: app.clone(), route });
        router = router.route(path, on(filter, move |request| endpoint.answer(request)));
    }
    router
        .method_not_allowed_fallback(async || Problem::method_not_allowed())
        .fallback(async || Problem::not_found("there is no such route; /docs lists them all"))
}

impl Endpoint {
    async fn answer(self: Arc<Self>, request: Request) -> Response {
        let started = Instant::now();
        let response = match &self.route.handler {
            Handler::Public(handler) => handler(self.app.clone()).await,
            Handler::Guarded(access, handler) => {
                let answer = self.guarded(*access, handler, request, started).await;
                answer.inspect_err(|problem| problem.log(self.route.id)).into_response()
            }
        };
        let (status, elapsed) = (response.status().as_u16(), started.elapsed());
        self.app.metrics.count_request(self.route.id, status, elapsed);
        tracing::debug!(route = self.route.id, status, ?elapsed, "answered");
        response
    }

    async fn guarded<F: Future<Output = Answer>>(
        &self,
        access: Access,
        handler: impl Fn(Call) -> F,
        request: Request,
        started: Instant,
    ) -> Answer {
        let limits = &self.app.limits;
        // Reads and writes are counted apart, so that slow reports cannot shut commands out.
        let is_read = self.route.method == Method::GET;
        let slots = if is_read { &self.app.read_slots } else { &self.app.write_slots };
        let _slot = slots.try_acquire().map_err(|_| Problem::overloaded())?;

        let deadline = started + limits.request_time;
        let timed_out = |_| Problem::timed_out(limits.request_time);
        let (parts, body) = request.into_parts();
        let (mut call, _admission) =
            timeout_at(deadline, self.admit(access, parts)).await.map_err(timed_out)??;
        if !is_read {
            let body = timeout_at(deadline, read_body(body, limits.body_bytes)).await;
            call.body = body.map_err(|_| Problem::slow_body(limits.request_time))??;
        }
        timeout_at(deadline, handler(call)).await.map_err(timed_out)?
    }

    /// Checks the key before anything else, so that a stranger learns nothing from a refusal.
    async fn admit(&self, access: Access, mut parts: Parts) -> Result<(Call, Admission), Problem> {
        let caller = Caller::authenticate(&self.app, bearer(&parts.headers)?).await?;
        let admission = caller.admit(self.route.method == Method::GET).await?;
        caller.must_have(access)?;
        let path = self.path_values(&mut parts).await?;
        if let Some((_, account)) = path.iter().find(|(name, _)| *name == "account") {
            let invalid = |error| Problem::invalid(format!("account: {error}"));
            caller.must_reach(&account.parse().map_err(invalid)?).await?;
        }
        let query = split_query(parts.uri.query().unwrap_or_default(), &self.route.query)?;
        Ok((Call { caller, headers: parts.headers, path, query, body: Bytes::new() }, admission))
    }

    async fn path_values(&self, parts: &mut Parts) -> Result<Vec<(&'static str, String)>, Problem> {
        if !self.route.path.contains('{') {
            return Ok(Vec::new());
        }
        let values = RawPathParams::from_request_parts(parts, &())
            .await
            .map_err(|_| Problem::invalid("the path must be percent-encoded UTF-8"))?;
        Ok(self.route.path_params().zip(values.iter().map(|(_, text)| text.to_owned())).collect())
    }
}

fn bearer(headers: &HeaderMap) -> Result<&str, Problem> {
    let header = headers.get(AUTHORIZATION).and_then(|value| value.to_str().ok());
    match header.and_then(|header| header.split_once(' ')) {
        Some((scheme, secret)) if scheme.eq_ignore_ascii_case("bearer") => Ok(secret.trim()),
        _ => Err(Problem::unauthorized(
            "send a key as \"Authorization: Bearer KEY\"; `subledger keys create` makes one",
        )),
    }
}

pub async fn read_body(body: Body, max_bytes: usize) -> Result<Bytes, Problem> {
    let too_large =
        || Problem::too_large(format!("a body may have {max_bytes} bytes; send smaller requests"));
    if body.size_hint().lower() > max_bytes as u64 {
        return Err(too_large());
    }
    match Limited::new(body, max_bytes).collect().await {
        Ok(body) => Ok(body.to_bytes()),
        Err(error) if error.is::<LengthLimitError>() => Err(too_large()),
        Err(error) => Err(Problem::invalid(format!("the body could not be read: {error}"))),
    }
}
