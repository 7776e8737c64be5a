//! What a customer can do with a key that is limited to its account.

use serde_json::{Value, json};

use super::{Shop, column, subscribe, top_up, with};

const CUSTOMER: [&str; 4] = ["--role", "writer", "--account", "acme"];

fn of_acme(command: Value) -> Value {
    with(json!({"account": "acme"}), command)
}

/// Every command that puts something right. The first three need an admin.
fn remedies() -> [Value; 12] {
    let commands = [
        json!({"type": "close_period", "catalog": "cloud", "month": "2024-03"}),
        of_acme(json!({"type": "reverse", "seq": 2})),
        of_acme(json!({"type": "write_off"})),
        of_acme(json!({"type": "credit", "amount": "1"})),
        of_acme(json!({"type": "add_charge", "amount": "1"})),
        of_acme(json!({"type": "end_discount", "discount": "d"})),
        of_acme(json!({"type": "end_coupon", "coupon": "c"})),
        of_acme(json!({"type": "extend", "subscription": "web", "days": 1})),
        of_acme(json!({"type": "set_price", "subscription": "web", "term": "1m", "price": "0"})),
        of_acme(json!({"type": "suspend_account"})),
        of_acme(json!({"type": "unsuspend_account"})),
        of_acme(json!({"type": "close_account"})),
    ];
    commands.map(|command| with(command, json!({"reason": "ticket 12"})))
}

#[test]
fn only_an_admin_reverses_writes_off_and_closes_a_month() {
    let shop = Shop::open(&[]);
    let writer = shop.client(&["--role", "writer"]);
    let commands = remedies();
    let (for_admin, for_writer) = commands.split_at(3);
    for command in for_admin {
        assert!(writer.send(command).refused(403, "forbidden").contains("admin"));
        shop.admin.send(command).ok();
    }
    for command in for_writer {
        assert_ne!(writer.send(command).status, 403, "{command}");
    }
    assert_eq!(shop.admin.get("/v1/catalogs/cloud").ok()["closed_through"], "2024-03-31");
}

#[test]
fn it_cannot_create_money_backdate_or_reach_out() {
    let shop = Shop::open(&[]);
    let customer = shop.client(&CUSTOMER);
    let now = chrono::Utc::now().to_rfc3339();
    let meter = |kind| json!({"type": kind, "subscription": "m", "occurred_at": now});
    let outside = |kind| json!({"type": kind, "subscription": "web", "pay": "external"});
    let commands = [
        top_up("acme", "1"),
        top_up("acme-eu", "1"),
        json!({"type": "withdraw", "amount": "1"}),
        json!({"type": "grant_coupon", "coupon": "c", "amount": "1"}),
        json!({"type": "grant_discount", "discount": "d", "kind": "partner", "percent_off": "99"}),
        json!({"type": "record_spend", "amount": "1"}),
        json!({"type": "update_account", "credit_limit": "1000"}),
        json!({"type": "update_account", "tier": "trial"}),
        json!({"type": "open_account", "account": "acme-2", "catalog": "cloud", "parent": "acme"}),
        json!({"type": "go_live"}),
        json!({"type": "open_account", "account": "acme-2", "catalog": "cloud", "opening_balance": "9"}),
        json!({"type": "import_subscription", "subscription": "old", "plan": "ecs.small", "term": "1m", "expires": "2199-01-01", "paid": "9"}),
        with(subscribe("acme", "db"), json!({"pay": "external"})),
        with(subscribe("acme", "db"), json!({"reward": true})),
        with(outside("renew"), json!({"term": "1m"})),
        with(outside("upgrade"), json!({"plan": "ecs.large"})),
        with(outside("expand"), json!({"quantity": "2"})),
        with(subscribe("acme", "db"), json!({"at": now})),
        json!({"type": "advance", "at": now}),
        with(meter("start_usage"), json!({"plan": "gpu"})),
        with(meter("resize"), json!({"quantity": "2"})),
        meter("stop_usage"),
        subscribe("rival", "db"),
        with(subscribe("rival", "db"), json!({"dry_run": true})),
        json!({"type": "share_support", "member": "rival"}),
        json!({"type": "unshare_support", "member": "rival"}),
    ]
    .map(of_acme);
    let commands = [&commands[..], &remedies()].concat();

    let before = shop.event_count();
    for command in &commands {
        customer.send(command).refused(403, "forbidden");
    }
    for result in customer.send(&json!(commands)).ok().as_array().unwrap() {
        assert_eq!(result["error"]["code"], "forbidden");
    }
    assert_eq!(shop.event_count(), before);
}

