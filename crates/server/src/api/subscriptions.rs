//! Reading subscriptions.

use axum::http::StatusCode;
use serde::Serialize;
use subledger_domain::{Billing, Mode, Name, Status};
use subledger_queries::subscriptions::{AccountSubscription, SubscriptionFilter};
use subledger_queries::view::SubscriptionView;

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, CSV, Call, Param, Route, csv_download, json};
use crate::openapi::Schema;
use crate::problem::Problem;

pub(super) fn routes() -> Vec<Route> {
    let subscription = subscription_fields()
        .field("account", Schema::name(), "")
        .titled("Subscription", "A prepaid subscription, a support plan or a meter.");
    let across_accounts = |route: Route| {
        route
            .query([Param::optional("account", Schema::name(), "Only those of this account.")])
            .query(filter_params())
            .refuses(StatusCode::NOT_FOUND, "The account does not exist.")
    };
    vec![
        across_accounts(Route::get("/v1/subscriptions", Access::Read, list))
            .named("list_subscriptions", "List subscriptions")
            .query(paging_params())
            .returns(page_schema(subscription.clone())),
        across_accounts(Route::get("/v1/subscriptions.csv", Access::Read, export))
            .named("export_subscriptions", "Export subscriptions as CSV")
            .details("All that match, in UTF-8. Text that looks like a formula gets a leading `'`.")
            .returns_as(StatusCode::OK, CSV, Schema::text()),
        Route::get("/v1/accounts/{account}/subscriptions", Access::Read, list_of_account)
            .named("list_account_subscriptions", "List an account's subscriptions")
            .query(filter_params())
            .query(paging_params())
            .returns(page_schema(subscription.clone())),
        Route::get("/v1/accounts/{account}/subscriptions/{subscription}", Access::Read, get)
            .named("get_subscription", "Get a subscription")
            .returns(subscription),
    ]
}

pub(super) fn subscription_fields() -> Schema {
    let time = || Schema::time().or_null();
    Schema::object()
        .field("subscription", Schema::name(), "")
        .field("plan", Schema::name(), "")
        .field("quantity", Schema::decimal(), "")
        .field("service", Schema::name().or_null(), "")
        .field("billing", Schema::word(Billing::WORDS), "")
        .field("status", Schema::word(Status::WORDS), "")
        .field("started_at", Schema::time(), "")
        .field("expires_at", time(), "The last second that is paid for.")
        .field("renewal_mode", Schema::word(Mode::WORDS).or_null(), "")
        .field("renews_at", time(), "The next attempt at auto-renewal.")
        .field("freezes_at", time(), "While it is expired or overdue.")
        .field("releases_at", time(), "While it is expired, overdue or frozen.")
        .field("bound_to", Schema::name().or_null(), "")
        .field("project", Schema::text().or_null(), "A cost label.")
        .field("region", Schema::text().or_null(), "A cost label.")
        .field("tags", Schema::map(Schema::text()), "Cost labels.")
}

fn filter_params() -> [Param; 5] {
    let days = Schema::between(0, u16::MAX.into());
    [
        Param::optional("status", Schema::word(Status::WORDS), "Only those with this status."),
        Param::optional("renewal_mode", Schema::word(Mode::WORDS), "Only those in this mode."),
        Param::optional("billing", Schema::word(Billing::WORDS), "Only those billed this way."),
        Param::optional("plan", Schema::name(), "Only those on this plan."),
        Param::optional("expires_within_days", days, "Only running ones that expire so soon."),
    ]
}

fn filter(call: &Call, account: Option<Name>) -> Result<SubscriptionFilter, Problem> {
    Ok(SubscriptionFilter {
        account,
        status: call.query("status")?,
        billing: call.query("billing")?,
        renewal_mode: call.query("renewal_mode")?,
        plan: call.query("plan")?,
        expires_within_days: call.query("expires_within_days")?,
        ..SubscriptionFilter::default()
    })
}

#[derive(Serialize)]
struct Shown<'a> {
    account: &'a Name,
    #[serde(flatten)]
    subscription: SubscriptionView,
}

fn show(row: &AccountSubscription) -> Shown<'_> {
    Shown { account: &row.account, subscription: SubscriptionView::of(&row.subscription) }
}

async fn list(call: Call) -> Answer {
    page(&call, call.query("account")?).await
}

async fn list_of_account(call: Call) -> Answer {
    page(&call, Some(call.account()?)).await
}

async fn page(call: &Call, account: Option<Name>) -> Answer {
    json(&call.caller.subscriptions(&filter(call, account)?, &call.paging()?).await?.shown(show))
}

async fn get(call: Call) -> Answer {
    json(&show(&call.caller.subscription(&call.account()?, &call.path("subscription")?).await?))
}

async fn export(call: Call) -> Answer {
    let filter = filter(&call, call.query("account")?)?;
    let chunks = call.caller.export_subscriptions(filter).await?;
    csv_download("subscriptions", axum::body::Body::from_stream(chunks))
}
