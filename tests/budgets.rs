//! Budgets and anomalies, from their commands to the notices that they send.

use std::thread;

use serde_json::{Value, json};

use crate::notifications::peers::{ALLOW_PRIVATE, MailServer, Receiver};
use crate::support::{Daemon, Run, TestLedger, wait_for};

/// On the manual clock: a budget of 2,000 a month, and a meter at 120.00 a day from 1 March.
fn given() -> TestLedger {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[
        json!({"type": "open_account", "account": "acme", "at": "2024-03-01T00:00:00", "catalog": "cloud", "clock": "manual", "credit_limit": 99_999}),
        json!({"type": "start_usage", "account": "acme", "subscription": "db", "plan": "backbone", "quantity": 50}),
        json!({"type": "set_budget", "account": "acme", "budget": "all", "period": "monthly", "amount": 2000, "basis": "amortised", "alert_actual": [80], "alert_forecast": [150]}),
    ]);
    ledger
}

fn advance(ledger: &TestLedger, at: &str) {
    ledger.accept(&[json!({"type": "advance", "account": "acme", "at": at})]);
}

/// The subjects of what a check sends.
fn check(ledger: &TestLedger, flags: &[&str]) -> Vec<String> {
    let checked = ledger.run(&[&["budgets", "check", "acme", "--json"], flags].concat());
    let sent = checked.succeeds().json()["sent"].take();
    sent.as_array().unwrap().iter().map(|it| it["subject"].as_str().unwrap().into()).collect()
}

fn sent(ledger: &TestLedger) -> Vec<String> {
    ledger.sql("SELECT account || ' ' || kind FROM messages ORDER BY account, seq")
}

const ACTUAL: &str = "Budget all: actual cost is above 80%";
const FORECAST: &str = "Budget all: forecast cost is above 150%";
const NOTHING: [&str; 0] = [];

#[test]
fn each_threshold_alerts_once_a_period_whatever_checks_replays_or_imports_there_are() {
    let ledger = given();
    advance(&ledger, "2024-03-15T02:00:00");
    assert_eq!(check(&ledger, &["--as-of", "2024-03-14T09:00:00"]), [FORECAST]);
    let at_once = thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| check(&ledger, &[]))).map(|it| it.join().unwrap())
    });
    assert_eq!(at_once.concat(), [ACTUAL]);

    let shown = ledger.run(&["budgets", "show", "acme"]).succeeds();
    let shown = shown.says("1685.00 (84.2%)").says("3720.00 (186.0%)").stdout;
    ledger.run(&["replay"]).succeeds();
    ledger.run(&["audit"]).succeeds();
    assert_eq!(ledger.run(&["budgets", "show", "acme"]).succeeds().stdout, shown);
    assert_eq!(check(&ledger, &[]), NOTHING);

    let copy = TestLedger::new();
    copy.command(&["import", "-"]).feed(ledger.run(&["export"]).succeeds().stdout).succeeds();
    assert_eq!(check(&copy, &[]), NOTHING);
    advance(&copy, "2024-04-20T00:00:00");
    assert_eq!(check(&copy, &[]), [ACTUAL, FORECAST]);
    assert_eq!(sent(&copy).len(), 2);
}

#[test]
fn schedulers_check_only_accounts_with_a_budget_and_alert_once_between_them() {
    let ledger = given();
    let budget = |account, name, amount| json!({"type": "set_budget", "account": account, "budget": name, "period": "yearly", "amount": amount, "alert_actual": [100]});
    let buy = |account, name| json!({"type": "subscribe", "account": account, "subscription": name, "plan": "app.30", "term": "1m", "pay": "external"});
    let open = |account| json!({"type": "open_account", "account": account, "catalog": "cloud"});
    ledger.accept(&[
        open("live"),
        budget("live", "low", 20),
        budget("live", "high", 50),
        buy("live", "a"),
    ]);
    let delete = json!({"type": "delete_budget", "account": "former", "budget": "b"});
    ledger.accept(&[
        open("plain"),
        buy("plain", "a"),
        open("former"),
        budget("former", "b", 1),
        delete,
    ]);
    advance(&ledger, "2024-03-20T00:00:00");

    let _daemons = (ledger.spawn(&["scheduler"]), ledger.serve(&[]));
    wait_for("the first alert", || (!sent(&ledger).is_empty()).then_some(()));
    ledger.accept(&[buy("live", "b")]);
    wait_for("the second alert", || (sent(&ledger).len() > 1).then_some(()));
    assert_eq!(ledger.sql("SELECT budget FROM messages ORDER BY seq"), ["low", "high"]);
    assert_eq!(ledger.sql("SELECT account FROM cost_checks"), ["live"]);

    let future = ["budgets", "check", "live", "--as-of", "2199-01-01T00:00:00"];
    ledger.run(&future).exits(2).says("in the future");
    ledger.run(&["budgets", "show", "nobody"]).exits(2).says("there is no account nobody");
}

