//! The double-entry books.

use axum::body::Body;
use axum::http::StatusCode;
use subledger_reports::journal::{LastDay, Letters, Selection};

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, content, json};
use crate::openapi::Schema;
use crate::problem::Problem;

const TEXT: &str = "text/plain; charset=utf-8";
const SLOW: &str = "It reads every event of the accounts that it covers.";

pub(super) fn routes() -> Vec<Route> {
    let month = Schema::object()
        .field("month", Schema::text(), "As in 2024-03.")
        .field("currency", Schema::text(), "An ISO 4217 code.")
        .field("revenue", Schema::decimal(), "Net of refunds.");
    let unicode = "Keeps the letters of all scripts in names. hledger then needs a UTF-8 locale.";
    let routes = [
        Route::get("/v1/journal", Access::Read, journal)
            .named("get_journal", "Download the journal, in hledger's format")
            .query([Param::optional("unicode", Schema::boolean(), unicode)])
            .returns_as(StatusCode::OK, TEXT, Schema::text()),
        Route::get("/v1/trial-balance", Access::Read, trial_balance)
            .named("get_trial_balance", "Sum the journal by account and currency")
            .returns(Schema::object().field("currencies", Schema::list(balance_schema()), "")),
        Route::get("/v1/revenue", Access::Read, revenue)
            .named("get_revenue", "Get the revenue of each month and currency")
            .returns(Schema::object().field("months", Schema::list(month), "")),
    ];
    let selecting = |route: Route| {
        route.details(SLOW).refuses(StatusCode::NOT_FOUND, "There is no such account.").query([
            Param::optional("account", Schema::name(), "Only this account and its members."),
            Param::optional("through", Schema::date(), "Ends the books with this day."),
        ])
    };
    routes.map(selecting).into()
}

fn balance_schema() -> Schema {
    let sides = |schema: Schema| {
        schema.field("debit", Schema::decimal(), "").field("credit", Schema::decimal(), "")
    };
    let row = sides(Schema::object().field("account", Schema::text(), "As in assets:cash."));
    sides(Schema::object().field("currency", Schema::text(), "An ISO 4217 code."))
        .field("accounts", Schema::list(row), "")
        .field("stated_balances", Schema::decimal(), "The customers' balances, by their events.")
        .field("balanced", Schema::boolean(), "Whether the postings lead to those balances.")
        .titled("TrialBalance", "The books in one currency.")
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
    json(&serde_json::json!({ "months": call.caller.revenue(selection(&call)?).await? }))
}
