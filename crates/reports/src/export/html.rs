//! A bill as one page that prints well and loads nothing.

use maud::{DOCTYPE, Markup, PreEscaped, html};
use rust_decimal::Decimal;
use subledger_domain::{Text, Time, is_direction_control};

use crate::{Amounts, Bill, BillRecord, Duration, SummaryRow};

const STYLE: &str = include_str!("statement.css");
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
const AMOUNT_TITLES: [&str; 7] =
    ["List price", "Discount", "Truncated", "Due", "By coupon", "Returned", "Cost"];

pub fn bill_html(bill: &Bill) -> String {
    let own = bill.balances.first();
    let name = own.and_then(|it| it.name.as_ref()).map(Text::as_str).filter(|it| !it.is_empty());
    let name = name.unwrap_or(bill.account.as_str());
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "Statement for " (bill.month) ": " (name) }
                style { (PreEscaped(STYLE)) }
            }
            body {
                header {
                    div {
                        p { "Statement for " (bill.month) }
                        h1 { (name) }
                        p {
                            "Account " (bill.account)
                            @if bill.balances.len() > 1 { " and its members" }
                            @if let Some(own) = own { " · " (own.zone) }
                        }
                    }
                    div.number {
                        p { "Cost" }
                        @for total in &bill.totals { strong { (total.cost) " " (total.currency) } }
                    }
                }
                (balances(bill))
                (summary(bill))
                (records(bill))
            }
        }
    };
    finished(page) + "\n"
}

/// A page in whose text no name can reorder the words around it: the controls that would are shown
/// as escapes. Attributes keep theirs, since a form must send a name back as it is.
pub fn finished(page: Markup) -> String {
    let page = page.into_string();
    if !page.contains(is_direction_control) {
        return page;
    }
    let (mut shown, mut in_tag) = (String::new(), false);
    for c in page.chars() {
        in_tag = c == '<' || (in_tag && c != '>');
        match !in_tag && is_direction_control(c) {
            true => shown.extend(c.escape_unicode()),
            false => shown.push(c),
        }
    }
    shown
}

fn balances(bill: &Bill) -> Markup {
    let columns = bill.balance_columns();
    let titles: Vec<_> = columns.iter().map(|(title, _)| *title).chain(["Closing"]).collect();
    html! {
        section {
            h2 { "Balance" }
            table {
                thead { tr { th { "Account" } th { "Currency" } (number_titles(&titles)) } }
                @for it in &bill.balances {
                    tr {
                        td.name { (it.account) }
                        td { (it.currency) }
                        @for (_, amount) in &columns { td.number { (amount(it)) } }
                        td.number { strong { (it.closing) } }
                    }
                }
            }
        }
    }
}

fn summary(bill: &Bill) -> Markup {
    let sums = |row: &SummaryRow| {
        html! { td { (row.currency) } td.number { (Duration(row.seconds)) } (amounts(&row.amounts)) }
    };
    html! {
        section {
            h2 { "Summary by " (bill.by.as_str()) }
            table {
                thead { tr {
                    th { "For" } th { "Currency" } th.number { "Used" } (number_titles(&AMOUNT_TITLES))
                } }
                @for row in &bill.summary {
                    tr {
                        td.name {
                            (row.key.as_deref().unwrap_or("(none)"))
                            @if let Some(account) = &row.account && bill.balances.len() > 1 {
                                small { (account) }
                            }
                        }
                        (sums(row))
                    }
                }
                @for row in &bill.totals { tr.total { td { "Total" } (sums(row)) } }
            }
            p { "List prices and discounts are rounded here. Returned is to the balance or to coupons." }
        }
    }
}

fn records(bill: &Bill) -> Markup {
    html! {
        section {
            h2 { "Records" }
            table {
                thead { tr {
                    th { "Time" } th { "For" } th { "Period" } th.number { "Used" }
                    (number_titles(&AMOUNT_TITLES)) th.number { "Balance" }
                } }
                @for it in &bill.records { (record(it, bill.balances.len() > 1)) }
            }
            @if bill.record_count > bill.records.len() as u64 {
                p { (bill.records.len()) " of " (bill.record_count) " records. The CSV has them all." }
            }
        }
    }
}

fn record(it: &BillRecord, names_account: bool) -> Markup {
    let clock = |time: Time| time.wall().to_string();
    html! {
        tr {
            td.time { (clock(it.at)) }
            td.name {
                (it.kind.replace('_', " ")) " "
                @match &it.subscription {
                    Some(subscription) => strong { (subscription) },
                    None if it.is_transfer() => strong { (it.transferred.abs()) },
                    None => {},
                }
                @if let Some((quantity, plan)) = it.quantity.zip(it.plan.as_ref()) {
                    small { (quantity) " × " (plan) }
                }
                @if let Some(reference) = &it.reference { small { (reference) } }
                @for note in it.notes() { small { (note) } }
                @if names_account { small { (it.account) } }
            }
            td.time {
                @if let Some((from, until)) = it.from.zip(it.until) { (clock(from)) br; (clock(until)) }
            }
            td.number { (Duration(it.seconds)) }
            @if it.is_transfer() { td colspan=(AMOUNT_TITLES.len()) {} } @else { (amounts(&it.amounts)) }
            td.number { (it.balance) }
        }
    }
}

fn number_titles(titles: &[&str]) -> Markup {
    html! { @for title in titles { th.number { (title) } } }
}

fn amounts(it: &Amounts) -> Markup {
    let unless_zero = |amount: Decimal| html! { td.number { @if !amount.is_zero() { (amount) } } };
    html! {
        (unless_zero(it.list)) (unless_zero(it.discount)) (unless_zero(it.truncated))
        td.number { (it.due) }
        (unless_zero(it.coupon)) (unless_zero(it.given_back()))
        td.number { (it.cost()) }
    }
}
