//! Costs over time, by any grouping: of one account with its members, or of the whole ledger.

use std::cmp::Reverse;
use std::collections::HashMap;

use chrono::NaiveDate;
use maud::{Markup, html};
use rust_decimal::Decimal;
use subledger_domain::calendar::{days_on, months_on};
use subledger_domain::{Days, Dimension, Name};
use subledger_reports::export::costs_csv;
use subledger_reports::{Basis, CostQuery, CostRow, CostTotal, Costs, Interval, Scope};
use subledger_server::{Answer, Problem, csv_download};

use super::ROWS;
use crate::gate::Visit;
use crate::parts::chart::{Chart, MAX_SERIES, Period, Series};
use crate::parts::fields::{hidden, input, select};
use crate::parts::text::{count, label, number};
use crate::parts::widgets::{amount_cell, table};
use crate::parts::{layout, links};

/// The group of the costs that have no value in the dimension.
const NONE: &str = "(none)";
const MAX_EVENTS_UNASKED: u64 = 20_000;

/// The account that is asked for, or else the one that the key is limited to, and its costs.
async fn load(
    Visit { console, caller, params, .. }: &Visit,
) -> Result<(Option<Name>, Costs), Problem> {
    let account = params.get::<Name>("account")?.or(caller.scope().cloned());
    let scope = account.clone().map_or(Scope::Ledger, Scope::Family);
    let month = caller.current_month(&scope).await?.days();
    let days = Days {
        first: params.get("from")?.unwrap_or(months_on(month.first, -5, 1)),
        last: params.get("to")?.unwrap_or(month.last),
    };
    let group = match params.get("tag")? {
        Some(key) => Dimension::Tag(key),
        None => params.get("group")?.unwrap_or(Dimension::Service),
    };
    let query = CostQuery {
        basis: params.get("basis")?.unwrap_or(Basis::Original),
        interval: if params.text("interval") == Some("day") {
            Interval::Day
        } else {
            Interval::Month
        },
        group_by: vec![group],
        ..CostQuery::new(scope, days)
    };
    let _permit = console.app.folding_permit().await?;
    Ok((account, caller.costs(&query).await?))
}

pub(crate) async fn export(visit: Visit) -> Answer {
    let mut file = Vec::new();
    costs_csv(&load(&visit).await?.1, &mut file).map_err(Problem::internal)?;
    csv_download("costs", file)
}

/// Asks first, so that a click in the menu never sets off a long pass over the log.
fn choice(events: u64) -> Markup {
    html! {
        header.title { h1 { "Costs" } }
        form.card.row {
            label { "Account" input name="account" required; }
            button.primary { "Show its costs" }
        }
        p.muted {
            "This ledger has " (count(events, "event")) ", so " a href="?interval=month" { "the costs of all accounts" }
            " take a while. If that page runs out of time, use " code { "subledger costs" } "."
        }
    }
}

pub(crate) async fn show(visit: Visit) -> Answer {
    let is_asked = ["account", "interval"].iter().any(|name| visit.params.text(name).is_some());
    if !is_asked && visit.caller.scope().is_none() {
        let events = visit.caller.event_count().await?;
        if events > MAX_EVENTS_UNASKED {
            return layout::page(&visit, "Costs", choice(events));
        }
    }
    let (account, costs) = load(&visit).await?;
    let mut dimensions = Dimension::PLAIN.to_vec();
    let mut heading = html! { header.title { h1 { "Costs" } p.muted { "What all accounts were charged. Each account has its own bill, costs and budgets." } } };
    if let Some(account) = &account {
        heading = links::account_heading(&visit, &visit.caller.account_view(account).await?);
        let categories = visit.caller.cost_categories(account).await?;
        dimensions.extend(categories.into_iter().map(|(name, _)| Dimension::Category(name)));
    }
    let given = |name| visit.params.text(name).unwrap_or_default();
    let body = html! {
        (heading)
        form.row.filters {
            @if let Some(account) = &account { (hidden("account", account)) }
            (input("From", "date", "from", costs.from))
            (input("To", "date", "to", costs.to))
            (select("Each", "interval", [("month", "Month"), ("day", "Day")], given("interval")))
            (select("Cost", "basis", [Basis::Original, Basis::Amortised].map(|it| (it, label(it))), costs.basis))
            (select("Group by", "group", dimensions.iter().map(|it| (it, label(it))), visit.params.text("group").unwrap_or("service")))
            (input("Or by tag", "text", "tag", given("tag")))
            button { "Show" }
            a.button.end href=(visit.params.link("/console/costs.csv")) { "Export CSV" }
        }
        @if costs.rows.is_empty() { section.card { p.empty { "Nothing was charged on these days." } } }
        @else { @for total in &costs.totals { (in_currency(&costs, total)) } }
    };
    layout::page(&visit, "Costs", body)
}

