//! Closing a month.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::thread;

use serde_json::{Value, json};

use crate::support::{TestLedger, wait_for};

const CLOSE: [&str; 6] = ["catalog", "close", "cloud", "2024-03", "--reason", "audited"];
const RACERS: [&str; 3] = ["racer-0", "racer-1", "racer-2"];

fn on(account: &str, at: &str, kind: &str, mut fields: Value) -> Value {
    (fields["account"], fields["type"]) = (account.into(), kind.into());
    fields["at"] = format!("2024-{at}:00:00").into();
    fields
}

/// An account whose last event is on 30 March, with a term, a meter and a support plan running, and
/// a term in its grace.
fn customer(account: &str, clock: &str) -> Vec<Value> {
    let on = |at, kind, fields| on(account, at, kind, fields);
    let buy = |at, id: &str, plan: &str| {
        on(at, "subscribe", json!({"subscription": id, "plan": plan, "term": "1m"}))
    };
    vec![
        on("02-25T00", "open_account", json!({"catalog": "cloud", "clock": clock, "name": "Old"})),
        on("02-25T00", "top_up", json!({"amount": "9000"})),
        buy("02-25T00", "lapsed", "app.30"),
        buy("03-10T00", "web", "app.60"),
        buy("03-10T00", "care", "support.business"),
        on("03-11T00", "top_up", json!({"id": "wire", "amount": "70"})),
        on("03-30T00", "start_usage", json!({"subscription": "m", "plan": "gpu"})),
    ]
}

/// Every report of March, with the arguments that give it.
fn march(ledger: &TestLedger, accounts: &[&str]) -> Vec<(String, String)> {
    let days = "--from 2024-03-01 --through 2024-03-31";
    let mut lines = vec![
        format!("journal {days}"),
        format!("journal {days} --format csv"),
        "trial-balance --through 2024-03-31".into(),
        "costs --month 2024-03 --interval day --group-by account,project".into(),
        "costs --month 2024-03 --interval day --group-by account,project --basis amortised".into(),
    ];
    for account in accounts {
        let bill = |format| format!("bill {account} --month 2024-03 --format {format}");
        lines.extend(["json", "focus"].map(bill));
    }
    let print = |line: String| {
        let text = ledger.run(&line.split(' ').collect::<Vec<_>>()).succeeds().stdout;
        (line, text)
    };
    let revenue = ledger.run(&["revenue", "--json"]).succeeds().json();
    let revenue = revenue["months"].as_array().unwrap().iter().find(|it| it["month"] == "2024-03");
    lines.into_iter().map(print).chain([("revenue".into(), revenue.unwrap().to_string())]).collect()
}

/// All that could reach back into March.
fn april(account: &str) -> Vec<Value> {
    let member = json!({"catalog": "cloud", "parent": account});
    let member = on(&format!("member-of-{account}"), "04-03T00", "open_account", member);
    let on = |at, kind, fields| on(account, at, kind, fields);
    let late = "2024-03-31T12:00:00";
    let meter = json!({"subscription": "n", "plan": "gpu", "occurred_at": late});
    vec![
        on("04-01T05", "stop_usage", json!({"subscription": "m", "occurred_at": late})),
        on("04-01T05", "start_usage", meter),
        on("04-01T05", "stop_usage", json!({"subscription": "n"})),
        on("04-02T00", "renew", json!({"subscription": "lapsed", "term": "1m", "plan": "app.60"})),
        on("04-02T00", "update_account", json!({"name": "New"})),
        on("04-02T00", "set_labels", json!({"subscription": "web", "project": "shop"})),
        on("04-02T00", "record_spend", json!({"amount": "50000", "date": "2024-03-20"})),
        on("04-02T00", "reverse", json!({"of": "wire", "reason": "chargeback"})),
        on("04-03T00", "unsubscribe", json!({"subscription": "web"})),
        member,
        on("06-01T00", "advance", json!({})),
    ]
}

