//! `POST /v1/commands`

use std::sync::Barrier;
use std::thread;

use serde_json::{Value, json};

use super::{Shop, column, subscribe, top_up, with};
use crate::support::{Answer, TestLedger, cases};

/// Sends all the commands at one moment, to two servers in turn.
fn race(shop: &Shop, commands: &[Value]) -> Vec<Answer> {
    let (second, key) = (shop.ledger.serve(&[]), shop.ledger.key(&["--role", "writer"]));
    let start = Barrier::new(commands.len());
    thread::scope(|scope| {
        let racers: Vec<_> = (commands.iter().zip([&shop.server, &second].into_iter().cycle()))
            .map(|(command, server)| {
                let (client, start) = (server.client(&key), &start);
                scope.spawn(move || {
                    let warmed_up = client.try_call("GET", "/v1/accounts/acme", "");
                    start.wait();
                    warmed_up.unwrap().ok();
                    client.send(command)
                })
            })
            .collect();
        racers.into_iter().map(|racer| racer.join().unwrap()).collect()
    })
}

#[test]
fn a_top_up_sent_20_times_at_once_to_two_servers_pays_once() {
    let shop = Shop::open(&[]);
    let command = with(top_up("acme", "25"), json!({"id": "payment-1"}));
    let results: Vec<_> = race(&shop, &vec![command; 20]).into_iter().map(Answer::ok).collect();
    assert_eq!(results.iter().filter(|result| result["duplicate"] == true).count(), 19);
    assert_eq!(column(&results, "balance"), ["935.00"; 20]);
    assert_eq!(shop.balance("acme"), "935.00");
    shop.ledger.run(&["audit"]).succeeds();
}

#[test]
fn fifty_racing_orders_never_overdraw() {
    let shop = Shop::open(&[]);
    let orders: Vec<_> = (0..50).map(|n| subscribe("acme", &format!("vm-{n}"))).collect();
    let (paid, refused): (Vec<_>, _) =
        race(&shop, &orders).into_iter().partition(|answer| answer.status == 200);
    // 910.00 buys ten at 90.00.
    assert_eq!(paid.len(), 10);
    for answer in refused {
        answer.refused(402, "insufficient_funds");
    }
    assert_eq!(shop.balance("acme"), "10.00");
    shop.ledger.run(&["audit"]).succeeds();
}

#[test]
fn the_worked_examples_pass_as_one_array() {
    let (ledger, cases) = (TestLedger::new(), cases::all());
    let server = ledger.serve(&[]);
    let commands = cases.iter().map(|case| case.command.clone()).collect();
    let results = server.client(&ledger.key(&["--role", "admin"])).send(&commands).ok();
    cases::check(&cases, results.as_array().unwrap());
}

#[test]
fn a_refusal_has_a_fitting_status_and_the_commands_id() {
    let shop = Shop::open(&[]);
    let refusals = [
        (with(top_up("acme", "1"), json!({"amuont": "1"})), 400, "invalid"),
        (top_up("acme", "0.001"), 400, "invalid"),
        (with(subscribe("acme", "big"), json!({"term": "3y"})), 402, "insufficient_funds"),
        (top_up("nobody", "1"), 404, "not_found"),
        (subscribe("acme", "web"), 409, "already_exists"),
    ];
    for (command, status, code) in refusals {
        let answer = shop.admin.send(&with(command, json!({"id": "c-1"})));
        assert_eq!(answer.json()["id"], "c-1");
        answer.refused(status, code);
    }
    for body in ["", "{", "[{}", "null", "7", "{} {}", &"[".repeat(100_000)] {
        shop.admin.call("POST", "/v1/commands", body).refused(400, "invalid");
    }
}

#[test]
fn a_body_may_start_with_a_byte_order_mark_and_hold_exact_numbers() {
    let shop = Shop::open(&[]);
    let body =
        "\u{feff}\r\n{\"type\":\"top_up\",\"account\":\"acme\",\"amount\":99999999999089.99}\r\n";
    assert_eq!(shop.admin.call("POST", "/v1/commands", body).ok()["balance"], "99999999999999.99");
}

#[test]
fn an_array_gets_one_result_each_in_order() {
    let shop = Shop::open(&[]);
    let writer = shop.client(&["--role", "writer"]);
    let manual = json!({"id": "c", "type": "open_account", "account": "x", "catalog": "cloud", "clock": "manual"});
    let array = json!([top_up("acme", "1"), {"id": "b"}, manual, 7, top_up("no", "1"), top_up("acme", "2")]);
    let results = writer.send(&array).ok().as_array().unwrap().clone();
    let errors: Vec<_> = results.iter().map(|result| result["error"].clone()).collect();
    assert_eq!(
        column(&errors, "code"),
        ["null", "invalid", "forbidden", "invalid", "not_found", "null"]
    );
    assert_eq!(column(&results[1..3], "id"), ["b", "c"]);
    assert_eq!([&results[0]["balance"], &results[5]["balance"]], ["911.00", "913.00"]);
    assert_eq!(writer.send(&json!([])).ok(), json!([]));
}

