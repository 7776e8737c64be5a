//! The console: HTML that is rendered here, with one stylesheet and no script.
//!
//! A request passes the `gate`, which finds the session's `Caller`, to one of the `pages`. They are
//! made of `parts`. Whatever changes the ledger goes through `orders`: a quote, then a confirmation.
//! Names travel in the query, because a browser would rewrite a path that holds one such as `..`.

mod gate;
mod orders;
mod pages;
mod params;
mod parts;
mod revenue;
mod sign_in;

use axum::Router;
use axum::http::StatusCode;
use axum::response::Redirect;
use axum::routing::get;

use crate::app::App;
use crate::http::content;
use crate::problem::Problem;
use gate::{Visit, form, page, public};
use pages::*;
pub use sign_in::sign_in_path;

const STYLE: &str = include_str!("style.css");
const ICON: &str = include_str!("icon.svg");

/// What the console remembers between requests, in one process.
#[derive(Default)]
pub(crate) struct Console {
    revenue: revenue::Cache,
    audit: audit::Latest,
}

pub(crate) fn router(app: &App) -> Router {
    let file =
        |media_type, text| get(move || async move { content(StatusCode::OK, media_type, text) });
    let missing = async |_: Visit| Err(Problem::not_found("there is no such page"));
    Router::new()
        .route("/", get(async || Redirect::to("/console")))
        .route("/console/", get(async || Redirect::to("/console")))
        .route("/console/style.css", file("text/css; charset=utf-8", STYLE))
        .route("/console/icon.svg", file("image/svg+xml", ICON))
        .route("/console/sign-in", public(app, sign_in::answer))
        .route("/console/sign-out", form(app, sign_in::sign_out))
        .route("/console", page(app, overview::show))
        .route("/console/accounts", page(app, accounts::show))
        .route("/console/account", page(app, account::show))
        .route("/console/subscription", page(app, subscription::show))
        .route("/console/renewals", page(app, renewals::show))
        .route("/console/renewals.csv", page(app, renewals::export))
        .route("/console/failed-renewals", page(app, renewals::failed))
        .route("/console/bill", page(app, bill::show))
        .route("/console/bill.csv", page(app, bill::export))
        .route("/console/costs", page(app, costs::show))
        .route("/console/costs.csv", page(app, costs::export))
        .route("/console/budgets", page(app, budgets::show))
        .route("/console/audit", page(app, audit::show).merge(form(app, audit::start)))
        .route("/console/quote", form(app, orders::quote))
        .route("/console/confirm", form(app, orders::confirm))
        .route("/console/{*other}", page(app, missing))
}
