//! `subledger show` and `history`.

use serde_json::{Value, json};

use crate::support::{TestLedger, cases};

fn ledger_with_story() -> TestLedger {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/cloud.toml"]).succeeds();
    ledger.run(&["apply", "examples/story.jsonl"]).succeeds();
    ledger
}

#[test]
fn show_gives_all_that_an_account_holds() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[
        json!({"at": "2024-01-10T09:00:00", "account": "a", "type": "open_account",
            "catalog": "cloud", "clock": "manual", "credit_limit": "500"}),
        json!({"account": "a", "type": "grant_coupon", "coupon": "gift", "amount": "200"}),
        json!({"account": "a", "type": "grant_discount", "discount": "deal", "kind": "partner",
            "percent_off": "25", "terms": ["1m"]}),
        json!({"account": "a", "type": "subscribe", "subscription": "web", "plan": "ecs.medium",
            "term": "1m", "coupon": "gift", "tags": {"env": "prod"}}),
        json!({"account": "a", "type": "subscribe", "subscription": "db", "plan": "ecs.small",
            "term": "2m", "auto_renew": true, "order": "po-1"}),
        json!({"at": "2024-02-12T00:00:00", "account": "a", "type": "advance"}),
    ]);

    let shown = ledger.show("a");
    assert_eq!(shown["balance"], "-180.00");
    assert_eq!(shown["next_timer_at"], "2024-02-26T00:00:00+08:00");
    assert_eq!(shown["subscriptions"][0]["renews_at"], "2024-03-03T03:00:00+08:00");
    let web = json!({
        "subscription": "web", "plan": "ecs.medium", "quantity": "1", "service": "ECS",
        "billing": "prepaid", "status": "expired", "started_at": "2024-01-10T09:00:00+08:00",
        "expires_at": "2024-02-10T23:59:59+08:00", "renewal_mode": "manual", "renews_at": null,
        "freezes_at": "2024-02-26T00:00:00+08:00", "releases_at": "2024-03-12T00:00:00+08:00",
        "own_prices": {}, "trial_through": null, "next_plan": null, "next_quantity": null,
        "switches_at": null, "bound_to": null, "project": null, "region": null, "tags": {"env": "prod"},
    });
    assert_eq!(shown["subscriptions"][1], web);
    assert_eq!(shown["coupons"][0]["left"], "110.00");
    assert_eq!(shown["discounts"][0]["percent_off"], "25");
    assert_eq!(shown["orders"][0]["charged"], "180.00");

    let text = ledger.run(&["show", "a"]).succeeds();
    text.says("-180.00 USD").says("frozen 2024-02-26").says("110.00").says("25% off").says("po-1");
}

#[test]
fn history_gives_every_event_in_order_or_a_part() {
    let ledger = ledger_with_story();
    let history = |flags: &[&str]| {
        ledger.run(&[&["history", "lumen", "--json"], flags].concat()).succeeds().json_lines()
    };
    let all = history(&[]);
    let seqs: Vec<_> = all.iter().map(|event| event["seq"].to_string()).collect();
    assert_eq!(seqs, ledger.sql("SELECT seq FROM events ORDER BY seq"));
    assert_eq!(all.last().unwrap()["balance_after"], ledger.show("lumen")["balance"]);
    assert_eq!((&all[1]["by"], &all[1]["command"]["type"]), (&json!("cli"), &json!("top_up")));

    assert_eq!(history(&["--last", "3"]), all[all.len() - 3..]);
    assert_eq!(history(&["--last", "1000"]), all);
    let render: Vec<Value> = all.into_iter().filter(|e| e["subscription"] == "render").collect();
    assert_eq!(history(&["--subscription", "render"]), render);
    assert_eq!(history(&["--subscription=render", "--last=2"]), render[render.len() - 2..]);
}

#[test]
fn history_goes_on_past_one_page() {
    let ledger = TestLedger::with_catalogs();
    let open = json!({"account": "a", "type": "open_account", "catalog": "cloud"});
    let top_up = json!({"account": "a", "type": "top_up", "amount": "1"});
    ledger.accept(&[vec![open], vec![top_up; 2_500]].concat());
    let events = ledger.run(&["history", "a", "--json"]).succeeds().json_lines();
    assert!(events.iter().map(|event| event["seq"].as_u64().unwrap()).eq(1..=2_501));
}

#[test]
fn what_does_not_exist_is_named() {
    let ledger = ledger_with_story();
    ledger.run(&["show", "lumin"]).exits(2).says("no account lumin");
    ledger.run(&["history", "lumin"]).exits(2).says("no account lumin");
    ledger.run(&["history", "lumen", "--subscription", "x"]).exits(2).says("no subscription x");

    ledger.sql("DELETE FROM accounts");
    ledger.run(&["show", "lumen"]).exits(2).says("subledger replay");
}

#[test]
fn a_plain_date_counts_to_the_end_of_its_day() {
    let ledger = TestLedger::with_catalogs();
    let top_up = |at| json!({"at": at, "account": "a", "type": "top_up", "amount": "1"});
    ledger.accept(&[
        json!({"at": "2024-01-01T00:00:00", "account": "a", "type": "open_account",
            "catalog": "cloud", "clock": "manual"}),
        top_up("2024-01-31T23:59:59"),
        top_up("2024-02-01T00:00:00"),
    ]);
    let state = ledger.run(&["show", "a", "--as-of", "2024-01-31", "--json"]).succeeds().json();
    assert_eq!(state["balance"], "1.00");
    let budgets = ledger.run(&["budgets", "show", "a", "--as-of", "2024-01-31", "--json"]);
    assert_eq!(budgets.succeeds().json()["as_of"], "2024-01-31T23:59:59+08:00");
    ledger.run(&["show", "a", "--as-of", "2024-02-30"]).exits(2).says("or a date such as");
}

#[test]
fn show_gives_own_prices_trials_switches_and_a_discounts_limits() {
    let ledger = TestLedger::with_catalogs().after(&cases::file("moving.jsonl"));
    assert_eq!(ledger.show("moved")["subscriptions"][1]["own_prices"], json!({"1m": "24"}));
    assert_eq!(ledger.show("trial-kept")["subscriptions"][0]["trial_through"], "2024-03-15");
    ledger.run(&["show", "moved"]).succeeds().says("24 for 1m");
    ledger.run(&["show", "three-terms"]).succeeds().says("s, 3 orders (3 used)");
    let next = |day: &str| {
        let args = ["show", "smaller-next", "--json", "--as-of", &format!("2024-{day}T00:00:00")];
        let it = ledger.run(&args).succeeds().json()["subscriptions"][0].take();
        json!([it["plan"], it["next_plan"], it["switches_at"]])
    };
    assert_eq!(next("03-02"), json!(["app.60", "app.30", null]));
    assert_eq!(next("03-26"), json!(["app.60", "app.30", "2024-04-02T00:00:00+08:00"]));
    assert_eq!(next("04-03"), json!(["app.30", null, null]));
}