#[test]
fn the_idempotency_key_is_another_way_to_give_the_id() {
    let shop = Shop::open(&[]);
    let keyed = shop.admin.with("idempotency-key", "pay-1");
    let named = |id| with(top_up("acme", "5"), json!({"id": id}));
    assert_eq!(keyed.send(&top_up("acme", "5")).ok()["id"], "pay-1");
    assert_eq!(shop.admin.send(&named("pay-1")).ok()["duplicate"], true);
    assert_eq!(keyed.send(&named("pay-1")).ok()["duplicate"], true);
    keyed.send(&top_up("acme", "6")).refused(409, "id_conflict");
    keyed.send(&named("pay-2")).refused(400, "invalid");
    keyed.send(&json!([top_up("acme", "5")])).refused(400, "invalid");
    assert_eq!(shop.balance("acme"), "915.00");
}

#[test]
fn a_quoted_idempotency_key_is_the_bare_one() {
    let shop = Shop::open(&[]);
    let send = |key| shop.admin.with("idempotency-key", key).send(&top_up("acme", "5")).ok();
    assert_eq!(send(r#""k1""#)["id"], "k1");
    assert_eq!(send("k1")["duplicate"], true);
    // As the first release stored a quoted key.
    shop.admin.send(&with(top_up("acme", "5"), json!({"id": r#""old""#}))).ok();
    assert_eq!(send(r#""old""#)["duplicate"], true);
    assert_eq!(shop.balance("acme"), "920.00");
}

#[test]
fn a_conflict_names_what_differs_and_advises_no_new_id_for_the_same_time() {
    let shop = Shop::open(&[]);
    let at = "2024-03-08T10:00:00+08:00";
    let first = json!({"type": "grant_coupon", "account": "past", "id": "k", "at": at, "coupon": "c", "amount": "5", "until": "2025-01-01T00:00:00"});
    let open = json!({"type": "open_account", "account": "past", "catalog": "cloud", "clock": "manual", "at": at});
    shop.ledger.accept(&[open, first.clone()]);
    let retry = |fields| shop.admin.send(&with(first.clone(), fields));
    assert_eq!(
        retry(json!({"at": "2024-03-08T02:00:00Z", "amount": "5.00"})).ok()["duplicate"],
        true
    );
    for (fields, expected, is_new) in [
        (json!({"at": "2024-03-08T10:00:00"}), "the same time in `at`,", false),
        (json!({"at": null}), "the same time in `at`,", false),
        (
            json!({"until": "2024-12-31T16:00:00Z", "amount": "5.0"}),
            "the same time in `until`,",
            false,
        ),
        (json!({"at": "2024-03-08T11:00:00"}), "differs in `at`.", true),
        (json!({"amount": "6", "until": null}), "differs in `amount`, `until`.", true),
    ] {
        let message = retry(fields).refused(409, "id_conflict");
        assert!(message.contains(expected) && message.contains("new id") == is_new, "{message}");
    }
    let other = shop.admin.send(&with(top_up("past", "5"), json!({"id": "k"})));
    assert!(other.refused(409, "id_conflict").contains("differs in `type`."));
}

#[test]
fn a_dry_run_is_the_quote() {
    let shop = Shop::open(&[]);
    let before = shop.event_count();
    let quote = shop.admin.send(&with(subscribe("acme", "db"), json!({"dry_run": true}))).ok();
    assert_eq!([&quote["charged"], &quote["balance"]], ["90.00", "820.00"]);
    assert_eq!(shop.event_count(), before);
    assert_eq!(shop.admin.send(&subscribe("acme", "db")).ok()["balance"], "820.00");
}

#[test]
fn only_an_admin_publishes_opens_a_manual_clock_or_backdates_far() {
    let shop = Shop::open(&[]);
    let writer = shop.client(&["--role", "writer"]);
    let catalog = json!({"name": "new", "currency": "EUR", "plans": {"a": {"hourly": "1"}}});
    let open = |account| json!({"type": "open_account", "account": account, "catalog": "cloud"});
    let commands = [
        (json!({"type": "publish_catalog", "catalog": catalog}), 403, "forbidden"),
        (with(open("test"), json!({"clock": "manual"})), 403, "forbidden"),
        (with(open("old"), json!({"at": "2024-01-01T00:00:00Z"})), 400, "invalid"),
    ];
    for (command, status, code) in commands {
        writer.send(&command).refused(status, code);
        shop.admin.send(&command).ok();
    }
    writer.send(&open("new")).ok();
}
