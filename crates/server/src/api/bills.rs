//! Monthly bills, in four forms.

use axum::http::StatusCode;
use subledger_domain::{Billing, ChargeKind, Name};
use subledger_reports::{BillQuery, BillRecord, Scope, SummaryBy, export};

use crate::auth::Access;
use crate::http::{Answer, CSV, Call, HTML, Param, Route, content, csv_download, json};
use crate::openapi::Schema;
use crate::problem::Problem;

pub(super) fn routes() -> Vec<Route> {
    let of_month = |route: Route| route.query([month_param(), members_param()]);
    let by = |doc| Param::optional("by", Schema::word(SummaryBy::WORDS), doc);
    let listing = || {
        let count = Schema::between(0, BillQuery::MAX_RECORDS);
        [
            by("What the summary adds up by. Default `subscription`."),
            Param::optional("records", count, "The most records to list. Default 10000."),
            Param::optional("skip", Schema::count(), "How many records to pass over first."),
        ]
    };
    let issuer = "The seller's name. Default the catalog's name.";
    vec![
        of_month(Route::get("/v1/accounts/{account}/bill", Access::Read, get))
            .named("get_bill", "Get a month's bill")
            .query(listing())
            .returns(bill_schema()),
        of_month(Route::get("/v1/accounts/{account}/bill.html", Access::Read, print))
            .named("print_bill", "Get a month's bill as a statement to print")
            .query(listing())
            .returns_as(StatusCode::OK, HTML, Schema::text()),
        of_month(Route::get("/v1/accounts/{account}/bill.csv", Access::Read, download))
            .named("export_bill", "Export a month's records as CSV")
            .query([by("Gives this summary instead of the records.")])
            .returns_as(StatusCode::OK, CSV, Schema::text()),
        of_month(Route::get("/v1/accounts/{account}/focus.csv", Access::Read, focus))
            .named("export_focus", "Export a month in FOCUS 1.2")
            .query([Param::optional("issuer", Schema::name(), issuer)])
            .returns_as(StatusCode::OK, CSV, Schema::text()),
    ]
}

fn month_schema() -> Schema {
    Schema::text().with("pattern", "^[0-9]{4}-[0-9]{2}$")
}

pub(super) fn month_param() -> Param {
    Param::optional("month", month_schema(), "Such as `2024-03`. Default the current one.")
}

pub(super) fn members_param() -> Param {
    Param::optional("members", Schema::boolean(), "Whether its members count. Default true.")
}

fn with_amounts(object: Schema) -> Schema {
    let fields = [
        ("list", "The list price."),
        ("discount", ""),
        ("truncated", "What the cut to the minor unit dropped."),
        ("due", "`list` − `discount` − `truncated`."),
        ("coupon", "The part of `due` that a coupon paid."),
        ("external", "The part of `due` that was collected elsewhere."),
        ("refunded", "What went back to the balance."),
        ("coupon_returned", "What went back to coupons."),
        ("cost", "`due` − `refunded` − `coupon_returned`."),
    ];
    let object = object.field("currency", Schema::text(), "").field(
        "seconds",
        Schema::integer(),
        "The time that meters ran.",
    );
    fields.into_iter().fold(object, |it, (name, doc)| it.field(name, Schema::decimal(), doc))
}

fn record_schema() -> Schema {
    let (name, text) = (|| Schema::name().or_null(), || Schema::text().or_null());
    let record = Schema::object()
        .field("account", Schema::name(), "")
        .field("seq", Schema::count(), "The event that it comes from.")
        .field("at", Schema::time(), "")
        .field("kind", Schema::word(&[ChargeKind::WORDS, &BillRecord::TRANSFERS].concat()), "")
        .field("subscription", name(), "")
        .field("billing", Schema::word(Billing::WORDS).or_null(), "")
        .field("service", name(), "")
        .field("plan", name(), "")
        .field("quantity", Schema::decimal().or_null(), "")
        .field("from", Schema::time().or_null(), "The start of the time that it pays for.")
        .field("until", Schema::time().or_null(), "Its end, which is not included.")
        .field("order", name(), "")
        .field("reference", text(), "")
        .field("project", text(), "")
        .field("region", text(), "")
        .field("tags", Schema::map(Schema::text()), "");
    with_amounts(record)
        .field("transferred", Schema::decimal(), "A top-up or, if negative, a withdrawal.")
        .field("balance", Schema::decimal(), "The account's balance after it.")
        .titled("BillRecord", "A charge, a refund, a top-up or a withdrawal.")
}

fn bill_schema() -> Schema {
    let owner = Schema::object()
        .field("account", Schema::name(), "")
        .field("name", Schema::text().or_null(), "")
        .field("currency", Schema::text(), "")
        .field("zone", Schema::text(), "");
    let balance = (["opening", "topped_up", "withdrawn", "paid", "refunded", "closing"]
        .into_iter())
    .fold(owner, |it, name| it.field(name, Schema::decimal(), ""))
    .titled("BillBalance", "From a month's opening balance to its closing one.");
    let sums = Schema::object()
        .field("account", Schema::name().or_null(), "By subscription, whose it is.")
        .field("key", Schema::text().or_null(), "What it adds up.");
    let sums = with_amounts(sums).titled("BillSums", "`list` and `discount` are rounded here.");
    Schema::object()
        .field("account", Schema::name(), "")
        .field("month", month_schema(), "")
        .field("balances", Schema::list(balance), "The account's, then each member's.")
        .field("by", Schema::word(SummaryBy::WORDS), "")
        .field("summary", Schema::list(sums.clone()), "")
        .field("totals", Schema::list(sums), "One for each currency.")
        .field("records", Schema::list(record_schema()), "Account by account, in order.")
        .field("record_count", Schema::count(), "How many the month has, listed or not.")
        .titled("Bill", "What was charged and refunded in a month.")
}

async fn query(call: &Call) -> Result<BillQuery, Problem> {
    let account = call.account()?;
    let month = match call.query("month")? {
        Some(month) => month,
        None => call.caller.current_month(&Scope::Account(account.clone())).await?,
    };
    let usual = BillQuery::new(account, month);
    Ok(BillQuery {
        members: call.query("members")?.unwrap_or(usual.members),
        by: call.query("by")?.unwrap_or(usual.by),
        skip: call.query("skip")?.unwrap_or(usual.skip),
        records: call.query("records")?.unwrap_or(usual.records),
        ..usual
    })
}

async fn get(call: Call) -> Answer {
    json(&call.caller.bill(&query(&call).await?).await?)
}

async fn print(call: Call) -> Answer {
    let bill = call.caller.bill(&query(&call).await?).await?;
    Ok(content(StatusCode::OK, HTML, export::bill_html(&bill)))
}

async fn download(call: Call) -> Answer {
    let query = query(&call).await?;
    if call.query::<SummaryBy>("by")?.is_none() {
        return csv_download("bill", call.caller.bill_csv(&query).await?);
    }
    let (bill, mut file) = (call.caller.bill(&query).await?, Vec::new());
    export::summary_csv(&bill, &mut file).map_err(Problem::internal)?;
    csv_download("bill-summary", file)
}

async fn focus(call: Call) -> Answer {
    let (query, issuer) = (query(&call).await?, call.query::<Name>("issuer")?);
    csv_download("focus", call.caller.focus_csv(&query, issuer.as_ref()).await?)
}
