//! What is refused on the way in, and how a command is dated.

use serde_json::json;

use super::manual::book_for;
use super::*;

fn open(clock: &str) -> Book {
    let mut book = book_for("");
    let open = json!({"account": "a", "type": "open_account", "catalog": "cloud", "clock": clock,
        "at": "2026-01-01T00:00:00Z", "credit_limit": "1000"});
    assert_eq!(send(&mut book, &open.to_string())["ok"], true);
    book
}

fn command(fields: &str) -> String {
    format!(r#"{{"account":"a",{fields}}}"#)
}

#[test]
fn bad_input_is_invalid_and_names_its_cause() {
    let mut book = open("manual");
    for (fields, cause) in [
        (r#""type":"top_up","amount":1e29"#, "`amount`: must be below 10^15"),
        (r#""type":"top_up","amount":"1000000000000000""#, "`amount`: must be below 10^15"),
        (r#""type":"top_up","amount":1e-2000000000"#, "`amount`: has more than 10"),
        (r#""type":"top_up","amount":"1,5""#, "`amount`: must be a decimal"),
        (r#""type":"top_up","amount":0"#, "`amount` must be above 0"),
        (r#""type":"top_up","amuont":"1""#, "`amuont` is not a field of top_up"),
        (r#""type":"top_up","amount":"1","amount":"2""#, "`amount` is given twice"),
        (r#""type":"top_up","amount":"1","reference":"a\u0000""#, "`reference`: must not hold"),
        (
            r#""type":"top_up","amount":"1","at":"9999-01-01T00:00:00Z""#,
            "`at`: must be in the years",
        ),
        (r#""type":"top_up","amount":"1","at":"soon""#, "`at`: must be a time"),
        (r#""type":"topup""#, "`type`: topup is not a command"),
        (r#""type":"subscribe","subscription":"","plan":"disk","term":"1m""#, "must not be empty"),
        (r#""type":"subscribe","subscription":"s","plan":"disk","term":"12m""#, "`term`"),
        (
            r#""type":"subscribe","subscription":"s","plan":"vm.large","term":"3y","quantity":9e14"#,
            "`quantity` times the price",
        ),
        (r#""type":"record_spend","amount":"1","date":"2020-01-01""#, "`date` must be from"),
    ] {
        let error = &send(&mut book, &command(fields))["error"];
        assert_eq!(error["code"], "invalid", "{fields}");
        assert!(error["message"].as_str().unwrap().contains(cause), "{fields}: {error}");
    }
    assert_eq!(book.log(&"a".parse().unwrap()).len(), 1);
}

#[test]
fn numbers_are_read_from_their_digits() {
    for (amount, balance) in [
        ("999999999999999.99", "999999999999999.99"),
        ("1.5e2", "150.00"),
        ("\"0.100\"", "0.10"),
        ("1200E-2", "12.00"),
    ] {
        let top_up = command(&format!(r#""type":"top_up","amount":{amount}"#));
        assert_eq!(send(&mut open("manual"), &top_up)["balance"], balance);
    }
}

#[test]
fn the_real_clock_limits_dates() {
    let mut book = open("real");
    let writer = Sender { role: Role::Writer, ..admin() };
    let mut top_up = |at: &str, now| {
        let input =
            Input::parse(&command(&format!(r#""type":"top_up","amount":"1"{at}"#))).unwrap();
        book.execute(input, &writer, now).result.err().map(|refusal| refusal.code)
    };
    assert_eq!(top_up(r#","at":"2026-06-01T10:59:59Z""#, now()), Some(Code::Invalid));
    assert_eq!(top_up(r#","at":"2026-06-01T12:00:01Z""#, now()), Some(Code::Invalid));
    assert_eq!(top_up(r#","at":"2026-06-01T11:00:00Z""#, now()), None);
    assert_eq!(top_up("", now()), None);
    assert_eq!(top_up("", now() - chrono::TimeDelta::minutes(5)), None, "the clock stepped back");
    verify(&book);
}

#[test]
fn an_account_goes_live_only_from_the_past() {
    let mut book = open("manual");
    let mut ahead = book.clone();
    assert_eq!(send(&mut book, &command(r#""type":"go_live""#))["ok"], true);
    send(&mut ahead, &command(r#""type":"top_up","amount":"1","at":"2030-01-01T00:00:00Z""#));
    assert_eq!(send(&mut ahead, &command(r#""type":"go_live""#))["error"]["code"], "invalid");
}

#[test]
fn a_later_catalog_prices_renewals_and_records_from_its_own_time() {
    let mut book = Book::default();
    let publish = |at: &str, price: u32| {
        json!({"type": "publish_catalog", "at": at, "catalog": {"name": "c", "currency": "USD",
            "plans": {"p": {"prepaid": {"1m": price}, "hourly": price}}}})
    };
    let on = |at: &str, fields: Value| {
        let mut case = json!({"account": "a", "at": format!("2023-01-02T{at}:00")});
        case.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
        case
    };
    let renew = |charged| json!({"type": "renew", "subscription": "s", "term": "1m", "expect": {"charged": charged}});
    let cases = [
        publish("2025-01-01T00:00:00", 1),
        publish("2023-01-02T10:30:00", 2),
        on(
            "09:00",
            json!({"type": "open_account", "catalog": "c", "clock": "manual", "credit_limit": 99}),
        ),
        on("09:00", json!({"type": "subscribe", "subscription": "s", "plan": "p", "term": "1m"})),
        on("10:00", json!({"type": "start_usage", "subscription": "m", "plan": "p"})),
        on("10:29", renew("1.00")),
        on("10:30", renew("2.00")),
        on("13:00", json!({"type": "advance", "expect": {"charged": "3.00"}})),
    ];
    check(&mut book, &cases.map(|case| format!("{case}\n")).concat());
}

#[test]
fn a_catalogs_error_names_its_field() {
    for (plans, cause) in [
        (r#"{"p":{"prepaid":{"1y":"1"}}}"#, "plans.p.prepaid: the price for 1m is required"),
        (r#"{"p":{"hourly":"-1"}}"#, "plans.p.hourly: must not be below 0"),
        (r#"{"p":{"hourly":[{"up_to":"5","unit":"1"}]}}"#, "plans.p.hourly: the tiers must end"),
        (r#"{"p":{"hourly":"1","retierd":true}}"#, "unknown field `retierd`"),
        (r#"{"p":{"hourly":"1"},"p":{"hourly":"2"}}"#, "plans: p is given twice"),
        (r#"{"p":{}}"#, "a plan has either"),
    ] {
        let json = format!(r#"{{"name":"c","currency":"USD","plans":{plans}}}"#);
        let message = Catalog::from_json(&json).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_correction_across_a_change_of_remainder_policy_refunds_what_was_charged() {
    let publish = |at: &str, remainder: &str| {
        json!({"type": "publish_catalog", "at": at, "catalog": {"name": "c", "currency": "USD",
            "policy": {"usage_remainder": remainder}, "plans": {"p": {"hourly": "0.019"}}}})
    };
    let cases = [
        publish("2023-01-01T00:00:00", "carry"),
        publish("2023-01-02T02:00:00", "drop"),
        json!({"account": "a", "at": "2023-01-02T00:00:00", "type": "open_account",
            "catalog": "c", "clock": "manual", "credit_limit": 1}),
        json!({"account": "a", "type": "start_usage", "subscription": "m", "plan": "p"}),
        json!({"account": "a", "at": "2023-01-02T06:00:00", "type": "stop_usage",
            "subscription": "m", "occurred_at": "2023-01-02T00:00:00",
            "expect": {"refunded": "0.06", "balance": "0.00"}}),
    ];
    check(&mut Book::default(), &cases.map(|case| format!("{case}\n")).concat());
}
