//! What stands between a browser and a page: limits, the session, and the defences against other sites.

use axum::extract::Request;
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, header};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{MethodFilter, MethodRouter, on};
use tokio::time::{Instant, timeout};

use super::params::Params;
use super::parts::layout;
use super::sign_in;
use crate::app::App;
use crate::auth::{Access, Caller, Token};
use crate::http::{Answer, read_body};
use crate::problem::Problem;

const HEADERS: [(header::HeaderName, &str); 4] = [
    (
        header::CONTENT_SECURITY_POLICY,
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; \
         base-uri 'none'; frame-ancestors 'none'",
    ),
    (header::CACHE_CONTROL, "no-store"),
    (header::REFERRER_POLICY, "same-origin"),
    (header::X_FRAME_OPTIONS, "DENY"),
];

/// A request from anyone.
pub(super) struct Arrival {
    pub(super) app: App,
    pub(super) is_post: bool,
    pub(super) headers: HeaderMap,
    path: String,
    /// The query of a GET, or the form of a POST.
    pub(super) params: Params,
}

/// A request from someone who is signed in.
#[derive(Clone)]
pub(super) struct Visit {
    pub(super) caller: Caller,
    pub(super) session: Token,
    pub(super) path: String,
    pub(super) params: Params,
}

impl Visit {
    pub(super) fn may(&self, access: Access) -> bool {
        self.caller.must_have(access).is_ok()
    }
}

pub(super) trait Handler<In>: Clone + Send + Sync + 'static {
    fn answer(&self, input: In) -> impl Future<Output = Answer> + Send;
}

impl<In, F, Function> Handler<In> for Function
where
    Function: Fn(In) -> F + Clone + Send + Sync + 'static,
    F: Future<Output = Answer> + Send,
{
    fn answer(&self, input: In) -> impl Future<Output = Answer> + Send {
        self(input)
    }
}

/// A GET that needs a session.
pub(super) fn page(app: &App, handler: impl Handler<Visit>) -> MethodRouter {
    route(app, MethodFilter::GET, move |arrival| visit(arrival, handler.clone()))
}

/// A POST that needs a session, and the token that the session's own forms carry.
pub(super) fn form(app: &App, handler: impl Handler<Visit>) -> MethodRouter {
    route(app, MethodFilter::POST, move |arrival| visit(arrival, handler.clone()))
}

/// A GET or a POST that needs no session.
pub(super) fn public(app: &App, handler: impl Handler<Arrival>) -> MethodRouter {
    route(app, MethodFilter::GET.or(MethodFilter::POST), handler)
}

fn route(app: &App, methods: MethodFilter, handler: impl Handler<Arrival>) -> MethodRouter {
    let app = app.clone();
    on(methods, move |request: Request| async move {
        let (started, limit) = (Instant::now(), app.limits.request_time);
        let answer = timeout(limit, arrive(&app, request, handler)).await;
        let answer = answer.unwrap_or_else(|_| Err(Problem::timed_out(limit)));
        let mut response = answer.unwrap_or_else(|problem| refuse(None, &problem));
        for (name, value) in HEADERS {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        app.metrics.count_request("console", response.status().as_u16(), started.elapsed());
        response
    })
}

async fn arrive(app: &App, request: Request, handler: impl Handler<Arrival>) -> Answer {
    let (parts, body) = request.into_parts();
    let is_post = parts.method == Method::POST;
    // Forms too: signing in needs no key, and must not take the places of the API's commands.
    let _slot = app.read_slots.try_acquire().map_err(|_| Problem::overloaded())?;
    let params = if !is_post {
        Params::parse(parts.uri.query().unwrap_or_default().as_bytes())
    } else if is_from_another_site(&parts.headers) {
        return Err(Problem::forbidden("that form was sent from another site"));
    } else {
        Params::parse(&read_body(body, app.limits.body_bytes).await?)
    };
    let (app, path) = (app.clone(), parts.uri.path().to_owned());
    handler.answer(Arrival { app, is_post, headers: parts.headers, path, params }).await
}

async fn visit(arrival: Arrival, handler: impl Handler<Visit>) -> Answer {
    let Arrival { app, is_post, headers, path, params } = arrival;
    let to_sign_in = || Ok(Redirect::to(sign_in::PATH).into_response());
    let Some(session) = sign_in::session_in(&headers) else { return to_sign_in() };
    let caller = match session.caller(&app).await {
        Err(problem) if problem.status == StatusCode::UNAUTHORIZED => return to_sign_in(),
        caller => caller?,
    };
    if is_post && !session.has_signed(params.text("csrf").unwrap_or_default()) {
        return Err(Problem::forbidden("that form is not from this session; reload its page"));
    }
    let visit = Visit { caller, session, path, params };
    Ok(handler.answer(visit.clone()).await.unwrap_or_else(|problem| refuse(Some(&visit), &problem)))
}

fn refuse(visit: Option<&Visit>, problem: &Problem) -> Response {
    problem.log("console");
    layout::problem(visit, problem)
}

/// Browsers send `Sec-Fetch-Site` only over HTTPS or to localhost, and `Origin` with every POST.
fn is_from_another_site(headers: &HeaderMap) -> bool {
    let text = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    match (text("sec-fetch-site"), text("origin")) {
        (Some(site), _) => !matches!(site, "same-origin" | "none"),
        (None, Some(origin)) => origin.split_once("://").map(|(_, host)| host) != text("host"),
        (None, None) => false,
    }
}
