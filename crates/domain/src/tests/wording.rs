//! Workings and warnings, which people read.

use serde_json::{Value, json};

use super::manual::book_for;
use super::send;
use crate::Catalog;

/// The result of the last of `commands`, on a new account.
fn result_of(catalog: &str, commands: &[Value]) -> Value {
    let mut book = book_for("");
    let open = json!({"type": "open_account", "catalog": catalog, "clock": "manual",
        "credit_limit": "1000", "at": "2024-01-01T00:00:00"});
    let results = [&[open], commands].concat().into_iter().map(|mut command| {
        command["account"] = json!("a");
        let result = send(&mut book, &command.to_string());
        assert_eq!(result["ok"], true, "{result}");
        result
    });
    results.reduce(|_, later| later).unwrap()
}

fn buy(plan: &str) -> Value {
    json!({"type": "subscribe", "subscription": "s", "plan": plan, "term": "1m"})
}

#[test]
fn a_working_never_takes_off_a_negative_amount() {
    let commands = [
        json!({"type": "grant_discount", "discount": "d", "kind": "partner", "percent_off": "50"}),
        json!({"type": "start_usage", "subscription": "s", "plan": "gpu", "quantity": "0.01"}),
        json!({"type": "advance", "at": "2024-01-01T04:00:00"}),
        json!({"type": "stop_usage", "subscription": "s", "occurred_at": "2024-01-01T00:00:00"}),
    ];
    let working_of = |commands| result_of("europe", commands)["explanation"].to_string();
    let working = working_of(&commands[..3]) + &working_of(&commands);
    let rounded_up =
        "0.01000000 − 0.00500000 discount d + 0.00500000 carried in or rounded up = 0.01 due";
    assert!(working.contains(rounded_up), "{working}");
    assert!(working.contains("= -0.03000000 + 0.01500000 discount d"), "{working}");
    assert!(!working.contains("− -"), "{working}");
}

#[test]
fn the_time_that_is_left_has_its_unit() {
    let leave = json!({"type": "unsubscribe", "subscription": "s", "at": "2024-01-11T00:00:00"});
    for (plan, expected) in [
        ("vm.medium", "120 × 528 h ahead / 768 h in all"),
        ("developer", " months ahead / 1 months in all"),
    ] {
        let working = result_of("cloud", &[buy(plan), leave.clone()])["explanation"].to_string();
        assert!(working.contains(expected), "{working}");
    }
}

#[test]
fn a_change_warns_when_it_ends_going_on_by_the_hour() {
    let mode = json!({"type": "set_renewal", "subscription": "s", "mode": "pay_per_use"});
    let warnings_of = |change: Value| {
        result_of("cloud", &[buy("vm.medium"), mode.clone(), change])["warnings"].take()
    };
    let warnings =
        warnings_of(json!({"type": "downgrade", "subscription": "s", "plan": "vm.small"}));
    assert!(warnings[0].as_str().unwrap().starts_with("vm.small has no hourly price"));
    let expand = json!({"type": "expand", "subscription": "s", "quantity": 2});
    assert_eq!(warnings_of(expand), Value::Null);
}

#[test]
fn a_catalog_warns_of_just_what_it_leaves_open() {
    let closed = r#"
        name = "c"
        currency = "USD"
        zone = "UTC"
        policy.debt_limit = 0
        plans.p = { prepaid.1m = "0.35", hourly = "0.19", quantity = { min = 1, step = 1 } }"#;
    let carries = "policy.debt_limit = 0\npolicy.usage_remainder = \"carry\"";
    type Edits<'a> = &'a [(&'a str, &'a str)];
    let cases: [(Edits, &[&str]); _] = [
        (&[], &[]),
        (&[("zone = \"UTC\"", "")], &["zone"]),
        (&[("policy.debt_limit = 0", "")], &["policy.debt_limit"]),
        (&[("policy.debt_limit = 0", ""), ("0.19", "0")], &[]),
        (&[("0.19", "0.004")], &["policy.usage_remainder"]),
        (&[("0.19", "0.004"), ("policy.debt_limit = 0", carries)], &[]),
        (&[("step = 1", "step = 0.02")], &["quantity.step"]),
        (&[("min = 1, step = 1", "step = 0.05")], &["policy.usage_remainder"]),
        (&[("min = 1, step = 1", "max = 9")], &["policy.usage_remainder", "quantity.step"]),
    ];
    for (edits, expected) in cases {
        let text = edits.iter().fold(closed.to_owned(), |text, (old, new)| text.replace(old, new));
        let warnings = Catalog::from_toml(&text).unwrap().warnings();
        let fields: Vec<_> = warnings.iter().filter_map(|it| it.split(':').next()).collect();
        assert_eq!(fields, expected, "{text}");
    }
}
