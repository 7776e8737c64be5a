//! `show --as-of`, `show --known-at` and `explain`.

use super::*;
use crate::support::wait_for;

#[track_caller]
fn show(ledger: &TestLedger, flags: &[&str]) -> Value {
    ledger.run(&[&["show", "acme", "--json"], flags].concat()).succeeds().json()
}

#[test]
fn as_of_gives_the_account_as_it_stood() {
    let ledger = TestLedger::with_catalogs();
    let story = story("acme");
    ledger.accept(&story[..3]);
    let before = ledger.show("acme");
    ledger.accept(&story[3..]);
    let after = ledger.show("acme");
    ledger.accept(&[command("acme", "2024-03-01T00:00:00", "advance", json!({}))]);

    assert_eq!((&before["balance"], &after["balance"]), (&json!("880.00"), &json!("858.83")));
    assert_eq!(show(&ledger, &["--as-of", "2023-11-05T18:39:59"]), before);
    assert_eq!(show(&ledger, &["--as-of", "2023-11-05T10:40:00Z"]), after);
    assert_eq!(show(&ledger, &["--as-of", "2030-01-01T00:00:00"]), ledger.show("acme"));
    let expired = show(&ledger, &["--as-of", "2023-12-02T00:00:00"]);
    assert_eq!(expired["subscriptions"][0]["status"], "expired");

    let as_of = |account, time| ledger.run(&["show", account, "--as-of", time]);
    as_of("acme", "2023-11-02T00:00:00").succeeds().says("ecs.medium");
    as_of("acme", "2023-11-01T10:29:59").exits(2).says("opened at 2023-11-01T10:30:00+08:00");
    as_of("nobody", NOVEMBER_5).exits(2).says("no account");
    as_of("acme", "yesterday").exits(2).says("must be a time");
}

#[test]
fn known_at_leaves_out_what_was_backdated_later() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&story("acme")[..3]);
    let then = ledger.sql("SELECT to_json(max(recorded_at)) #>> '{}' FROM events").remove(0);
    let has_passed = format!("SELECT now() > timestamptz '{then}' + '1 second'");
    wait_for("the next second", || (ledger.sql(&has_passed) == ["t"]).then_some(()));
    ledger.accept(&story("acme")[3..]);

    assert_eq!(show(&ledger, &["--as-of", NOVEMBER_5])["balance"], "858.83");
    assert_eq!(show(&ledger, &["--as-of", NOVEMBER_5, "--known-at", &then])["balance"], "880.00");
    assert_eq!(show(&ledger, &["--known-at", &then])["balance"], "880.00");
    ledger.run(&["show", "acme", "--known-at", NOVEMBER_5]).exits(2).says("no account");
}

#[test]
fn explain_prints_the_working_that_the_caller_got() {
    let ledger = TestLedger::with_catalogs();
    let result = ledger.accept(&story("acme")).remove(3);
    let by_seq = ledger.run(&["explain", "acme", "4"]).succeeds().says("26.17");
    assert_eq!(ledger.run(&["explain", "acme", "--id", "up"]).succeeds().stdout, by_seq.stdout);
    let json = ledger.run(&["explain", "acme", "4", "--json"]).succeeds().json();
    assert_eq!(json["explanation"], result["explanation"]);
    for line in result["explanation"].as_array().unwrap() {
        assert!(by_seq.stdout.contains(line.as_str().unwrap().trim()), "no {line} in {by_seq}");
    }
    ledger.run(&["explain", "acme", "7"]).exits(2).says("no event 7");
    ledger.run(&["explain", "acme", "--id", "down"]).exits(2).says("no command");
}
