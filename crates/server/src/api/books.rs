//! The double-entry books.

use axum::body::Body;
use axum::http::StatusCode;
use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::Name;
use subledger_reports::journal::{LastDay, Letters, MonthRevenue, Selection, TrialBalance};

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, content, json};
use crate::problem::Problem;

const TEXT: &str = "text/plain; charset=utf-8";
const DETAILS: &str = "It reads every event of the accounts that it covers.";

pub(super) fn routes() -> Vec<Route> {
    let unicode = "Keeps the letters of all scripts in names. hledger then needs a UTF-8 locale.";
    let routes = [
        Route::get("/v1/journal", Access::Read, journal)
            .named("get_journal", "Download the journal, in hledger's format")
            .query([Param::optional::<bool>("unicode", unicode)])
            .returns_text(TEXT),
        Route::get("/v1/trial-balance", Access::Read, trial_balance)
            .named("get_trial_balance", "Sum the journal by account and currency")
            .returns::<TrialBalance>(),
        Route::get("/v1/revenue", Access::Read, revenue)
            .named("get_revenue", "Get the revenue of each month and currency")
            .returns::<Revenue>(),
    ];
    let selecting = |route: Route| {
        route.details(DETAILS).refuses(StatusCode::NOT_FOUND, "There is no such account.").query([
            Param::optional::<Name>("account", "Only this account and its members."),
            Param::optional::<NaiveDate>("through", "Ends the books with this day."),
        ])
    };
    routes.map(selecting).into()
}

#[derive(Serialize, JsonSchema)]
#[schemars(inline)]
struct Revenue {
    months: Vec<MonthRevenue>,
}

fn selection(call: &Call) -> Result<Selection, Problem> {
    let (account, through) = (call.query("account")?, call.query::<LastDay>("through")?);
    Ok(Selection { account, through, without_members: false })
}

async fn journal(call: Call) -> Answer {
    let letters =
        if call.query("unicode")? == Some(true) { Letters::Unicode } else { Letters::Ascii };
    let selection = selection(&call)?;
    let chunks = call.caller.journal(selection, letters).await?;
    Ok(content(StatusCode::OK, TEXT, Body::from_stream(chunks)))
}

async fn trial_balance(call: Call) -> Answer {
    json(&call.caller.trial_balance(selection(&call)?).await?)
}

async fn revenue(call: Call) -> Answer {
    json(&Revenue { months: call.caller.revenue(selection(&call)?).await? })
}
