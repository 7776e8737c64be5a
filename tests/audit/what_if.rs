//! `what-if`

use std::collections::BTreeMap;

use subledger_simulator::{History, Size};

use super::*;
use crate::support::{Run, cases};

/// The published catalog `name` of the worked examples.
fn catalog(name: &str) -> Value {
    let mut all =
        cases::file("catalogs.jsonl").into_iter().map(|case| case.command["catalog"].clone());
    all.find(|catalog| catalog["name"] == name).unwrap()
}

/// The catalog "cloud", with one price changed.
fn cloud_with(plan: &str, monthly: &str) -> Value {
    let mut catalog = catalog("cloud");
    catalog["plans"][plan]["prepaid"]["1m"] = monthly.into();
    catalog
}

fn what_if(ledger: &TestLedger, catalog: &Value, flags: &[&str]) -> Finished {
    ledger.command(&[&["what-if", "--catalog", "-"], flags].concat()).feed(catalog.to_string())
}

/// The accounts that change, and the sums.
#[track_caller]
fn report(ledger: &TestLedger, catalog: &Value, flags: &[&str]) -> (Vec<Value>, Value) {
    let mut lines =
        what_if(ledger, catalog, &[&["--json"], flags].concat()).succeeds().json_lines();
    let sums = lines.pop().unwrap();
    (lines, sums)
}

fn amounts(recorded: &str, what_if: &str, difference: &str) -> Value {
    json!({"recorded": recorded, "what_if": what_if, "difference": difference})
}

#[test]
fn the_published_catalogs_change_none_of_the_worked_examples() {
    let ledger = TestLedger::with_cases();
    // Spend that arrives after its month has closed, which the close must not see in a rerun.
    ledger.accept(&family());
    let late = json!({"amount": "50000"});
    ledger.accept(&[command("branch", "2023-01-25T00:00:00", "record_spend", late)]);
    for name in ["cloud", "china", "europe", "japan"] {
        let (accounts, sums) = report(&ledger, &catalog(name), &[]);
        assert_eq!(accounts, [] as [Value; 0]);
        let count = ledger.sql(&format!("SELECT count(*) FROM accounts WHERE catalog = '{name}'"));
        assert_eq!(sums["accounts_run"].to_string(), count[0]);
    }
}

#[test]
fn a_catalog_that_never_takes_over_changes_nothing_in_a_random_history() {
    let ledger = TestLedger::new();
    let history: String = History::lines(2, Size { commands: 600, accounts: 8, years: 1 })
        .map(|line| line + "\n")
        .collect();
    ledger.command(&["apply", "--quiet", "-"]).feed(history).exits(1);
    assert_ne!(ledger.run(&["audit", "--json"]).succeeds().json()["member_readings"], 0);

    let export = ledger.run(&["export"]).succeeds().json_lines();
    let named = |line: &Value| {
        Some((line["catalog"].as_str()?.to_owned(), line["record"]["catalog"].clone()))
    };
    for latest in export.iter().filter_map(named).collect::<BTreeMap<_, _>>().values() {
        let (accounts, _) = report(&ledger, latest, &["--from", "2199-01-01T00:00:00"]);
        assert_eq!(accounts, [] as [Value; 0]);
    }
}

#[test]
fn another_price_shows_by_account_and_plan_and_stores_nothing() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[story("acme"), story("steady")[..3].to_vec()].concat());
    let log = ledger.run(&["export"]).stdout;

    // 60 x (25 d 5 h / 30 d + 1/31) = 52.352
    let dearer = cloud_with("ecs.large", "180");
    let (accounts, sums) = report(&ledger, &dearer, &[]);
    let plans = json!({
        "ecs.large": amounts("26.17", "52.35", "26.18"),
        "ecs.medium": amounts("120.00", "120.00", "0.00"),
    });
    let acme = json!({
        "account": "acme",
        "net": amounts("146.17", "172.35", "26.18"),
        "balance": amounts("858.83", "832.65", "-26.18"),
        "plans": plans,
        "refused": [],
        "refused_count": 0,
    });
    assert_eq!(accounts, [acme]);
    assert_eq!(sums["net"], amounts("266.17", "292.35", "26.18"));
    assert_eq!(sums["plans"]["ecs.medium"], amounts("240.00", "240.00", "0.00"));
    what_if(&ledger, &dearer, &[]).succeeds().says("1 of 2 accounts").says("+26.18");

    assert_eq!(report(&ledger, &dearer, &["--from", "2023-11-05T00:00:00"]).0, accounts);
    assert_eq!(report(&ledger, &dearer, &["--from", "2023-11-06T00:00:00"]).0.len(), 0);
    assert!(ledger.run(&["export"]).stdout == log, "the log has changed");
}

