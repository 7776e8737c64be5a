//! An account's monthly bill.

use maud::{Markup, html};
use subledger_domain::Name;
use subledger_reports::{Bill, BillQuery, Month, Scope, SummaryBy, SummaryRow};
use subledger_server::{Answer, Problem, csv_download};

use super::ROWS;
use crate::gate::Visit;
use crate::parts::fields::{hidden, input, select};
use crate::parts::text::{count, label, minute};
use crate::parts::widgets::{amount_cell, figure, money, table};
use crate::parts::{layout, links};

const MAX_SUMMARY_ROWS: usize = 200;

async fn query(Visit { caller, params, .. }: &Visit) -> Result<BillQuery, Problem> {
    let account: Name = params.need("account")?;
    let month = match params.get::<Month>("month")? {
        Some(month) => month,
        None => caller.current_month(&Scope::Account(account.clone())).await?,
    };
    let by = params.get("by")?.unwrap_or(SummaryBy::Service);
    Ok(BillQuery { by, ..BillQuery::new(account, month) })
}

pub(crate) async fn export(visit: Visit) -> Answer {
    csv_download("bill", visit.caller.bill_csv(&query(&visit).await?).await?)
}

pub(crate) async fn show(visit: Visit) -> Answer {
    let skip = visit.params.get("records")?.unwrap_or(0);
    let query = BillQuery { skip, records: ROWS, ..query(&visit).await? };
    let account = visit.caller.account_view(&query.account).await?;
    let bill = visit.caller.bill(&query).await?;
    let month = bill.month.days().first.format("%B %Y").to_string();
    let next = Some(u64::from(skip) + u64::from(ROWS)).filter(|next| *next < bill.record_count);
    let by = label(bill.by.as_str());
    let body = html! {
        (links::account_heading(&visit, &account))
        form.row.filters {
            (hidden("account", &bill.account))
            (input("Month", "month", "month", bill.month))
            (select("Summary by", "by", SummaryBy::WORDS.iter().map(|word| (word, label(word))), bill.by.as_str()))
            button { "Show" }
            a.button.end href=(visit.params.link("/console/bill.csv")) { "Export CSV" }
        }
        @for total in &bill.totals {
            dl.figures {
                (figure("Cost", money(total.cost, total.currency), &month))
                (figure("Due", money(total.amounts.due, total.currency), "after discounts"))
                (figure("Paid by coupon", money(total.amounts.coupon, total.currency), ""))
                (figure("Refunded", money(total.amounts.refunded, total.currency), ""))
            }
        }
        section.card {
            h2 { "Charges by " (bill.by.as_str()) }
            (table(&[&by, ">List price", ">Discount", ">Due", ">Refunded", ">Cost"], "Nothing was charged in this month.", html! {
                @for row in bill.summary.iter().take(MAX_SUMMARY_ROWS) { (summary_row(row)) }
            }))
            @if bill.summary.len() > MAX_SUMMARY_ROWS {
                p.muted { "These are the first " (MAX_SUMMARY_ROWS) " of " (count(bill.summary.len(), "row")) ". The export has every charge." }
            }
        }
        (balances(&bill))
        section.card id="records" {
            header { h2 { "Transactions" } span.muted { (count(bill.record_count, "record")) } }
            (records(&bill))
            (links::pager_to(&visit, "records", next.map(|next| next.to_string())))
        }
    };
    layout::page(&visit, &format!("Bill for {month}"), body)
}

fn summary_row(SummaryRow { account, key, amounts, cost, currency, .. }: &SummaryRow) -> Markup {
    html! {
        tr {
            td {
                (key.as_deref().unwrap_or("Other"))
                @if let Some(account) = account { " " span.muted { (account) } }
            }
            @for amount in [amounts.list, amounts.discount, amounts.due, amounts.refunded] { (amount_cell(amount)) }
            td.number { (money(*cost, currency)) }
        }
    }
}

fn balances(bill: &Bill) -> Markup {
    let columns = bill.balance_columns();
    let moves: Vec<_> = columns.iter().map(|(title, _)| format!(">{title}")).collect();
    let moves = moves.iter().map(String::as_str);
    let titles: Vec<_> = ["Account"].into_iter().chain(moves).chain([">Closing"]).collect();
    html! {
        section.card {
            h2 { "Balances" }
            (table(&titles, "", html! {
                @for it in &bill.balances {
                    tr {
                        td { (links::account(&it.account)) }
                        @for (_, amount) in &columns { (amount_cell(amount(it))) }
                        td.number { (money(it.closing, it.currency)) }
                    }
                }
            }))
        }
    }
}

fn records(bill: &Bill) -> Markup {
    let titles =
        ["Time", "?Account", "Kind", "Subscription", ">Cost", ">Moved in or out", ">Balance"];
    let rows = html! {
        @for it in &bill.records {
            tr {
                td.date { (minute(it.at)) }
                td.spare { (it.account) }
                td { (label(it.kind)) @for note in it.notes() { div.muted { (note) } } }
                td {
                    @if let Some(id) = &it.subscription { (links::subscription(&it.account, id)) }
                    @if let Some((plan, units)) = it.counted() { (units) " × " (plan) }
                }
                @for amount in [it.cost, it.transferred, it.balance] { (amount_cell(amount)) }
            }
        }
    };
    table(&titles, "No transactions.", rows)
}