#[test]
fn it_spends_what_its_accounts_have() {
    let shop = Shop::open(&[]);
    let customer = shop.client(&CUSTOMER);
    shop.admin.send(&of_acme(json!({"type": "grant_coupon", "coupon": "c", "amount": "10"}))).ok();
    let commands = [
        with(subscribe("acme", "db"), json!({"coupon": "c"})),
        subscribe("acme-eu", "db"),
        json!({"type": "renew", "subscription": "web", "term": "1m", "pay": "later", "order": "o"}),
        json!({"type": "pay_order", "order": "o"}),
        json!({"type": "set_renewal", "subscription": "web", "mode": "auto"}),
        json!({"type": "start_usage", "subscription": "m", "plan": "gpu"}),
        json!({"type": "stop_usage", "subscription": "m"}),
        json!({"type": "unsubscribe", "subscription": "db"}),
    ];
    for command in commands {
        customer.send(&of_acme(command)).ok();
    }
    assert_eq!([shop.balance("acme"), shop.balance("acme-eu")], ["820.00", "820.00"]);
}

#[test]
fn it_waits_until_a_manual_clock_goes_live() {
    let shop = Shop::open(&[]);
    let open = json!({"type": "open_account", "account": "past", "catalog": "cloud", "clock": "manual", "at": "2024-01-01T00:00:00Z"});
    shop.ledger.accept(&[open, top_up("past", "100")]);
    let customer = shop.client(&["--role", "writer", "--account", "past"]);
    // With no `at`, this would be dated 2024.
    assert!(customer.send(&subscribe("past", "web")).refused(403, "forbidden").contains("manual"));
    shop.admin.send(&json!({"type": "go_live", "account": "past"})).ok();
    customer.send(&subscribe("past", "web")).ok();
}

#[test]
fn it_lists_only_what_is_its_own() {
    let shop = Shop::open(&[]);
    let customer = shop.client(&["--role", "auditor", "--account", "acme"]);
    assert_eq!(column(&customer.list("/v1/accounts?limit=1"), "account"), ["acme", "acme-eu"]);
    assert_eq!(column(&customer.list("/v1/subscriptions?limit=1"), "account"), ["acme", "acme-eu"]);
    assert_eq!(column(&customer.list("/v1/catalogs?limit=1"), "name"), ["cloud"]);
    customer.get("/v1/catalogs/cloud").ok();
    customer.get("/v1/catalogs/china").refused(403, "forbidden");
    customer.get("/v1/subscriptions?account=rival").refused(403, "forbidden");
    customer.get("/v1/subscriptions.csv?account=rival").refused(403, "forbidden");
    customer.send(&subscribe("acme", "db")).refused(403, "forbidden");
}

#[test]
fn it_is_held_to_a_rate_by_default_and_no_other_key_is() {
    let shop = Shop::open(&["--max-batch", "10000"]);
    let (key, other) = (shop.ledger.key(&CUSTOMER), shop.client(&CUSTOMER));
    let customer = shop.server.client(&key);
    let sign_in = || shop.server.client("").call("POST", "/console/sign-in", &format!("key={key}"));
    let cookie = sign_in().is(303).headers["set-cookie"].to_str().unwrap().to_owned();
    // At 25 a second these are 400 seconds' worth, refused though they are.
    let flood = json!(vec![json!({}); 10_000]);
    customer.send(&flood).ok();

    let refused = customer.send(&subscribe("acme", "db"));
    let wait: u32 = refused.headers["retry-after"].to_str().unwrap().parse().unwrap();
    assert!((2..=381).contains(&wait), "{wait}");
    assert!(refused.refused(429, "rate_limited").contains("25 requests or commands a second"));
    customer.get("/v1/accounts").refused(429, "rate_limited");
    sign_in().is(429);
    let page = shop.server.client("").with("cookie", &cookie).get("/console").is(429);
    assert!(page.headers.contains_key("retry-after"));

    other.get("/v1/accounts").ok();
    shop.admin.send(&flood).ok();
    assert_eq!(shop.balance("acme"), "910.00");
}

#[test]
fn it_gets_a_fraction_only_where_the_plan_has_bounds() {
    let shop = Shop::open(&[]);
    let customer = shop.client(&CUSTOMER);
    let sliver = json!({"type": "subscribe", "subscription": "d", "plan": "disk", "term": "1m", "quantity": "0.02"});
    let commands = [
        sliver.clone(),
        json!({"type": "expand", "subscription": "web", "quantity": "1.02"}),
        json!({"type": "downgrade", "subscription": "web", "quantity": "0.0000000001"}),
        json!({"type": "start_usage", "subscription": "m", "plan": "gpu", "quantity": "0.05"}),
    ];
    for result in customer.send(&json!(commands.map(of_acme))).ok().as_array().unwrap() {
        assert!(result["error"]["message"].as_str().unwrap().contains("whole units"), "{result}");
    }
    shop.client(&["--role", "writer"]).send(&of_acme(sliver)).ok();

    let mut catalog = shop.ledger.run(&["catalog", "show", "cloud", "--json"]).succeeds().json();
    catalog["plans"]["gpu"]["quantity"] = json!({"step": "0.5"});
    shop.admin.send(&json!({"type": "publish_catalog", "catalog": catalog})).ok();
    let half =
        json!({"type": "start_usage", "subscription": "m", "plan": "gpu", "quantity": "0.5"});
    customer.send(&of_acme(half)).ok();
}