#[test]
fn commands_that_would_be_refused_are_listed() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&story("acme"));
    let ruinous = cloud_with("ecs.medium", "1200");
    let (accounts, sums) = report(&ledger, &ruinous, &[]);
    let refused = accounts[0]["refused"].as_array().unwrap().iter();
    let refused: Value =
        refused.map(|it| json!([it["seq"], it["type"], it["error"]["code"]])).collect();
    assert_eq!(
        refused,
        json!([[3, "subscribe", "insufficient_funds"], [4, "upgrade", "not_found"]])
    );
    assert_eq!(sums["net"], amounts("146.17", "0.00", "-146.17"));
    what_if(&ledger, &ruinous, &[]).succeeds().says("acme #3 subscribe (insufficient_funds)");
}

#[test]
fn a_refund_counts_for_the_plan_that_was_paid() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&story("acme")[..3]);
    let smaller = json!({"subscription": "web", "plan": "ecs.small"});
    let result = ledger.accept(&[command("acme", NOVEMBER_5, "downgrade", smaller)]).remove(0);
    assert_eq!(result["refunded"], "24.34");
    let (_, sums) = report(&ledger, &catalog("cloud"), &[]);
    assert_eq!(sums["plans"], json!({"ecs.medium": amounts("95.66", "95.66", "0.00")}));
}

#[test]
fn a_members_price_reaches_its_parents_support_fee() {
    let ledger = TestLedger::with_catalogs();
    let mut commands = family();
    let start = "2023-01-01T00:00:00";
    let order = json!({"subscription": "s", "plan": "app.30", "term": "1m", "pay": "external"});
    commands.insert(5, command("branch", start, "subscribe", order));
    ledger.accept(&commands);

    // The term has 32 days, 31 of them in January, and that part of the spend costs 7%.
    let (accounts, _) = report(&ledger, &cloud_with("app.30", "3230"), &[]);
    let changes: Value =
        accounts.iter().map(|it| json!([it["account"], it["net"]["difference"]])).collect();
    assert_eq!(changes, json!([["branch", "3200.00"], ["group", "217.00"]]));
    assert_eq!(accounts[1]["plans"]["support.enterprise"]["difference"], "217.00");
}

#[test]
fn a_catalog_that_replaces_none_is_refused() {
    let ledger = TestLedger::with_catalogs();
    for (field, value, message) in
        [("name", "clod", "no catalog clod"), ("currency", "EUR", "USD"), ("plans", "", "plans")]
    {
        let mut other = catalog("cloud");
        other[field] = value.into();
        what_if(&ledger, &other, &[]).exits(2).says(message);
    }
}

#[test]
fn reversals_imports_and_closed_months_run_again_and_test_accounts_do_not() {
    let ledger = TestLedger::with_catalogs();
    let late = |kind, fields| command("acme", NOVEMBER_5, kind, fields);
    let term = json!({"subscription": "old", "plan": "app.30", "term": "1m", "expires": "2023-11-20", "paid": "30"});
    let mut sandbox = story("sandbox");
    sandbox[0]["test"] = true.into();
    ledger.accept(&[story("acme"), sandbox].concat());
    ledger.accept(&[
        late("import_subscription", term),
        late("add_charge", json!({"id": "fee", "amount": "40", "reason": "set-up"})),
        late("reverse", json!({"of": "fee", "amount": "15", "reason": "too much"})),
        late("withdraw", json!({"amount": "830"})),
        late("reverse", json!({"seq": 10, "reason": "bounced"})),
        json!({"type": "close_period", "catalog": "cloud", "month": "2023-11", "reason": "audited"}),
    ]);
    let (accounts, sums) = report(&ledger, &catalog("cloud"), &[]);
    assert_eq!((accounts.len(), &sums["accounts_run"]), (0, &json!(1)));
    assert_eq!(sums["net"], amounts("171.17", "171.17", "0.00"));

    // The dearer upgrade leaves too little for the withdrawal, so there is none to reverse.
    let (accounts, _) =
        report(&ledger, &cloud_with("ecs.large", "180"), &["--from", "2023-11-02T00:00:00"]);
    let refused: Value =
        accounts[0]["refused"].as_array().unwrap().iter().map(|it| it["type"].clone()).collect();
    assert_eq!(refused, json!(["withdraw", "reverse"]));
    assert_eq!(accounts[0]["balance"], amounts("833.83", "807.65", "-26.18"));
}
