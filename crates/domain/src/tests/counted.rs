//! Corners of counted usage and packages that the worked examples leave out.

use super::check;
use crate::Book;

const CATALOG: &str = r#"{"type":"publish_catalog","at":"AT","catalog":{"name":"c","currency":"USD","zone":"UTC","policy":{"late_usage_hours":HOURS},"plans":{"gb":{"counted":{"price":PRICE}},"pack":{"prepaid":{"1m":2,"1y":20},"package":{"plan":"gb","units":10}}}}}"#;

fn version(at: &str, late_hours: &str, price: &str) -> String {
    CATALOG.replace("AT", at).replace("HOURS", late_hours).replace("PRICE", price)
}

/// Runs `lines` for an account that was opened on 31 January 2024 with 100.
fn after(versions: &[String], lines: &str) {
    let opening = r#"
        {"type":"open_account","catalog":"c","clock":"manual","at":"2024-01-31T00:00:00"}
        {"type":"top_up","amount":100}"#;
    let lines = [opening, lines].concat().replace(r#"{"type""#, r#"{"account":"a","type""#);
    let mut book = Book::default();
    check(&mut book, &version("2020-01-01T00:00:00", "24", "1"));
    check(&mut book, &versions.join("\n"));
    check(&mut book, &lines);
}

#[test]
fn a_longer_window_takes_no_report_whose_id_may_be_forgotten() {
    after(
        &[version("2024-02-03T00:00:00", "240", "1")],
        r#"
        {"type":"record_usage","at":"2024-01-31T08:00:00","items":[{"id":"x","plan":"gb","quantity":1}]}
        {"type":"record_usage","at":"2024-02-03T08:00:00","items":[{"id":"x","plan":"gb","quantity":1,"occurred_at":"2024-01-31T08:00:00"}],"expect":{"error":"invalid"}}
        {"type":"record_usage","at":"2024-02-03T08:00:00","items":[{"id":"y","plan":"gb","quantity":1}],"expect":{"counted":1}}
        {"type":"record_usage","at":"2024-02-12T08:00:00","items":[{"id":"y","plan":"gb","quantity":1,"occurred_at":"2024-02-03T08:00:00"}],"expect":{"counted":0,"duplicates":1,"balance":"98.00"}}"#,
    );
}

#[test]
fn an_hour_has_the_price_of_its_last_second_however_late_it_comes() {
    after(
        &[version("2024-02-01T08:30:00", "24", "3")],
        r#"
        {"type":"record_usage","at":"2024-02-01T08:10:00","plan":"gb","quantity":1}
        {"type":"advance","at":"2024-02-01T10:00:00","expect":{"charged":"3.00"}}
        {"type":"record_usage","at":"2024-02-01T12:10:00","plan":"gb","quantity":1,"occurred_at":"2024-02-01T07:59:59"}
        {"type":"advance","at":"2024-02-01T13:00:00","expect":{"charged":"1.00"}}"#,
    );
}

#[test]
fn a_packages_months_end_as_terms_do() {
    after(
        &[],
        r#"
        {"type":"subscribe","subscription":"p","plan":"pack","term":"1y"}
        {"type":"record_usage","at":"2024-02-29T23:10:00","plan":"gb","quantity":11}
        {"type":"record_usage","at":"2024-03-01T00:10:00","plan":"gb","quantity":6}
        {"type":"record_usage","at":"2024-03-31T23:10:00","plan":"gb","quantity":6,"expect":{"balance":"79.00"}}
        {"type":"record_usage","at":"2024-04-01T00:10:00","plan":"gb","quantity":10}
        {"type":"advance","at":"2024-04-02T00:00:00","expect":{"charged":"2.00"}}"#,
    );
}

#[test]
fn a_package_that_is_returned_before_its_units_are_charged_covers_none() {
    after(
        &[],
        r#"
        {"type":"subscribe","subscription":"p","plan":"pack","term":"1m"}
        {"type":"record_usage","at":"2024-01-31T08:10:00","plan":"gb","quantity":10}
        {"type":"unsubscribe","at":"2024-01-31T08:20:00","subscription":"p","expect":{"refunded":"2.00"}}
        {"type":"advance","at":"2024-01-31T10:00:00","expect":{"charged":"10.00"}}"#,
    );
}

#[test]
fn units_that_wait_hold_an_account_open_and_are_written_off() {
    after(
        &[],
        r#"
        {"type":"withdraw","amount":100}
        {"type":"record_usage","plan":"gb","quantity":7}
        {"type":"close_account","reason":"left","expect":{"error":"wrong_status"}}
        {"type":"write_off","reason":"left","expect":{"written_off":"7.00","balance":"0.00"}}
        {"type":"close_account","reason":"left"}
        {"type":"record_usage","plan":"gb","quantity":7,"expect":{"error":"wrong_status"}}"#,
    );
}

#[test]
fn a_report_falls_within_its_hour_where_clocks_move_by_half_of_one() {
    let catalog = version("2020-01-01T00:00:00", "24", "1").replace("UTC", "Australia/Lord_Howe");
    let lines = r#"
        {"account":"a","type":"open_account","catalog":"c","clock":"manual","at":"2024-04-01T00:00:00"}
        {"account":"a","type":"record_usage","at":"2024-04-07T01:45:00+10:30","plan":"gb","quantity":1}
        {"account":"a","type":"advance","at":"2024-04-08T00:00:00","expect":{"events:units_charged":[{"from":"2024-04-07T01:30:00+10:30","until":"2024-04-07T02:00:00+10:30"}]}}"#;
    check(&mut Book::default(), &(catalog + lines));
}