fn group_of(row: &CostRow) -> Option<&str> {
    row.group.first()?.as_deref()
}

fn in_currency(costs: &Costs, total: &CostTotal) -> Markup {
    let rows: Vec<_> = costs.rows.iter().filter(|row| row.currency == total.currency).collect();
    let mut sums = HashMap::<_, Decimal>::new();
    rows.iter().for_each(|row| *sums.entry(group_of(row)).or_default() += row.cost);
    let mut groups: Vec<_> = sums.into_iter().collect();
    groups.sort_by_key(|(group, cost)| (Reverse(*cost), *group));
    let dimension = costs.group_by.first().map(ToString::to_string).unwrap_or_default();
    let title = format!("{} cost by {dimension}", label(costs.basis));
    let share = |cost: Decimal| {
        Some(format!("{:.1}%", (cost.checked_div(total.cost)? * Decimal::ONE_HUNDRED).round_dp(1)))
    };
    html! {
        section.card {
            header { h2 { (title) } span.muted { (number(total.cost)) " " (total.currency) " in all" } }
            (chart(costs, title.clone(), &rows, &groups).draw())
        }
        section.card {
            (table(&[&label(&dimension), ">Share", &format!(">Cost in {}", total.currency)], "Nothing was charged.", html! {
                @for (group, cost) in groups.iter().take(ROWS as usize) {
                    tr { td { (group.unwrap_or(NONE)) } td.number.muted { (share(*cost).unwrap_or_default()) } (amount_cell(*cost)) }
                }
            }))
            @if groups.len() > ROWS as usize {
                p.muted { "These are the dearest of " (count(groups.len(), "group")) ". The export has them all." }
            }
        }
    }
}

/// The dearest groups have a colour each, and the others share the last.
fn chart(
    costs: &Costs,
    title: String,
    rows: &[&CostRow],
    groups: &[(Option<&str>, Decimal)],
) -> Chart {
    let by_day = costs.interval == Interval::Day;
    let first = if by_day { costs.from } else { Days::month_of(costs.from).first };
    let next =
        |day: &NaiveDate| Some(if by_day { days_on(*day, 1) } else { months_on(*day, 1, 1) });
    let starts: Vec<_> =
        std::iter::successors(Some(first), next).take_while(|day| *day <= costs.to).collect();
    let named = &groups[..if groups.len() > MAX_SERIES { MAX_SERIES - 1 } else { groups.len() }];
    let names = named.iter().map(|(group, _)| group.unwrap_or(NONE));
    let names = names.chain((named.len() < groups.len()).then_some("All others"));
    let mut series: Vec<_> = names
        .map(|name| Series { name: name.into(), amounts: vec![Decimal::ZERO; starts.len()] })
        .collect();
    for row in rows {
        let colour = named.iter().position(|it| it.0 == group_of(row)).unwrap_or(named.len());
        if let Ok(place) = starts.binary_search(&row.period) {
            series[colour].amounts[place] += row.cost;
        }
    }
    let periods =
        starts.into_iter().map(if by_day { Period::day } else { Period::month }).collect();
    Chart { title, periods, series }
}
