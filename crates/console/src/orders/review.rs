//! The pages before and after the confirming click.

use std::collections::BTreeMap;

use maud::{Markup, html};
use rust_decimal::Decimal;
use subledger_domain::{Currency, Outcome};
use subledger_queries::Cursor;
use subledger_server::{Answer, Problem};

use super::{Draft, Line, price};
use crate::gate::Visit;
use crate::parts::fields::{hidden, signed};
use crate::parts::text::{count, day, label, number, sentence};
use crate::parts::widgets::{figure, money, table};
use crate::parts::{events, layout, links};

pub(super) async fn quote(visit: &Visit, draft: &Draft, lines: &[Line], has_moved: bool) -> Answer {
    let results = results(visit, lines).await?;
    let accepted =
        || lines.iter().filter_map(|line| Some((&line.target, line.result.as_ref().ok()?)));
    let body = html! {
        header.title {
            h1 { "Quote: " (draft.title().to_lowercase()) }
            p.muted { "Nothing changes until you confirm." }
        }
        @if has_moved { p.note.warn role="alert" { "The price has changed since the last quote. Here is the new one." } }
        (results)
        form.row method="post" action="/console/confirm" {
            (signed(visit))
            (draft.hidden_fields())
            @for (target, outcome) in accepted() {
                (hidden("pick", Cursor(target)))
                (hidden("price", price(outcome)))
            }
            @if accepted().next().is_some() { button.primary id="confirm" { "Confirm" } }
            a.button href=(way_back(lines)) { "Cancel" }
        }
        @if lines.len() > 1 {
            p.muted { "Each is quoted against its account's balance as it is now. If an account cannot pay for all of its own, the later ones are refused." }
        }
    };
    layout::page(visit, "Quote", body)
}

pub(super) async fn receipt(visit: &Visit, draft: &Draft, lines: &[Line]) -> Answer {
    let results = results(visit, lines).await?;
    let refused = lines.iter().filter(|line| line.result.is_err()).count();
    let is_repeat = lines.iter().any(|line| line.result.as_ref().is_ok_and(|it| it.duplicate));
    let body = html! {
        header.title { h1 { (draft.title()) } }
        @if refused > 0 {
            p.note.warn role="alert" { (lines.len() - refused) " done, " (refused) " refused." }
        } @else {
            p.note.good role="status" { "Done." @if is_repeat { " It was confirmed more than once, and carried out once." } }
        }
        (results)
        p { a.button.primary id="continue" href=(way_back(lines)) { "Continue" } }
    };
    layout::page(visit, draft.title(), body)
}

fn way_back(lines: &[Line]) -> String {
    match lines {
        [only] => links::of_account("/console/account", &only.target.0),
        _ => "/console/renewals".into(),
    }
}

/// A refusal of the only command is the page's own.
async fn results(visit: &Visit, lines: &[Line]) -> Result<Markup, Problem> {
    let (mut rows, mut totals) = (Vec::new(), BTreeMap::<_, Decimal>::new());
    for line in lines {
        let result = match &line.result {
            Ok(outcome) => Ok((outcome, visit.caller.account_view(&line.target.0).await?.currency)),
            Err(problem) => Err(problem),
        };
        if lines.len() == 1 {
            let (outcome, currency) = result.map_err(Problem::clone)?;
            return Ok(in_full(line, outcome, currency));
        }
        if let Ok((outcome, currency)) = result {
            *totals.entry(currency.code()).or_default() += outcome.charged;
        }
        rows.push(row(line, result));
    }
    let titles = ["Account", "Subscription", "Expires", ">Charged", "Working"];
    Ok(html! {
        section.card {
            header {
                h2 { (count(lines.len(), "subscription")) }
                @for (currency, total) in totals { span.value { (money(total, currency)) small { " in all" } } }
            }
            (table(&titles, "", html! { @for row in &rows { (row) } }))
        }
    })
}

fn in_full(line: &Line, outcome: &Outcome, currency: Currency) -> Markup {
    let by_coupon = (!outcome.coupon_used.is_zero())
        .then(|| format!("{} of it by coupon", number(outcome.coupon_used)));
    html! {
        dl.figures {
            @if !outcome.charged.is_zero() || (outcome.refunded.is_zero() && outcome.status.is_some()) {
                (figure("Charged", money(outcome.charged, currency), by_coupon.unwrap_or_default()))
            }
            @if !outcome.refunded.is_zero() { (figure("Refunded", money(outcome.refunded, currency), "")) }
            (figure("Balance afterwards", money(outcome.balance, currency), links::account(&line.target.0)))
            @if let Some(status) = outcome.status {
                @match outcome.expires_at.filter(|_| !status.has_ended()) {
                    Some(expiry) => { (figure("Expires", day(expiry.date()), label(status))) }
                    None => { (figure("Status", label(status), "")) }
                }
            }
        }
        section.card { h2 { "The working" } (events::working(&outcome.explanation())) }
    }
}

fn row(line: &Line, result: Result<(&Outcome, Currency), &Problem>) -> Markup {
    let (account, subscription) = &line.target;
    html! {
        tr {
            td { (links::account(account)) }
            td { @if let Some(id) = subscription { (links::subscription(account, id)) } }
            @match result {
                Ok((outcome, currency)) => {
                    @let lines = outcome.explanation();
                    td.date { @if let Some(expiry) = outcome.expires_at { (day(expiry.date())) } }
                    td.number { (money(outcome.charged, currency)) }
                    td.prose {
                        @if let Some((first, rest)) = lines.split_first() {
                            @if rest.is_empty() { (first) } @else { details { summary { (first) } (events::working(rest)) } }
                        }
                    }
                }
                Err(problem) => {
                    td.prose colspan="3" { span.badge.bad { "Refused" } " " (sentence(&problem.message)) }
                }
            }
        }
    }
}
