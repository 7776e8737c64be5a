//! The frame around every page.

use axum::http::StatusCode;
use axum::response::Response;
use maud::{DOCTYPE, Markup, html};
use subledger_reports::export::finished;
use subledger_server::{Access, Answer, HTML, Problem, content};

use super::fields::signed;
use super::text::sentence;
use crate::gate::Visit;

const SECTIONS: [(&str, &str, Access); 5] = [
    ("/console", "Overview", Access::Read),
    ("/console/accounts", "Accounts", Access::Read),
    ("/console/renewals", "Renewals", Access::Read),
    ("/console/costs", "Costs", Access::Read),
    ("/console/audit", "Audit", Access::ReadAll),
];

pub(crate) fn page(visit: &Visit, title: &str, body: Markup) -> Answer {
    Ok(respond(StatusCode::OK, Some(visit), title, body))
}

pub(crate) fn problem(visit: Option<&Visit>, problem: &Problem) -> Response {
    let title = match problem.status {
        StatusCode::NOT_FOUND => "Not found",
        StatusCode::FORBIDDEN => "Not allowed",
        status if status.is_server_error() => "Something went wrong",
        _ => "That cannot be done",
    };
    let body = html! {
        section.card.slim {
            h1 { (title) }
            p role="alert" { (sentence(&problem.message)) }
            p.muted { "Go back to change it, or " a href="/console" { "open the overview" } "." }
        }
    };
    respond(problem.status, visit, title, body)
}

pub(crate) fn respond(
    status: StatusCode,
    visit: Option<&Visit>,
    title: &str,
    body: Markup,
) -> Response {
    let document = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) " · subledger" }
                link rel="stylesheet" href="/console/style.css";
                link rel="icon" href="/console/icon.svg";
            }
            body {
                a.skip href="#main" { "Skip to the content" }
                header.top {
                    a.brand href="/console" { img src="/console/icon.svg" alt=""; "subledger" }
                    @if let Some(visit) = visit { (navigation(visit)) }
                }
                main id="main" { (body) }
            }
        }
    };
    content(status, HTML, finished(document))
}

fn navigation(visit: &Visit) -> Markup {
    let key = visit.caller.key();
    let current = match visit.path.as_str() {
        "/console/renewals" | "/console/failed-renewals" => "/console/renewals",
        _ if visit.params.text("account").is_some() => "/console/accounts",
        path => path,
    };
    html! {
        nav aria-label="Sections" {
            @for (path, title, access) in SECTIONS {
                @if visit.may(access) {
                    a href=(path) aria-current=[(path == current).then_some("page")] { (title) }
                }
            }
        }
        form.who method="post" action="/console/sign-out" {
            (signed(visit))
            span.muted {
                (key.name) " · " (key.role)
                @if let Some(account) = &key.account { " of " (account) }
            }
            button.quiet { "Sign out" }
        }
    }
}