#[test]
fn no_command_changes_a_closed_month_not_even_one_that_races_the_close() {
    let ledger = TestLedger::with_catalogs();
    let mut accounts = vec!["manual", "real"];
    ledger.accept(&[customer("manual", "manual"), customer("real", "real")].concat());
    ledger.accept(&RACERS.map(|it| customer(it, "manual")).concat());
    accounts.extend(RACERS);
    let server = ledger.serve(&["--no-scheduler"]);
    let admin = server.client(&ledger.key(&["--role", "admin"]));

    let (accepted, is_closed) = (AtomicU32::new(0), AtomicBool::new(false));
    let race = |account: &str| {
        for round in 0.. {
            // An account that the close has advanced is past March, and a new one is not.
            let late = format!("late-{account}-{round}");
            let open = json!({"catalog": "cloud", "clock": "manual"});
            let story = json!([
                on(account, "03-30T00", "top_up", json!({"amount": "1"})),
                on(&late, "03-31T20", "open_account", open),
                on(&late, "03-31T20", "start_usage", json!({"subscription": "m", "plan": "gpu"})),
            ]);
            let was_closed = is_closed.load(Ordering::SeqCst);
            let results = admin.send(&story).ok();
            let code = &results[1]["error"]["code"];
            if code == "period_closed" {
                return;
            }
            assert!(code.is_null() && !was_closed, "{results}");
            accepted.fetch_add(1, Ordering::SeqCst);
        }
    };
    let closed = thread::scope(|scope| {
        RACERS.into_iter().for_each(|account| _ = scope.spawn(move || race(account)));
        wait_for("the race", || (accepted.load(Ordering::SeqCst) >= 6).then_some(()));
        let close = ledger.run(&CLOSE);
        is_closed.store(true, Ordering::SeqCst);
        close.succeeds().says("Closed 2024-03 of catalog cloud");
        march(&ledger, &accounts)
    });
    let behind = "SELECT count(*) FROM accounts WHERE due_at <= '2024-04-01T00:00:00+08:00'";
    assert_eq!(ledger.sql(behind), ["0"]);

    for account in &accounts {
        let at = "2024-03-31T23:59:59";
        let last_second = json!({"account": account, "type": "top_up", "amount": "1", "at": at});
        admin.send(&last_second).refused(409, "period_closed");
        ledger.accept(&april(account));
    }
    let advance = |account: &String| on(account, "04-01T05", "advance", json!({}));
    let late = ledger.sql("SELECT account FROM accounts WHERE account LIKE 'late-%'");
    ledger.accept(&late.iter().map(advance).collect::<Vec<_>>());
    ledger.run(&["replay"]).succeeds();
    for ((what, then), (_, now)) in closed.iter().zip(march(&ledger, &accounts)) {
        let changed = then.lines().zip(now.lines()).find(|(then, now)| then != now);
        assert!(*then == now && then.contains('.'), "`{what}` has changed: {changed:#?}");
    }
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn an_idle_account_on_the_manual_clock_has_earned_the_whole_month_once_it_is_closed() {
    let ledger = TestLedger::with_catalogs();
    let order = json!({"subscription": "s", "plan": "app.30", "term": "3m", "pay": "external"});
    ledger.accept(&[
        on("idle", "03-01T00", "open_account", json!({"catalog": "cloud", "clock": "manual"})),
        on("idle", "03-01T00", "subscribe", order),
    ]);
    let revenue = || ledger.run(&["revenue", "--json"]).succeeds().json()["months"].take();
    assert_eq!(revenue(), json!([]));
    ledger.run(&CLOSE).succeeds();
    // 31 of 93 days.
    assert_eq!(revenue(), json!([{"month": "2024-03", "currency": "USD", "revenue": "30.00"}]));
    let undated = json!({"account": "idle", "type": "top_up", "amount": "1"});
    assert_eq!(ledger.accept(&[undated])[0]["events"][0]["at"], "2024-04-01T00:00:00+08:00");
}

#[test]
fn the_catalog_says_what_is_closed_and_only_a_past_month_can_be() {
    let ledger = TestLedger::with_catalogs();
    let close = |month, more: &[&str]| {
        ledger.run(&[&["catalog", "close", "cloud", month, "--reason", "audited"], more].concat())
    };
    for (month, cause) in [("2199-01", "not over"), ("March", "such as"), ("0001-01", "from 1970")]
    {
        close(month, &[]).exits(1).says("`month`").says(cause);
    }
    close("2024-03", &["--dry-run"]).succeeds().says("Nothing was stored");
    assert_eq!(ledger.sql("SELECT max(version) FROM catalog_events"), ["1"]);

    close("2024-03", &[]).succeeds();
    close("2024-02", &[]).succeeds().says("closed already");
    ledger.run(&["catalog", "show", "cloud"]).succeeds().says("closed through 2024-03-31");
    ledger.run(&["catalog", "show"]).succeeds().says("closes 2024-03: audited");
    let open = |account, fields| on(account, "03-01T00", "open_account", fields);
    let results = ledger.apply(&[
        open("real", json!({"catalog": "cloud"})),
        open("test", json!({"catalog": "cloud", "test": true})),
        open("elsewhere", json!({"catalog": "china"})),
    ]);
    let codes: Value = results.iter().map(|it| it["error"]["code"].clone()).collect();
    assert_eq!(codes, json!(["period_closed", null, null]));
}
