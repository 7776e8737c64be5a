//! The first page: money held, what is about to happen, and what has gone wrong.

use chrono::{DateTime, TimeDelta, Utc};
use maud::{Markup, html};
use subledger_domain::calendar::months_on;
use subledger_domain::{Currency, Mode};
use subledger_queries::Paging;
use subledger_queries::accounts::AccountFilter;
use subledger_queries::subscriptions::{AccountSubscription, SubscriptionFilter};
use subledger_queries::view::{AccountView, SubscriptionView};
use subledger_reports::Month;
use subledger_reports::journal::MonthRevenue;
use subledger_scheduler::Health;
use subledger_server::{Access, Answer};

use crate::gate::Visit;
use crate::parts::chart::{Chart, Period, Series};
use crate::parts::text::{self, count, number};
use crate::parts::widgets::{figure, money, status, table};
use crate::parts::{layout, links, subscriptions};
use crate::revenue::Revenue;

const ROWS: u32 = 6;
/// A scheduler that is later than this is shown as behind.
const MAX_SCHEDULER_LAG: TimeDelta = TimeDelta::minutes(2);

pub(crate) async fn show(visit: Visit) -> Answer {
    let caller = &visit.caller;
    let soon = SubscriptionFilter { expires_within_days: Some(30), ..Default::default() };
    let owing = AccountFilter { in_arrears: Some(true), ..Default::default() };
    let revenue = visit.console.revenue.get(caller).await;
    let balances = caller.balances().await?;
    let modes = caller.count_by_mode(&soon).await?;
    let coming = caller.by_expiry(&soon, &Paging::first(ROWS)).await?;
    let (failed, failed_count) = caller.failed_renewals(&Paging::first(ROWS)).await?;
    let arrears = caller.accounts(&owing, &Paging::first(ROWS)).await?;
    let automatic = modes.iter().find(|(mode, _)| *mode == Mode::Auto).map_or(0, |it| it.1);
    let owed = balances.iter().filter(|it| !it.owed.is_zero());
    let owed: Vec<_> = owed.map(|it| format!("{} {}", number(it.owed), it.currency)).collect();
    let owed = if owed.is_empty() { "Nothing".into() } else { owed.join(", ") };
    let body = html! {
        header.title.split {
            h1 { "Overview" }
            @if visit.may(Access::ReadAll) { (scheduler(visit.console.app.scheduler())) }
        }
        @if balances.is_empty() {
            p.note { "This ledger has no accounts yet. " code { "subledger apply" } " and the HTTP API open them." }
        }
        dl.figures {
            @for it in &balances {
                (figure("Balances held", money(it.held, &it.currency), format!("in {}", count(it.accounts, "account"))))
            }
            (figure("Expiring in 30 days", number(modes.iter().map(|it| it.1).sum::<i64>()), format!("{} on automatic renewal", number(automatic))))
            (figure("Failed renewals", number(failed_count), "still not renewed"))
            (figure("Accounts in arrears", number(balances.iter().map(|it| it.in_arrears).sum::<i64>()), format!("{owed} owed in all")))
        }
        (revenue_section(revenue.as_deref()))
        div.columns {
            section.card {
                header { h2 { "Renewals coming" } a href="/console/renewals?days=30" { "All renewals" } }
                (table(&["Account", "Subscription", "Expires", "?Renewal"], "Nothing expires in the next 30 days.", html! {
                    @for row in &coming.items {
                        tr { (expiring(row)) td.date.spare { (row.subscription.renewal_mode().map(text::mode).unwrap_or_default()) } }
                    }
                }))
            }
            div {
                section.card {
                    header { h2 { "Failed renewals" } a href="/console/failed-renewals" { "All failed" } }
                    (table(&["Account", "Subscription", "Expires", "?Status"], "No renewal has failed.", html! {
                        @for row in &failed.items { tr { (expiring(row)) td.spare { (status(row.subscription.status)) } } }
                    }))
                }
                section.card {
                    header { h2 { "In arrears" } a href="/console/accounts?arrears=true" { "All in arrears" } }
                    (table(&["Account", ">Balance"], "No account is in arrears.", html! {
                        @for it in arrears.items.iter().filter_map(AccountView::of) {
                            tr { td { (links::account(&it.account)) } td.number { (money(it.balance, it.currency)) } }
                        }
                    }))
                }
            }
        }
    };
    layout::page(&visit, "Overview", body)
}

fn expiring(row: &AccountSubscription) -> Markup {
    html! {
        td { (links::account(&row.account)) }
        td { (links::subscription(&row.account, &row.subscription.id)) }
        td.date { (subscriptions::expiry(&SubscriptionView::of(&row.subscription))) }
    }
}

fn scheduler(health: Option<&Health>) -> Markup {
    let Some(report) = health.map(Health::report) else {
        return html! { p.muted { span.badge.plain { "No scheduler in this process" } } };
    };
    let Some(since) = report.last_pass_at.map(|at| Utc::now() - at) else {
        return html! { p.muted { span.badge.warn { "Scheduler has made no pass yet" } } };
    };
    let is_behind = since > MAX_SCHEDULER_LAG
        || TimeDelta::from_std(report.lag).unwrap_or(TimeDelta::MAX) > MAX_SCHEDULER_LAG;
    html! {
        p.muted {
            @if report.accounts_set_aside > 0 {
                span.badge.bad { "Scheduler has set " (count(report.accounts_set_aside, "account")) " aside" }
            } @else if is_behind {
                span.badge.warn { "Scheduler is behind" }
            } @else {
                span.badge.good { "Scheduler on time" }
            }
            " Last pass " (number(since.num_seconds())) " s ago, lag " (number(report.lag.as_secs())) " s"
        }
    }
}

fn revenue_section(revenue: Option<&Revenue>) -> Markup {
    let note = |text: &str| html! { section.card { h2 { "Monthly revenue" } p.empty { (text) } } };
    let (months, at) = match revenue {
        None => return note("It is being worked out from the log. Reload in a moment."),
        Some(Revenue { months: Err(problem), .. }) => {
            return note(&text::sentence(&problem.message));
        }
        Some(Revenue { months: Ok(months), .. }) if months.is_empty() => {
            return note("Nothing has been earned yet.");
        }
        Some(Revenue { months: Ok(months), at }) => (months, *at),
    };
    let mut currencies: Vec<_> = months.iter().map(|it| it.currency).collect();
    currencies.sort_by_key(|currency| currency.code());
    currencies.dedup();
    html! {
        @for currency in currencies {
            section.card {
                header {
                    h2 { "Monthly revenue in " (currency) }
                    span.muted { "Earned up to " (at.format("%-d %b, %H:%M UTC")) ", net of refunds" }
                }
                (last_year(months, currency, at).draw())
            }
        }
    }
}

fn last_year(months: &[MonthRevenue], currency: Currency, now: DateTime<Utc>) -> Chart {
    let today = now.date_naive();
    let firsts: Vec<_> = (-11..=0).map(|back| months_on(today, back, 1)).collect();
    let earned = |month: String| {
        let found = months.iter().find(|it| it.currency == currency && it.month == month);
        found.map_or(currency.zero(), |it| it.revenue)
    };
    let amounts = firsts.iter().map(|day| earned(Month::of(*day).to_string())).collect();
    Chart {
        title: format!("Revenue by month in {currency}"),
        periods: firsts.into_iter().map(Period::month).collect(),
        series: vec![Series { name: "Revenue".into(), amounts }],
    }
}
