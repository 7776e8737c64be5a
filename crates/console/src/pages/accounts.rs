//! The list of accounts.

use maud::html;
use subledger_queries::accounts::AccountFilter;
use subledger_queries::view::AccountView;
use subledger_server::Answer;

use super::ROWS;
use crate::gate::Visit;
use crate::parts::fields::{hidden, input, select};
use crate::parts::text::day;
use crate::parts::widgets::{money, table};
use crate::parts::{layout, links};

pub(crate) async fn show(visit: Visit) -> Answer {
    let params = &visit.params;
    let filter = AccountFilter {
        search: params.get("search")?,
        parent: params.get("parent")?,
        in_arrears: params.get("arrears")?,
        ..AccountFilter::default()
    };
    let page = visit.caller.accounts(&filter, &params.paging("list", ROWS)?).await?;
    let standings = [("", "Any"), ("true", "In arrears"), ("false", "In good standing")];
    let body = html! {
        header.title {
            h1 { "Accounts" }
            @if let Some(parent) = &filter.parent { p.muted { "The members of " (links::account(parent)) } }
        }
        form.row.filters role="search" {
            @if let Some(parent) = &filter.parent { (hidden("parent", parent)) }
            (input("Name", "search", "search", params.text("search").unwrap_or_default()))
            (select("Standing", "arrears", standings, params.text("arrears").unwrap_or_default()))
            button { "Search" }
        }
        section.card id="list" {
            (table(&["Name", "?Account", "?Member of", "?Latest event", ">Balance"], "No account matches.", html! {
                @for it in page.items.iter().filter_map(AccountView::of) {
                    tr {
                        td {
                            a href=(links::of_account("/console/account", &it.account)) { (links::display_name(&it)) }
                            @if it.in_arrears { " " span.badge.bad { "In arrears" } }
                        }
                        td.muted.spare { (it.account) }
                        td.muted.spare { @if let Some(parent) = &it.parent { (parent) } }
                        td.date.spare { (day(it.at.date())) }
                        td.number { (money(it.balance, it.currency)) }
                    }
                }
            }))
            (links::pager(&visit, "list", &page))
        }
    };
    layout::page(&visit, "Accounts", body)
}
