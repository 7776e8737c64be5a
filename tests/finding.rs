//! Lists and searches, on the command line and over HTTP.

use serde_json::{Value, json};

use crate::engine::{command, shop, subscribe, top_up, with};
use crate::support::{Client, Server, TestLedger};

/// acme, its member acme-eu, and rival, each with 100.00 and a subscription.
struct Shop {
    server: Server,
    admin: Client,
    ledger: TestLedger,
}

impl Shop {
    fn open() -> Self {
        let ledger = shop();
        let accounts = [
            ("acme", "Bäckerei Müller", None, "web"),
            ("acme-eu", "100% Europe", Some("acme"), "mail"),
            ("rival", "Müller & Söhne", None, "webshop"),
        ];
        let story = accounts.map(|(account, name, parent, subscription)| {
            let fields = json!({"catalog": "shop", "name": name, "parent": parent,
                "clock": "manual", "at": "2023-01-01T00:00:00"});
            let open = command(account, "open_account", fields);
            [open, top_up(account, "100"), subscribe(account, subscription, "small")]
        });
        ledger.accept(story.as_flattened());
        let server = ledger.serve(&[]);
        Self { admin: server.client(&ledger.key(&["--role", "admin"])), server, ledger }
    }

    fn customer(&self) -> Client {
        self.server.client(&self.ledger.key(&["--role", "auditor", "--account", "acme"]))
    }

    /// What the command line and the API both give, the latter in pages of one.
    #[track_caller]
    fn both(&self, args: &[&str], path: &str) -> Vec<Value> {
        let printed = self.ledger.run(&[args, &["--json"]].concat()).succeeds().json_lines();
        let joint = if path.contains('?') { '&' } else { '?' };
        assert_eq!(self.admin.list(&format!("{path}{joint}limit=1")), printed);
        printed
    }
}

/// These fields of each item, with spaces between them.
fn rows(items: &[Value], fields: &[&str]) -> Vec<String> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let row = |item: &Value| Vec::from_iter(fields.iter().map(|it| text(&item[it]))).join(" ");
    items.iter().map(row).collect()
}

fn encoded(text: &str) -> String {
    text.bytes().map(|byte| format!("%{byte:02X}")).collect()
}

fn pay(account: &str, reference: &str) -> Value {
    with(top_up(account, "7"), json!({"reference": reference}))
}

#[test]
fn accounts_and_subscriptions_are_found_by_id_and_by_name() {
    let shop = Shop::open();
    let search = |list: &str, text: &str, field| {
        rows(&shop.both(&[list, text], &format!("/v1/{list}?search={}", encoded(text))), &[field])
    };
    assert_eq!(search("accounts", "MÜLLER", "account"), ["acme", "rival"]);
    assert_eq!(search("accounts", "E-E", "account"), ["acme-eu"]);
    assert_eq!(search("accounts", "%", "account"), ["acme-eu"]);
    assert_eq!(search("subscriptions", "Web", "subscription"), ["web", "webshop"]);
    assert_eq!(search("subscriptions", "europe", "subscription"), ["mail"]);
    assert_eq!(rows(&shop.customer().list("/v1/subscriptions?search=web"), &["account"]), ["acme"]);
    assert_eq!(shop.customer().list("/v1/accounts?search=rival"), [Value::Null; 0]);

    let cut = shop.ledger.run(&["accounts", "--limit", "2"]).succeeds().says("There are more");
    assert!(cut.stdout.contains("Bäckerei Müller") && !cut.stdout.contains("rival"), "{cut}");
    shop.ledger.run(&["subscriptions", "--status", "frozen"]).succeeds().says("Nothing was found");
    shop.ledger.run(&["subscriptions", "--account", "nobody"]).exits(2).says("no account nobody");
}