#[test]
#[ignore = "needs Python"]
fn alerts_and_reports_reach_a_webhook_and_the_budgets_own_contacts() {
    let (receiver, smtp) = (Receiver::start(), MailServer::start());
    let ledger = given();
    ledger.accept(&[json!({"type": "set_budget", "account": "acme", "budget": "other", "period": "yearly", "amount": 9, "report": "daily"})]);
    advance(&ledger, "2024-03-15T02:00:00");
    receiver.hook(&ledger, "costs", &[]);
    ledger.run(&["contacts", "set", "acme", "--budget", "all", "cfo@acme.test"]).succeeds();
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    let all = [ACTUAL, FORECAST, "Budget other: report through 2024-03-14"];
    assert_eq!(check(&ledger, &[]), all);

    let _sender = Daemon::spawn(ledger.command(&["scheduler", ALLOW_PRIVATE]).args(smtp.flags()));
    receiver.wait_for_requests("costs", 3);
    let mailed = || [smtp.subjects("cfo@acme.test"), smtp.subjects("ap@acme.test")];
    wait_for("the mail", || (mailed().concat().len() >= 5).then_some(()));
    assert_eq!(mailed(), [&all[..2], &all]);
    let alert = receiver.accepted("costs").remove(0);
    assert_eq!([&alert["type"], &alert["data"]["actual"]], ["budget_alert", "1685.00"]);
    assert_eq!(alert["data"]["threshold"], json!({"on": "actual", "percent": "80"}));
    assert!(!ledger.run(&["export"]).succeeds().stdout.contains("acme.test"));
}

#[test]
fn anomalies_and_idle_meters_are_listed_and_sent() {
    let ledger = given();
    ledger.accept(&[
        json!({"type": "delete_budget", "account": "acme", "budget": "all"}),
        json!({"type": "set_anomaly_alerts", "account": "acme", "enabled": true}),
        json!({"type": "bind", "account": "acme", "subscription": "db", "to": "vm"}),
        json!({"type": "start_usage", "account": "acme", "at": "2024-03-10T12:00:00", "subscription": "miner", "plan": "gpu", "quantity": 3}),
    ]);
    advance(&ledger, "2024-03-11T02:00:00");
    let found = ledger.run(&["anomalies", "acme", "--json"]).succeeds().json();
    let expected = json!([{
        "billing": "usage", "first_day": "2024-03-10", "last_day": "2024-03-10", "severity": "major",
        "cost": "156.00", "expected": "120.00", "excess": "36.00", "excess_percent": "30.0",
        "subscriptions": [{"subscription": "miner", "cost": "36.00", "usual": "0.00"}],
    }]);
    assert_eq!(found["anomalies"], expected);
    assert_eq!(
        (&found["idle"][0]["subscription"], &found["idle_count"]),
        (&json!("miner"), &json!(1))
    );
    ledger.run(&["anomalies", "acme"]).succeeds().says("major").says("1 idle meter");
    assert_eq!(check(&ledger, &[]), ["Cost anomaly (major): pay-per-use cost on 2024-03-10"]);
    assert_eq!(check(&ledger, &[]), NOTHING);
}

