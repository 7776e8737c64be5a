//! The auditor's kit, against a superuser who edits the tables and a courier who edits the files.

mod checkpoints;
mod exports;
mod over_http;
mod past;
mod tampering;
mod what_if;

use serde_json::{Value, json};

use crate::support::{Finished, TestLedger};

const NOVEMBER_1: &str = "2023-11-01T10:30:00+08:00";
const NOVEMBER_5: &str = "2023-11-05T18:40:00+08:00";

/// A command of `account`, with more `fields`.
fn command(account: &str, at: &str, kind: &str, mut fields: Value) -> Value {
    fields["account"] = account.into();
    fields["at"] = at.into();
    fields["type"] = kind.into();
    fields
}

/// Six events, of which the fourth charges 26.17 and leaves 853.83.
fn story(account: &str) -> Vec<Value> {
    let early = |kind, fields| command(account, NOVEMBER_1, kind, fields);
    let late = |kind, fields| command(account, NOVEMBER_5, kind, fields);
    vec![
        early("open_account", json!({"id": "open", "catalog": "cloud", "clock": "manual"})),
        early("top_up", json!({"id": "pay", "amount": "1000"})),
        early("subscribe", json!({"subscription": "web", "plan": "ecs.medium", "term": "1m"})),
        late("upgrade", json!({"id": "up", "subscription": "web", "plan": "ecs.large"})),
        late("grant_coupon", json!({"coupon": "welcome", "amount": "7"})),
        late("top_up", json!({"amount": "5"})),
    ]
}

/// Three accounts with the same story. Tests damage the middle one, unless they say otherwise.
fn three_accounts() -> TestLedger {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[story("abel"), story("acme"), story("zeno")].concat());
    ledger
}

/// "group" shares its support plan with "branch", which spends 300,000 in January. The close of
/// that month charges 11,550.00.
fn family() -> Vec<Value> {
    let start = |account, kind, fields| command(account, "2023-01-01T00:00:00", kind, fields);
    let plan = json!({"subscription": "care", "plan": "support.enterprise", "term": "1m"});
    let child = json!({"catalog": "cloud", "clock": "manual", "parent": "group"});
    vec![
        start("group", "open_account", json!({"catalog": "cloud", "clock": "manual"})),
        start("group", "top_up", json!({"amount": "1000000"})),
        start("group", "subscribe", plan),
        start("branch", "open_account", child),
        start("group", "share_support", json!({"member": "branch"})),
        command("branch", "2023-01-20T00:00:00", "record_spend", json!({"amount": "300000"})),
        command("group", "2023-02-01T03:00:00", "advance", json!({})),
    ]
}

/// Runs statements with the append-only triggers off, as only a superuser can.
#[track_caller]
fn tamper(ledger: &TestLedger, statements: &str) {
    ledger.sql(&format!("SET session_replication_role = replica; {statements}"));
}

/// Replaces text in the payloads of one account's events from `seq` on. The first must have it.
#[track_caller]
fn edit(ledger: &TestLedger, account: &str, seq: u64, old: &str, new: &str) {
    let of_account = format!("account = '{account}' AND seq");
    let payload = ledger.sql(&format!("SELECT payload FROM events WHERE {of_account} = {seq}"));
    assert!(payload[0].contains(old), "no {old} in {payload:?}");
    let change = format!("payload = replace(payload, '{old}', '{new}')");
    tamper(ledger, &format!("UPDATE events SET {change} WHERE {of_account} >= {seq}"));
}

/// Covers a forger's tracks: gives an account a correct chain, and projections that match it.
#[track_caller]
fn rehash(ledger: &TestLedger, account: &str) {
    let statement = format!(
        "DO $$ DECLARE link bytea := decode(repeat('00', 32), 'hex'); event record; BEGIN
             FOR event IN SELECT seq, payload FROM events WHERE account = '{account}' ORDER BY seq
             LOOP
                 link := sha256(link || convert_to(event.payload, 'UTF8'));
                 UPDATE events SET hash = link WHERE account = '{account}' AND seq = event.seq;
             END LOOP;
         END $$"
    );
    tamper(ledger, &statement);
    ledger.run(&["replay"]).succeeds();
}

/// The findings of a failed `--json` run, each as `check stream seq: cause`.
#[track_caller]
fn findings(finished: Finished) -> Vec<String> {
    let report = finished.exits(1).json();
    assert_eq!(report["ok"], false);
    let describe = |finding: &Value| {
        let place = ["check", "account", "catalog", "seq"].map(|key| &finding[key]);
        let place = place.iter().filter(|part| !part.is_null()).map(|part| part.to_string());
        let place = place.collect::<Vec<_>>().join(" ").replace('"', "");
        format!("{place}: {}", finding["cause"].as_str().unwrap())
    };
    report["findings"].as_array().unwrap().iter().map(describe).collect()
}

#[track_caller]
fn audit_findings(ledger: &TestLedger) -> Vec<String> {
    findings(ledger.run(&["audit", "--json"]))
}

/// Asserts that one of the findings is at `place` and has all the `words`.
#[track_caller]
fn assert_found(findings: &[String], place: &str, words: &[&str]) {
    let fits = |finding: &String| {
        finding.starts_with(&format!("{place}: "))
            && words.iter().all(|word| finding.contains(word))
    };
    assert!(findings.iter().any(fits), "no {place} with {words:?} in {findings:#?}");
}

/// Asserts that nothing but `account` is blamed.
#[track_caller]
fn assert_only(findings: &[String], account: &str) {
    let blamed = |finding: &String| finding.split([' ', ':']).nth(1) == Some(account);
    assert!(findings.iter().all(blamed), "not only {account} in {findings:#?}");
}