#[test]
fn a_payment_is_found_by_its_reference_in_any_account_within_reach() {
    let shop = Shop::open();
    let order = |id, fields| with(subscribe("acme-eu", id, "small"), fields);
    let odd = ["a\"b", "a\"c", "a\\", "a\\\"", r"a\q", "a", "云", &"\\".repeat(1_000)];
    shop.ledger.accept(&odd.map(|reference| pay("acme", reference)));
    shop.ledger.accept(&[
        with(pay("rival", "R-1"), json!({"id": "sepa"})),
        command("rival", "reverse", json!({"of": "sepa", "amount": "2", "reason": "chargeback"})),
        order("paid", json!({"pay": "external", "reference": "R-1", "tags": {"reference": "T"}})),
        order("tagged", json!({"tags": {"reference": "R-1"}})),
        order("unpaid", json!({"pay": "later", "reference": "R-1"})),
    ]);
    let find =
        |it: &str| shop.both(&["payments", it], &format!("/v1/payments?reference={}", encoded(it)));
    assert_eq!(
        rows(&find("R-1"), &["account", "seq", "type", "amount", "currency", "reverses"]),
        [
            "acme-eu 4 subscribed 10.00 USD null",
            "rival 4 topped_up 7.00 USD null",
            "rival 5 reversed 2.00 USD 4"
        ]
    );
    for reference in odd {
        assert_eq!(rows(&find(reference), &["reference"]), [reference]);
    }
    assert_eq!([find("r-1"), find("T")], [[Value::Null; 0], []]);

    let own = shop.customer().get("/v1/payments?reference=R-1&limit=3").ok();
    assert_eq!(rows(own["items"].as_array().unwrap(), &["account"]), ["acme-eu"]);
    assert!(own["next_cursor"].is_null(), "a cursor would betray the others");
}

#[test]
fn the_second_top_up_with_a_reference_gets_a_warning() {
    let shop = Shop::open();
    let first = with(pay("acme", "R-1"), json!({"id": "first"}));
    let second = with(pay("acme", "R-1"), json!({"id": "second"}));
    let file = [
        pay("rival", "R-2"),
        first.clone(),
        pay("acme", "R-2"),
        second.clone(),
        pay("acme", "R-1\""),
        pay("acme", ""),
        pay("acme", ""),
    ];
    let results = shop.ledger.accept(&file);
    let warned = Vec::from_iter(results.iter().map(|it| it["warnings"].is_array()));
    assert_eq!(warned, [false, false, true, true, false, false, false]);
    assert!(results[2]["warnings"][0].as_str().unwrap().contains("event 4 of account rival"));

    assert_eq!(shop.admin.send(&first).ok()["warnings"], Value::Null);
    assert_eq!(shop.admin.send(&second).ok()["warnings"], results[3]["warnings"]);
    let quote = with(pay("rival", "R-1"), json!({"dry_run": true}));
    assert!(shop.admin.send(&quote).ok()["warnings"].is_array());

    // One that many share hides no other.
    shop.ledger.accept(&vec![pay("rival", "A"); 40]);
    let results = shop.ledger.accept(&[pay("acme", "A"), pay("rival", "R-1\""), pay("acme", "Z")]);
    assert_eq!(
        Vec::from_iter(results.iter().map(|it| it["warnings"].is_array())),
        [true, true, false]
    );
}

#[test]
fn every_order_is_listed_once_and_the_named_ones_as_before() {
    let shop = Shop::open();
    let on_web = |kind, fields| with(command("acme", kind, fields), json!({"subscription": "web"}));
    let later = |order| on_web("renew", json!({"term": "1m", "pay": "later", "order": order}));
    shop.ledger.accept(&[
        later("dropped"),
        command("acme", "cancel_order", json!({"order": "dropped"})),
        later("kept"),
        command("acme", "pay_order", json!({"order": "kept"})),
        on_web("set_renewal", json!({"mode": "auto"})),
        command("acme", "advance", json!({"at": "2023-03-01T00:00:00"})),
        later("open"),
    ]);
    let all = shop.both(&["orders", "acme"], "/v1/accounts/acme/order-history");
    assert_eq!(
        rows(&all, &["order", "type", "status", "charged"]),
        [
            "null subscribed paid 10.00",
            "dropped renewed cancelled 10.00",
            "kept renewed paid 10.00",
            "null renewed paid 10.00",
            "open renewed unpaid 10.00",
        ]
    );
    let named = shop.admin.list("/v1/accounts/acme/orders?limit=10");
    assert_eq!(rows(&named, &["order"]), ["dropped", "kept", "open"]);
    shop.ledger.run(&["orders", "nobody"]).exits(2).says("no account nobody");
}
