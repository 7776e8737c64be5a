//! A bad line gets a refusal that names it, stores nothing, and stops no other line.

use serde_json::json;

use crate::support::{Run, TestLedger};

/// The fields of a bad command, and what its refusal must name.
const BAD: &[(&str, &str)] = &[
    (r#""type":"top_up","amount":"100000000000000000000000000000""#, "`amount`"),
    (r#""type":"top_up","amount":1e29"#, "`amount`"),
    (r#""type":"top_up","amount":"1e2147483647""#, "`amount`"),
    (r#""type":"top_up","amount":"1000000000000000""#, "10^15"),
    (r#""type":"top_up","amount":"0""#, "`amount`"),
    (r#""type":"top_up","amount":"-5""#, "`amount`"),
    (r#""type":"top_up","amount":"1.001""#, "`amount`"),
    (r#""type":"top_up","amount":"NaN""#, "`amount`"),
    (r#""type":"top_up""#, "`amount`"),
    (r#""type":"top_up","amuont":"5""#, "`amuont`"),
    (r#""type":"top_up","amount":"5","amount":"6""#, "`amount`"),
    (r#""type":"top_up","amount":"5","reference":"a\u0000b""#, "`reference`"),
    (r#""type":"top_up","amount":"5","reference":"\ud800""#, "`reference`"),
    (r#""type":"top_up","amount":"5","id":"a\u0000b""#, "`id`"),
    (r#""type":"top_up","amount":"5","at":"9999-12-31T23:59:59+08:00""#, "`at`"),
    (r#""type":"top_up","amount":"5","at":"0000-01-01T00:00:00Z""#, "`at`"),
    (r#""type":"top_up","amount":"5","at":"2024-02-30T00:00:00""#, "`at`"),
    (r#""type":"advance","at":"9999-01-01T00:00:00Z""#, "`at`"),
    (
        r#""type":"grant_coupon","coupon":"c","amount":"5","until":"+99999-01-01T00:00:00Z""#,
        "`until`",
    ),
    (r#""type":"topup","amount":"5""#, "`type`"),
    (r#""type":"subscribe","subscription":"a\u0000b","plan":"disk","term":"1m""#, "U+0000"),
    (r#""type":"subscribe","subscription":"\u001b[2J","plan":"disk","term":"1m""#, "U+001B"),
    (r#""type":"subscribe","subscription":"","plan":"disk","term":"1m""#, "`subscription`"),
    (r#""type":"subscribe","subscription":"s","plan":"disk","term":"9999y""#, "`term`"),
    (
        r#""type":"subscribe","subscription":"s","plan":"scanner","term":"3y","pay":"external","quantity":"999999999999999.9999999999""#,
        "`quantity`",
    ),
    (
        r#""type":"start_usage","subscription":"s","plan":"gpu","quantity":"79228162514264337593543950335""#,
        "`quantity`",
    ),
];

fn ledger_with_account() -> TestLedger {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[json!({"at": "2024-01-01T00:00:00", "account": "a", "type": "open_account",
        "catalog": "cloud", "clock": "manual"})]);
    ledger
}

#[test]
fn each_refusal_names_line_and_field_and_the_other_lines_run() {
    let mut bad: Vec<_> = (BAD.iter())
        .map(|&(fields, named)| (format!(r#"{{"account":"a",{fields}}}"#), named))
        .collect();
    bad.extend([
        (r#"{"account":"a\u0000","type":"open_account","catalog":"cloud"}"#.into(), "`account`"),
        (r#"{"account":"a","type":"top_up","amount":"#.into(), "JSON"),
        ("{\"account\":\"a\0b\",\"type\":\"go_live\"}".into(), "JSON"),
        ("top_up 5".into(), "JSON"),
        (format!(r#"{{"type":{}"#, "[".repeat(100_000)), "JSON"),
        (json!({"account": "a".repeat(201), "type": "go_live"}).to_string(), "200 bytes"),
        (json!({"account": "a".repeat(2 << 20), "type": "go_live"}).to_string(), "1 MiB"),
    ]);
    let good = json!({"account": "a", "type": "top_up", "amount": "1"});
    let file: String = bad.iter().map(|(line, _)| format!("{good}\n{line}\n")).collect();

    let ledger = ledger_with_account();
    let results = ledger.command(&["apply", "--json", "-"]).feed(file).exits(1).json_lines();
    assert_eq!(results.len(), 2 * bad.len());
    for ((pair, (_, named)), count) in results.chunks(2).zip(&bad).zip(1..) {
        assert_eq!(pair[0]["balance"], format!("{count}.00"));
        assert_eq!(pair[1]["error"]["code"], "invalid", "{named}: {}", pair[1]);
        let message = pair[1]["error"]["message"].as_str().unwrap();
        assert!(message.starts_with(&format!("line {}: ", 2 * count)), "{message}");
        assert!(message.contains(named), "no {named} in: {message}");
    }
    assert_eq!(ledger.sql("SELECT count(*) FROM events"), [(1 + bad.len()).to_string()]);
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn the_largest_amount_works() {
    let ledger = ledger_with_account();
    let largest = |kind| json!({"account": "a", "type": kind, "amount": "999999999999999.99"});
    let results = ledger.accept(&[largest("top_up"), largest("withdraw")]);
    assert_eq!(results[0]["balance"], "999999999999999.99");
    assert_eq!(results[1]["balance"], "0.00");
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn a_refused_line_keeps_its_id_in_the_result() {
    let ledger = ledger_with_account();
    let top_up = |amount| json!({"id": "t-1", "account": "a", "type": "top_up", "amount": amount});
    let results = ledger.apply(&[top_up("lots"), top_up("5")]);
    assert_eq!((&results[0]["id"], &results[0]["ok"]), (&json!("t-1"), &json!(false)));
    assert_eq!(results[1]["balance"], "5.00", "the refusal left the id free");
}

#[test]
fn users_text_cannot_steer_the_terminal() {
    let ledger = TestLedger::with_catalogs();
    let reversing = "x\u{202e}00.001\u{200f}\u{61c}";
    let open = json!({"account": reversing, "type": "open_account", "catalog": "cloud"});
    let grant =
        json!({"account": reversing, "type": "grant_coupon", "coupon": reversing, "amount": 1});
    let bad_field = json!({"account": "a", "type": "go_live", "\u{1b}[2J": 1});
    let runs = [
        ledger.command(&["apply", "-"]).feed(format!("{open}\n{grant}\n{bad_field}\n")).exits(1),
        ledger.run(&["show", reversing]).succeeds(),
        ledger.run(&["history", reversing]).succeeds(),
        ledger.run(&["bill", reversing]).succeeds(),
    ];
    for finished in runs {
        let printed = format!("{}{}", finished.stdout, finished.stderr);
        assert!(!printed.contains(['\u{1b}', '\u{202e}', '\u{200f}', '\u{61c}']), "{printed:?}");
        finished.says(r"x\u{202e}00.001");
    }
}

#[test]
fn no_cell_of_an_export_is_a_formula_when_rows_are_split_at_semicolons() {
    let ledger = ledger_with_account();
    ledger.accept(&[
        json!({"account": "a", "type": "top_up", "amount": "500", "reference": "x;=2+2;y"}),
        json!({"account": "a", "type": "subscribe", "subscription": "s; \"@A1", "plan": "disk",
            "term": "1m", "project": "x;=2+2;y", "tags": {"k": "v;-1;+2"}}),
    ]);
    let exports = [
        "bill a --month 2024-01 --format csv",
        "bill a --month 2024-01 --format focus",
        "costs a --from 2024-01-01 --to 2024-01-31 --group-by project --format csv",
    ];
    for words in exports {
        let file =
            ledger.run(&Vec::from_iter(words.split(' '))).succeeds().says("x;'=2+2;y").stdout;
        for cell in file.split(';') {
            assert!(
                !cell.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']),
                "{file}"
            );
        }
    }
}
