//! The access check.

use subledger_ledger::{Denial, Status};

use super::*;

fn ask(database: &TestLedger, account: &str, subscription: &str) -> Value {
    let asked = database.run(&["access", account, subscription, "--json"]);
    let answer = asked.json();
    asked.exits(i32::from(answer["allowed"] != true));
    answer
}

fn yes(status: &str, until: Option<&str>) -> Value {
    let until = until.map(|day| format!("{day}T00:00:00+00:00"));
    json!({"allowed": true, "status": status, "until": until, "reason": null})
}

fn no(status: &str, reason: &str) -> Value {
    json!({"allowed": false, "status": status, "until": null, "reason": reason})
}

/// With 10 days of grace, and 20 for the tier `gold`.
fn shop_with(policy: Value) -> TestLedger {
    let mut catalog = with(catalog("10"), json!({"zone": "UTC"}));
    let days = json!({"grace_days": 10, "tiers": {"gold": {"grace_days": 20}}});
    catalog["policy"] = with(days, policy);
    catalog["plans"]["small"]["trial_days"] = json!(14);
    let database = TestLedger::new();
    database.accept(&[json!({"type": "publish_catalog", "catalog": catalog})]);
    database
}

#[test]
fn until_is_the_instant_at_which_the_answer_turns_to_no() {
    let database = shop_with(json!({}));
    let kinds = [
        ("plain", "small", json!({}), "2023-02-12"),
        ("gold", "small", json!({}), "2023-02-22"),
        ("unfunded", "small", json!({"auto_renew": true}), "2023-02-12"),
        ("trial", "small", json!({"trial": true}), "2023-01-16"),
        ("support", "care", json!({"auto_renew": false}), "2023-02-01"),
        ("renewing-support", "care", json!({"auto_renew": true}), "2023-02-08"),
    ];
    for (account, plan, fields, until) in kinds {
        let pay = (account != "trial").then_some("external");
        database.accept(&[
            with(open(account), json!({"tier": (account == "gold").then_some("gold")})),
            with(with(subscribe(account, "it", plan), fields), json!({"pay": pay})),
        ]);
        assert_eq!(ask(&database, account, "it"), yes("running", Some(until)), "{account}");

        let eve = until.parse::<chrono::NaiveDate>().unwrap().pred_opt().unwrap();
        database.accept(&[advance(account, &format!("{eve}T23:59:59"))]);
        let last = ask(&database, account, "it");
        assert_eq!(last, yes(last["status"].as_str().unwrap(), Some(until)), "{account}");
        database.accept(&[advance(account, &format!("{until}T00:00:00"))]);
        let end = if plan == "care" { "released" } else { "frozen" };
        assert_eq!(ask(&database, account, "it"), no(end, end), "{account}");
    }
}

#[test]
fn meters_have_no_end_until_they_are_overdue() {
    let meter = command("a", "start_usage", json!({"subscription": "m", "plan": "large"}));
    let story = [open("a"), meter, advance("a", "2023-01-01T02:00:00")];
    let database = shop_with(json!({}));
    database.accept(&story[..2]);
    assert_eq!(ask(&database, "a", "m"), yes("running", None));
    database.accept(&story[2..]);
    let overdue = ask(&database, "a", "m");
    assert_eq!([&overdue["status"], &overdue["until"]], ["overdue", "2023-01-11T02:00:00+00:00"]);

    let hourly = json!({"subscription": "web", "mode": "pay_per_use"});
    let order =
        [top_up("b", "50"), subscribe("b", "web", "small"), command("b", "set_renewal", hourly)];
    database.accept(&[&[open("b")][..], &order].concat());
    assert_eq!(ask(&database, "b", "web"), yes("running", None));

    let limited = shop_with(json!({"debt_limit": "1.50"}));
    limited.accept(&story);
    assert_eq!(ask(&limited, "a", "m")["until"], "2023-01-01T03:00:00+00:00");
    limited.accept(&[advance("a", "2023-01-01T03:00:00")]);
    assert_eq!(ask(&limited, "a", "m"), no("frozen", "frozen"));
}

#[test]
fn it_is_right_when_no_scheduler_has_run_and_writes_nothing() {
    let database = shop_with(json!({}));
    let then = json!({"at": (Utc::now() - TimeDelta::days(50)).to_rfc3339()});
    for (account, funds) in [("funded", "100"), ("broke", "10")] {
        let [open, _, subscribe] = due(account, "real");
        database
            .accept(&[open, top_up(account, funds), subscribe].map(|it| with(it, then.clone())));
    }
    let stored = projections(&database);
    let answers = || ["funded", "broke"].map(|account| ask(&database, account, "web"));
    let [funded, broke] = answers();
    assert_eq!(projections(&database), stored);
    assert_eq!(database.sql("SELECT DISTINCT status FROM subscriptions"), ["running"]);
    assert_eq!((&funded["allowed"], &broke), (&json!(true), &no("frozen", "frozen")));

    database.accept(&["funded", "broke"].map(|account| command(account, "advance", json!({}))));
    assert_eq!(answers(), [funded, broke]);
}

#[test]
fn the_api_and_the_library_follow_suspension_and_a_new_catalog() {
    let database = shop_with(json!({}));
    database.accept(&[open("a"), open("b"), top_up("a", "10"), subscribe("a", "web", "small")]);
    let (server, ledger) = (database.serve(&[]), connect(&database));
    let client = server.client(&database.key(&["--role", "auditor", "--account", "a"]));
    let get = |path: &str| client.get(&format!("/v1/accounts/{path}/access"));
    assert_eq!(get("a/subscriptions/web").ok(), yes("running", Some("2023-02-12")));
    get("a/subscriptions/db").refused(404, "not_found");
    get("b/subscriptions/web").refused(403, "forbidden");
    database.run(&["access", "a", "db"]).exits(2).says("no subscription db");

    let shorter = with(catalog("10"), json!({"zone": "UTC", "policy": {"grace_days": 3}}));
    database.accept(&[
        json!({"type": "publish_catalog", "at": "2023-01-20T00:00:00", "catalog": shorter}),
    ]);
    assert_eq!(get("a/subscriptions/web").ok(), yes("running", Some("2023-02-05")));

    database.accept(&[command("a", "suspend_account", json!({"reason": "abuse"}))]);
    assert_eq!(get("a/subscriptions/web").ok(), no("running", "suspended"));
    let (a, web) = ("a".parse().unwrap(), "web".parse().unwrap());
    let access = block_on(ledger.access(&a, &web)).unwrap().unwrap();
    assert_eq!(
        (access.allowed, access.status, access.until, access.reason),
        (false, Status::Running, None, Some(Denial::Suspended))
    );
}