#[test]
fn the_api_gives_the_same_and_keeps_a_limited_key_to_its_own() {
    let ledger = given();
    advance(&ledger, "2024-03-31T02:00:00");
    for (account, parent, amount) in
        [("eu", Some("acme"), 7), ("fr", Some("eu"), 80), ("rival", None, 900)]
    {
        ledger.accept(&[
            json!({"type": "open_account", "account": account, "parent": parent, "catalog": "cloud"}),
            json!({"type": "top_up", "account": account, "amount": amount}),
        ]);
    }
    let server = ledger.serve(&[]);
    let admin = server.client(&ledger.key(&["--role", "admin"]));
    let customer = server.client(&ledger.key(&["--role", "auditor", "--account", "acme"]));
    let printed = |args: &[&str]| ledger.run(&[args, &["--json"]].concat()).succeeds().json();
    assert_eq!(
        customer.get("/v1/accounts/acme/budgets").ok(),
        printed(&["budgets", "show", "acme"])
    );
    assert_eq!(customer.get("/v1/accounts/acme/anomalies").ok(), printed(&["anomalies", "acme"]));
    assert_eq!(admin.get("/v1/trial-balance").ok(), printed(&["trial-balance"]));
    assert_eq!(admin.get("/v1/revenue").ok(), printed(&["revenue"]));

    // It is longer than one chunk.
    let journal = admin.get("/v1/journal?through=2024-12-31").is(200).text;
    assert!(journal.len() > 64 * 1024, "{}", journal.len());
    assert!(journal == ledger.run(&["journal", "--through", "2024-12-31"]).succeeds().stdout);
    let cash = |query| {
        let balance: Value = customer.get(&format!("/v1/trial-balance{query}")).ok();
        balance["currencies"][0]["accounts"][0]["debit"].clone()
    };
    assert_eq!([cash(""), cash("?account=eu")], ["7.00", "7.00"]);
    customer.get("/v1/accounts/eu/budgets").refused(403, "forbidden");
    for path in ["journal", "trial-balance", "revenue"] {
        customer.get(&format!("/v1/{path}?account=rival")).refused(403, "forbidden");
        admin.get(&format!("/v1/{path}?account=nobody")).refused(404, "not_found");
    }

    let checked = admin.call("POST", "/v1/accounts/acme/budgets/check", "").ok();
    assert_eq!(checked["sent"][0], json!({"type": "budget_alert", "subject": ACTUAL}));
}

#[test]
fn a_members_auto_renewal_and_monthly_meter_are_forecast_now_and_as_of_earlier() {
    let ledger = TestLedger::new();
    let plans =
        json!({"vm": {"prepaid": {"1m": "100"}}, "store": {"hourly": "1", "settle": "month"}});
    let open = |account, parent: Option<&str>| json!({"type": "open_account", "account": account, "parent": parent, "at": "2024-03-01T00:00:00", "catalog": "c", "clock": "manual", "credit_limit": 9_999});
    ledger.accept(&[
        json!({"type": "publish_catalog", "catalog": {"name": "c", "currency": "USD", "zone": "UTC", "plans": plans}}),
        open("acme", None),
        open("member", Some("acme")),
        json!({"type": "set_budget", "account": "acme", "budget": "all", "period": "monthly", "amount": 1000, "alert_forecast": [100]}),
        json!({"type": "start_usage", "account": "member", "subscription": "s", "plan": "store"}),
        json!({"type": "subscribe", "account": "member", "at": "2024-03-20T00:00:00", "subscription": "v", "plan": "vm", "term": "1m", "auto_renew": true}),
        json!({"type": "grant_discount", "account": "member", "discount": "d", "kind": "commercial", "percent_off": 10}),
        json!({"type": "advance", "account": "member", "at": "2024-04-02T00:00:00"}),
    ]);
    for flags in [&[][..], &["--as-of", "2024-04-01T00:30:00"]] {
        let shown = ledger.run(&[&["budgets", "show", "acme", "--json"], flags].concat());
        assert_eq!(shown.succeeds().json()["budgets"][0]["current"]["forecast"], "834.00");
        assert_eq!(check(&ledger, flags), NOTHING);
    }
}
