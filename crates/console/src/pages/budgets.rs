//! An account's budgets, its unusual costs and its idle meters.

use maud::{Markup, html};
use rust_decimal::Decimal;
use subledger_domain::{Currency, Name};
use subledger_reports::anomalies::{Anomalies, Severity};
use subledger_reports::budgets::{BudgetView, Standing};
use subledger_server::Answer;

use super::ROWS;
use crate::gate::Visit;
use crate::parts::text::{count, day, label, number, sentence};
use crate::parts::widgets::{amount_cell, money, table};
use crate::parts::{layout, links};

pub(crate) async fn show(visit: Visit) -> Answer {
    let name: Name = visit.params.need("account")?;
    let account = visit.caller.account_view(&name).await?;
    let budgets = visit.caller.budgets(&name, None).await?;
    let found = visit.caller.anomalies(&name, None).await?;
    let body = html! {
        (links::account_heading(&visit, &account))
        @if budgets.budgets.is_empty() {
            section.card { h2 { "Budgets" } p.empty { "No budgets. The command " code { "set_budget" } " defines one." } }
        }
        div.columns { @for it in &budgets.budgets { (budget(it, budgets.currency)) } }
        (anomalies(&found))
        (idle(&found))
    };
    layout::page(&visit, "Budgets", body)
}

fn budget(view: &BudgetView, currency: Currency) -> Markup {
    let filter = view.filter.to_string();
    html! {
        section.card.budget {
            header { h2 { (view.budget) } @if let Some(standing) = &view.current { (verdict(standing)) } }
            @if let Some(it) = &view.current {
                p { span.value { (money(it.actual, currency)) } @if let Some(amount) = it.amount { " of " (number(amount)) } }
                svg.meter aria-hidden="true" height="10" {
                    rect.track width="100%" height="10" rx="5" {}
                    rect.forecast width=(width(it.forecast_percent)) height="10" rx="5" {}
                    rect.paid width=(width(it.actual_percent)) height="10" rx="5" {}
                }
                p { "Forecast " (number(it.forecast)) " for " (day(it.first_day)) " to " (day(it.last_day)) }
            } @else {
                p.empty { (view.problem.as_deref().map_or("It does not cover today.".into(), sentence)) }
            }
            p.muted { (label(view.period)) " · " (view.basis) " cost" @if !filter.is_empty() { " · " (filter) } }
        }
    }
}

fn width(percent: Option<Decimal>) -> String {
    format!("{}%", percent.unwrap_or_default().clamp(Decimal::ZERO, Decimal::ONE_HUNDRED))
}

fn verdict(standing: &Standing) -> Markup {
    let is_over = |cost| standing.amount.is_some_and(|amount| cost > amount);
    html! {
        @if is_over(standing.actual) { span.badge.bad { "Over budget" } }
        @else if is_over(standing.forecast) { span.badge.warn { "Forecast to go over" } }
        @else if !standing.exceeded.is_empty() { span.badge.warn { "Past an alert" } }
        @else if standing.amount.is_some() { span.badge.good { "On track" } }
    }
}

fn anomalies(found: &Anomalies) -> Markup {
    let titles = ["Severity", "Days", "?Billing", "?Subscriptions", ">Expected", ">Cost"];
    html! {
        section.card {
            header { h2 { "Anomalies" } span.muted { "Costs out of line with this account's own past" } }
            (table(&titles, "Nothing unusual in the last 30 days.", html! {
                @for it in &found.anomalies {
                    tr {
                        td { span class={ "badge " (if it.severity == Severity::Critical { "bad" } else { "warn" }) } { (label(it.severity)) } }
                        td.date { (day(it.first_day)) @if it.last_day != it.first_day { " to " (day(it.last_day)) } }
                        td.spare { (label(it.billing)) }
                        td.spare {
                            @for id in it.subscriptions.iter().flat_map(|it| it.subscription.parse::<Name>()) {
                                (links::subscription(&found.account, &id)) " "
                            }
                        }
                        (amount_cell(it.expected)) (amount_cell(it.cost))
                    }
                }
            }))
        }
    }
}

fn idle(found: &Anomalies) -> Markup {
    html! {
        section.card {
            header { h2 { "Idle meters" } span.muted { (count(found.idle_count, "meter")) " charged but bound to nothing" } }
            (table(&["Subscription", "Plan", "Started", ">An hour"], "No idle meters.", html! {
                @for it in found.idle.iter().take(ROWS as usize) {
                    tr {
                        td { (links::subscription(&found.account, &it.subscription)) }
                        td { (it.plan) }
                        td.date { (day(it.started_at.date())) }
                        (amount_cell(it.hourly.normalize()))
                    }
                }
            }))
        }
    }
}
