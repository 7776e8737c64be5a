//! Budgets, anomalies and idle meters.

use axum::http::Method;
use subledger_domain::Stamp;
use subledger_reports::anomalies::Anomalies;
use subledger_reports::budgets::Budgets;
use subledger_scheduler::costs::Checked;

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};

pub(super) fn routes() -> Vec<Route> {
    let routes = [
        Route::get("/v1/accounts/{account}/budgets", Access::Read, list_budgets)
            .named("list_budgets", "List budgets, with their cost so far and forecast")
            .returns::<Budgets>(),
        Route::new(Method::POST, "/v1/accounts/{account}/budgets/check", Access::Admin, check)
            .named("check_budgets", "Send the alerts, reports and anomalies that are due")
            .details("The scheduler does this by itself for accounts on the real clock.")
            .returns::<Checked>(),
        Route::get("/v1/accounts/{account}/anomalies", Access::Read, list_anomalies)
            .named("list_anomalies", "List unusual costs, and meters that are bound to nothing")
            .returns::<Anomalies>(),
    ];
    let as_of = || Param::optional::<Stamp>("as_of", "Leaves out what was charged later.");
    routes.map(|route| route.query([as_of()])).into()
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
