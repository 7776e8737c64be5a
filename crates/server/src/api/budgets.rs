//! Budgets, anomalies and idle meters.

use axum::http::Method;
use subledger_domain::{BudgetBasis, BudgetPeriod, ReportSchedule};

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};
use crate::openapi::Schema;

pub(super) fn routes() -> Vec<Route> {
    let budgets = moment().field("budgets", Schema::list(budget_schema()), "");
    let anomalies = moment()
        .field("alerts_enabled", Schema::boolean(), "Whether anomalies are sent out.")
        .field("prepaid_percent", Schema::decimal(), "The rise in prepaid cost that is let pass.")
        .field("anomalies", Schema::list(anomaly_schema()), "")
        .field("idle", Schema::list(idle_schema()), "The 1,000 dearest that are idle now.")
        .field("idle_count", Schema::count(), "How many are idle, listed or not.");
    let sent =
        Schema::object().field("type", Schema::text(), "").field("subject", Schema::text(), "");
    let checked = Schema::object()
        .field("as_of", Schema::time(), "")
        .field("sent", Schema::list(sent), "Only what no earlier check had sent.")
        .field("problems", Schema::list(Schema::text()), "What could not be worked out.");
    let routes = [
        Route::get("/v1/accounts/{account}/budgets", Access::Read, list_budgets)
            .named("list_budgets", "List budgets, with their cost so far and forecast")
            .returns(budgets),
        Route::new(Method::POST, "/v1/accounts/{account}/budgets/check", Access::Admin, check)
            .named("check_budgets", "Send the alerts, reports and anomalies that are due")
            .details("The scheduler does this by itself for accounts on the real clock.")
            .returns(checked),
        Route::get("/v1/accounts/{account}/anomalies", Access::Read, list_anomalies)
            .named("list_anomalies", "List unusual costs, and meters that are bound to nothing")
            .returns(anomalies),
    ];
    let as_of = || Param::optional("as_of", Schema::stamp(), "Leaves out what was charged later.");
    routes.map(|route| route.query([as_of()])).into()
}

fn moment() -> Schema {
    Schema::object()
        .field("account", Schema::name(), "")
        .field("currency", Schema::text(), "An ISO 4217 code.")
        .field("as_of", Schema::time(), "")
}

fn budget_schema() -> Schema {
    let decimals = || Schema::list(Schema::decimal());
    let threshold = Schema::object().field("on", Schema::word(&["actual", "forecast"]), "").field(
        "percent",
        Schema::decimal(),
        "",
    );
    let standing = Schema::object()
        .field("first_day", Schema::date(), "")
        .field("last_day", Schema::date(), "")
        .field("amount", Schema::decimal().or_null(), "Null if it follows a period with no cost.")
        .field("actual", Schema::decimal(), "")
        .field("actual_percent", Schema::decimal().or_null(), "")
        .field("forecast", Schema::decimal(), "For the whole period.")
        .field("forecast_percent", Schema::decimal().or_null(), "")
        .field("exceeded", Schema::list(threshold), "The thresholds that it is above.");
    Schema::object()
        .field("budget", Schema::name(), "")
        .field("period", Schema::word(BudgetPeriod::WORDS), "")
        .field("amount", Schema::decimal().or_null(), "")
        .field("amounts", decimals(), "")
        .field("follow_last", Schema::boolean(), "")
        .field("first_day", Schema::date(), "")
        .field("last_day", Schema::date().or_null(), "")
        .field("basis", Schema::word(BudgetBasis::WORDS), "")
        .field("filter", Schema::map(Schema::list(Schema::text())), "")
        .field("alert_actual", decimals(), "")
        .field("alert_forecast", decimals(), "")
        .field("report", Schema::word(ReportSchedule::WORDS).or_null(), "")
        .field("current", standing.or_null(), "Null outside its periods, or with a problem.")
        .field("problem", Schema::text().or_null(), "Why its costs cannot be worked out.")
        .titled("Budget", "What `set_budget` defined, and how it stands.")
}

fn anomaly_schema() -> Schema {
    let contributor = Schema::object()
        .field("subscription", Schema::name(), "")
        .field("cost", Schema::decimal(), "")
        .field("usual", Schema::decimal(), "Its mean daily cost, or that of last month's days.");
    Schema::object()
        .field("billing", Schema::word(&["usage", "prepaid"]), "")
        .field("first_day", Schema::date(), "")
        .field("last_day", Schema::date(), "")
        .field("cost", Schema::decimal(), "")
        .field("expected", Schema::decimal(), "The top of the range, or last month's cost.")
        .field("excess", Schema::decimal(), "")
        .field("excess_percent", Schema::decimal().or_null(), "Null if nothing was expected.")
        .field("severity", Schema::word(&["minor", "major", "critical"]), "")
        .field("subscriptions", Schema::list(contributor), "Those whose cost rose most.")
        .titled("Anomaly", "A day's use, or a month's prepaid cost so far, that is out of line.")
}

fn idle_schema() -> Schema {
    Schema::object()
        .field("subscription", Schema::name(), "")
        .field("plan", Schema::name(), "")
        .field("quantity", Schema::decimal(), "")
        .field("hourly", Schema::decimal(), "The list price of an hour of the whole quantity.")
        .field("started_at", Schema::time(), "")
        .titled("IdleMeter", "A meter that is being charged and is bound to nothing.")
}

async fn list_budgets(call: Call) -> Answer {
    json(&call.caller.budgets(&call.account()?, call.stamp("as_of")?).await?)
}

async fn list_anomalies(call: Call) -> Answer {
    json(&call.caller.anomalies(&call.account()?, call.stamp("as_of")?).await?)
}

async fn check(call: Call) -> Answer {
    json(&call.caller.check_costs(&call.account()?, call.stamp("as_of")?).await?)
}
