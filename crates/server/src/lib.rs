//! The HTTP API of subledger, and its console.
//!
//! A request passes the guard (`http`), which applies the limits and the route's access rule, to a
//! handler (`api`). Handlers only translate: what they read (`query`) and send (`auth`) goes through
//! a `Caller`, which checks the key's reach itself and knows nothing of HTTP. The pages of
//! the `console` go through the same `Caller`.
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

mod api;
mod app;
mod auth;
mod console;
mod http;
mod limits;
mod metrics;
mod openapi;
mod problem;
mod query;
mod spreadsheet;

use subledger_ledger::Ledger;
use subledger_scheduler::Health;
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use app::App;
pub use auth::{Key, Keys, NewKey, Role};
pub use console::sign_in_path;
pub use limits::Limits;
pub use problem::Problem;

/// How to serve.
#[derive(Clone)]
pub struct Settings {
    /// What to refuse.
    pub limits: Limits,
    /// Whether this process runs timers, and sends webhooks and mail.
    pub runs_scheduler: bool,
    /// How it sends them.
    pub delivery: subledger_notify::Settings,
}

/// Serves until `stop` is cancelled, then finishes the work under way.
pub async fn serve(
    ledger: Ledger,
    listener: TcpListener,
    settings: Settings,
    stop: CancellationToken,
) {
    let courier = subledger_notify::Courier::new(ledger.store(), settings.delivery);
    let app =
        App::new(ledger, courier, settings.limits, settings.runs_scheduler.then(Health::default));
    let scheduler = async {
        if let Some(health) = &app.scheduler {
            let timers = subledger_scheduler::run(app.ledger.clone(), health.clone(), stop.clone());
            tokio::join!(timers, app.courier.run(stop.clone()));
        }
    };
    let router = http::router(&app, api::routes()).merge(console::router(&app));
    tokio::join!(http::listen(listener, router, app.limits, stop.clone()), scheduler);
}
