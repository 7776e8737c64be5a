//! The routes for notices, contacts, webhooks and dead letters.

use super::peers::{ALLOW_PRIVATE, Receiver};
use super::*;

#[test]
fn pages_of_notices_skip_and_repeat_nothing_and_keep_to_the_keys_reach() {
    let ledger = TestLedger::with_catalogs();
    for account in ["acme", "acme-eu", "rival"] {
        let mut story = customer(account, "web");
        story[0]["parent"] = json!((account == "acme-eu").then_some("acme"));
        ledger.accept(&story);
        ledger.accept(&[advance(account, "2023-04-02")]);
        record(&ledger, &alert(account, "lab"));
        record(&ledger, &alert(account, "shop"));
    }
    let server = ledger.serve(&[]);
    let auditor = server.client(&ledger.key(&["--role", "auditor"]));
    let all = auditor.list("/v1/notifications?limit=100");
    assert_eq!(all.len(), 9);
    for limit in [1, 2, 4] {
        assert_eq!(auditor.list(&format!("/v1/notifications?limit={limit}")), all);
    }
    let narrowed = auditor.list("/v1/notifications?account=rival&type=expiry_reminded");
    assert_eq!(column(&narrowed, "subscription"), ["web"]);

    let customer = server.client(&ledger.key(&["--role", "writer", "--account", "acme"]));
    assert_eq!(customer.list("/v1/notifications?limit=2"), all[3..]);
    customer.get("/v1/notifications?account=rival").refused(403, "forbidden");
    auditor.get("/v1/notifications?account=nobody").refused(404, "not_found");
}

#[test]
fn contacts_are_replaced_checked_and_erased() {
    const PATH: &str = "/v1/accounts/acme/contacts";
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[open("acme")]);
    let server = ledger.serve(&[]);
    let writer = server.client(&ledger.key(&["--role", "writer"]));
    let put = |path: &str, addresses: Value| {
        writer.call("PUT", path, &json!({"addresses": addresses}).to_string())
    };
    put(PATH, json!(["old@acme.test"])).ok();
    put(PATH, json!(["ap@acme.test", "ap@ACME.test"])).ok();
    let both = json!({"items": [
        {"address": "ap@acme.test", "budget": null},
        {"address": "lab@acme.test", "budget": "lab"},
    ]});
    assert_eq!(put(&format!("{PATH}?budget=lab"), json!(["lab@acme.test"])).ok(), both);

    assert!(put(PATH, json!(["a@acme.test\r\nBcc: b"])).refused(400, "invalid").contains("e-mail"));
    put(PATH, (0..21).map(|number| format!("{number}@acme.test")).collect())
        .refused(400, "invalid");
    put("/v1/accounts/nobody/contacts", json!([])).refused(404, "not_found");
    assert_eq!(writer.get(PATH).ok(), both);
    assert_eq!(writer.call("DELETE", PATH, "").ok(), json!({"items": []}));
}

#[test]
#[ignore = "needs Python"]
fn an_admin_sees_to_webhooks_and_dead_letters() {
    let receiver = Receiver::start();
    let ledger = TestLedger::with_catalogs();
    let (key, url) = (ledger.key(&["--role", "admin"]), receiver.url("shop"));
    let strict = ledger.serve(&["--no-scheduler"]);
    let refusal = strict.client(&key).post("/v1/webhooks", &json!({"url": url}));
    assert!(refusal.refused(400, "invalid").contains(ALLOW_PRIVATE));

    let server = ledger.serve(&[ALLOW_PRIVATE, "--delivery-attempts", "1"]);
    let admin = server.client(&key);
    for types in [json!([]), json!(["froze"])] {
        admin.post("/v1/webhooks", &json!({"url": url, "types": types})).refused(400, "invalid");
    }
    let id =
        receiver.trust("shop", &admin.post("/v1/webhooks", &json!({"url": url})).is(201).json());
    receiver.answer("shop", "503");
    admin.send(&json!([open("acme"), top_up("acme"), open("rival")])).ok();
    wait_until_sent(&ledger);

    let dead = admin.list("/v1/dead-letters?limit=1");
    assert_eq!(column(&dead, "account"), ["acme", "acme", "rival"]);
    let listed = admin.get("/v1/webhooks").ok()["items"][0].take();
    assert_eq!((&listed["dead_letters"], &listed["secret"]), (&json!(3), &Value::Null));
    let document = admin.get("/openapi.json").ok();
    let answer = &document["paths"]["/v1/webhooks"]["get"]["responses"]["200"]["content"];
    let fields = |object: &Value| {
        object.as_object().unwrap().keys().cloned().collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(
        fields(&listed),
        fields(&answer["application/json"]["schema"]["properties"]["items"]["items"]["properties"])
    );
    assert_eq!(
        fields(&dead[0]),
        fields(&document["components"]["schemas"]["DeadLetter"]["properties"])
    );

    receiver.answer("shop", "");
    let queued = admin.post("/v1/dead-letters/redeliver", &json!({"account": "acme"})).ok();
    assert_eq!(queued, json!({"queued": 2}));
    wait_until_sent(&ledger);
    assert_eq!(receiver.seqs("shop", "acme"), [1, 2]);
    let metrics = admin.get("/metrics").is(200).text;
    for line in [
        format!("subledger_delivery_dead_letters{{channel=\"{id}\"}} 1"),
        "subledger_delivery_successes_total 2".into(),
        "subledger_delivery_failures_total 3".into(),
    ] {
        assert!(metrics.lines().any(|it| it == line), "no {line} in {metrics}");
    }

    admin.call("DELETE", &format!("/v1/webhooks/{id}"), "").ok();
    admin.call("DELETE", &format!("/v1/webhooks/{id}"), "").refused(404, "not_found");
    assert!(dead_letters(&ledger).is_empty());
}
