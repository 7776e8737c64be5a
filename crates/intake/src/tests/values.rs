use serde_json::{Value, json};

use super::{assert_stops, read, read_with};
use crate::{DateOrder, DecimalMark, Options};

fn table(column: &str, cells: &[&str]) -> String {
    let rows: Vec<_> = cells.iter().map(|cell| format!("a\tx\t{cell}\n")).collect();
    format!("account\ttype\t{column}\n{}", rows.concat())
}

/// The value that the first of a column's cells gets, or its refusal.
fn first(column: &str, cells: &[&str], options: &Options) -> Result<Value, String> {
    let command = read_with(table(column, cells), options).unwrap().remove(0).command?;
    Ok(serde_json::from_str::<Value>(&command).unwrap()[column].take())
}

#[track_caller]
fn check(column: &str, spellings: &[&str], expected: impl Into<Value>) {
    let expected = Ok(expected.into());
    for cell in spellings {
        assert_eq!(first(column, &[cell], &Options::default()), expected, "{cell}");
    }
}

#[track_caller]
fn check_refused(column: &str, cells: &[&str], cause: &str) {
    for cell in cells {
        let refusal = first(column, &[cell], &Options::default()).unwrap_err();
        assert!(refusal.contains(column) && refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn dates() {
    let numeric = ["2024-01-31", "2024/1/31", "20240131", "31.01.2024", "1/31/2024", "1/31/24"];
    check("date", &numeric, "2024-01-31");
    let worded = ["31 Jan 2024", "31-JAN-24", "Wednesday, January 31st, 2024", "2024年1月31日"];
    check("date", &worded, "2024-01-31");
    check("date", &["03/03/2024", "3rd of March 2024", "2024-03-03 00:00"], "2024-03-03");
    check_refused("date", &["2023-02-29", "13/13/2024"], "not a day of the calendar");
    check_refused("date", &["45355"], "serial day");
    check_refused("date", &["today", "Jan 2024"], "not a date");
    check_refused("date", &["2024-01-31 09:00"], "has a time of day");
}

#[test]
fn times() {
    let local = ["2024-01-31 18:40", "1/31/2024 6:40 PM", "Jan 31, 2024 at 6:40\u{202f}p.m."];
    check("at", &local, "2024-01-31T18:40:00");
    check("from", &["2024-01-31", "2024-01-31 12:00 AM"], "2024-01-31T00:00:00");
    let zoned = [
        "2024-01-31T18:40:05.999+08:00",
        "2024-01-31 18:40:05 +0800",
        "31 Jan 2024 18:40:05 GMT+8",
    ];
    check("until", &zoned, "2024-01-31T18:40:05+08:00");
    check("at", &["2024-01-31T12:00:00Z", "2024-01-31 12:00 pm UTC"], "2024-01-31T12:00:00+00:00");
    check("occurred_at", &["2024-01-31 9:05-03:30"], "2024-01-31T09:05:00-03:30");
    let bad = ["2024-01-31 25:00", "2024-01-31 18:40 CST", "2024-01-31 18:40 PM"];
    check_refused("at", &bad, "no time of day");
}

#[test]
fn an_ambiguous_date_is_settled_by_its_column_or_the_flag() {
    for cells in [&["03/04/2024"][..], &["03/04/2024", "13/01/2024", "01/13/2024"], &["24/01/15"]] {
        assert_stops(table("date", cells), &["line 2", "`date`", cells[0], "--date-order"]);
    }
    let unset = Options::default();
    assert_eq!(first("date", &["03/04/2024", "13/01/2024"], &unset), Ok(json!("2024-04-03")));
    assert_eq!(first("date", &["03/04/2024", "01/13/2024"], &unset), Ok(json!("2024-03-04")));
    let mdy = Options { date_order: Some(DateOrder::Mdy), ..unset };
    assert_eq!(first("date", &["03/04/2024", "13/01/2024"], &mdy), Ok(json!("2024-03-04")));
    assert!(first("date", &["13/01/2024"], &mdy).unwrap_err().contains("read month first"));
}

#[test]
fn decimals() {
    let spellings =
        ["1250.50", "1250,5", "1,250.50", "1.250,50", "1\u{a0}250,50", "1'250.5", "+1.2505E3"];
    for column in ["amount", "quantity", "credit_limit", "fixed_price", "amount_off", "threshold"] {
        check(column, &spellings, "1250.5");
    }
    check("amount", &["1,234,567", "1.234.567", "12,34,567", "１２３４５６７"], "1234567");
    check("amount", &["0,125", ".125", "1.25e-1"], "0.125");
    check("amount", &["-5", "−5.00"], "-5");
    check("amount", &["90071992547409.93"], "90071992547409.93");
    check("percent_off", &["12.5", "12.5%", "12,5 %"], "12.5");
    check_refused(
        "amount",
        &["$5", "5%", "NaN", "1,2,3", "1 2", "1e999", "-", "(5)"],
        "not a number",
    );
}

#[test]
fn an_ambiguous_number_is_settled_by_its_column_or_the_flag() {
    for cells in [&["1,250"][..], &["1.250", "7"], &["1,250", "0.5", "0,5"]] {
        assert_stops(table("amount", cells), &["line 2", "`amount`", cells[0], "--decimal"]);
    }
    let unset = Options::default();
    assert_eq!(first("amount", &["1,250", "9.99"], &unset), Ok(json!("1250")));
    assert_eq!(first("amount", &["1,250", "9,99"], &unset), Ok(json!("1.25")));
    let comma = Options { decimal: Some(DecimalMark::Comma), ..unset };
    assert_eq!(first("amount", &["1.250", "9.99"], &comma), Ok(json!("1250")));
    assert!(first("amount", &["9.99"], &comma).unwrap_err().contains("like 1250,50"));
}

#[test]
fn whole_numbers_and_words() {
    for column in ["times", "days_before", "count", "until_day"] {
        check(column, &["3", "3.0", "03"], 3);
        check_refused(column, &["3.5"], "whole number");
    }
    check("until_day", &["Last"], "last");
    for column in ["auto_renew", "reward", "dry_run"] {
        check(column, &["TRUE", "yes", "1", "是"], true);
        check(column, &["False", "N", "0", "FAUX"], false);
        check_refused(column, &["maybe"], "true or false");
    }
    check("mode", &["Pay per use", "pay-per-use"], "pay_per_use");
    check("term", &["3M", "3 months"], "3m");
    check("region", &["EU-West 1"], "EU-West 1");
}

#[test]
fn lists() {
    check("plans", &["a.b, C", "a.b; C;", "a.b|C", r#"["a.b","C"]"#], json!(["a.b", "C"]));
    check("terms", &["1 Month, 1Y"], json!(["1m", "1y"]));
    check_refused("plans", &["[a, b]"], "JSON array");
}

#[test]
fn tags() {
    let expected = json!({"Env": "a, b", "team": "x=y"});
    check("tags", &["team=x=y; Env = a, b", r#"{"Env":"a, b","team":"x=y"}"#], expected);
    check("tags", &["{}"], json!({}));
    check_refused("tags", &["prod"], "env=prod");
    check_refused("tags", &[r#"{"a":1}"#], "object of strings");
    check_refused("tags", &["a=1; a=2"], "set already");

    let lines = read("account,type,Tag: Env,tags\na,x,prod,b=1\na,x,prod,Env=test\n");
    let merged = r#"{"account":"a","tags":{"Env":"prod","b":"1"},"type":"x"}"#;
    assert_eq!(lines[0].command.as_ref().unwrap(), merged);
    assert!(lines[1].command.as_ref().unwrap_err().contains("set already"));
}
