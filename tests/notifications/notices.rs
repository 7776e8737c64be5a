//! The list of notices.

use std::collections::BTreeSet;

use subledger_domain::EventKind;
use subledger_store::outbox::notice_kinds;

use super::*;

#[test]
fn each_kind_is_listed_newest_first_and_survives_a_replay() {
    let ledger = TestLedger::with_cases();
    ledger.accept(&customer("low", "web"));
    let at = "2023-03-09T00:00:00+08:00";
    ledger.accept(&[
        json!({"type": "set_balance_alert", "account": "low", "at": at, "threshold": "50"}),
    ]);
    let list = || ledger.run(&["notices", "--json", "--last", "100000"]).succeeds().json_lines();
    let notices = list();

    for kind in notice_kinds().map(EventKind::as_str) {
        let listed = notices.iter().filter(|notice| notice["type"] == kind).count();
        let logged = ledger.sql(&format!("SELECT count(*) FROM events WHERE kind = '{kind}'"));
        assert!(listed > 0 && logged == [listed.to_string()], "{kind}");
    }
    let times =
        column(&notices, "at").into_iter().map(|at| at.parse::<subledger_domain::Time>().unwrap());
    assert!(times.rev().is_sorted());
    let low = ledger.run(&["notices", "low", "--type", "balance_low"]).succeeds();
    low.says("The balance of account low is 10.00 USD, below its alert of 50.00 USD.");
    ledger.run(&["notices", "nobody"]).exits(2).says("there is no account nobody");

    ledger.run(&["replay"]).succeeds();
    assert_eq!(list(), notices);
}

#[test]
fn the_indexes_cover_exactly_the_kinds_that_are_listed() {
    let ledger = TestLedger::with_catalogs();
    let kinds = BTreeSet::from_iter(notice_kinds().map(EventKind::as_str));
    let indexes = ledger.sql("SELECT indexdef FROM pg_indexes WHERE indexname LIKE 'notices_by%'");
    assert_eq!(indexes.len(), 2);
    for index in &indexes {
        let quoted = index.split('\'').skip(1).step_by(2);
        assert_eq!(BTreeSet::from_iter(quoted), kinds, "{index}");
    }
}

#[test]
fn a_damaged_head_fails_the_notices_of_its_own_account_only() {
    let ledger = TestLedger::with_catalogs();
    for account in ["damaged", "sound"] {
        ledger.accept(&customer(account, "web"));
        ledger.accept(&[advance(account, "2023-04-05")]);
    }
    ledger.sql("UPDATE accounts SET head = '{' WHERE account = 'damaged'");
    ledger.run(&["notices", "damaged"]).exits(2).says("the head of damaged is damaged");
    ledger.run(&["notices", "sound"]).succeeds().says("web");
}

#[test]
#[ignore = "needs Python"]
fn a_notice_is_not_worded_without_its_currency_when_the_head_is_damaged() {
    let (ledger, receiver) = (TestLedger::with_catalogs(), peers::Receiver::start());
    receiver.hook(&ledger, "all", &[]);
    for account in ["damaged", "sound"] {
        let alert = json!({"type": "set_balance_alert", "account": account, "threshold": "50"});
        ledger.accept(&[open(account), alert]);
    }
    ledger.sql("UPDATE accounts SET head = '{}' WHERE account = 'damaged'");
    ledger.run(&["notices"]).exits(2).says("the head of damaged");
    ledger.run(&["notices", "sound"]).succeeds().says("50.00 USD");

    let _sender = sender(&ledger, &["--delivery-attempts", "1"]);
    wait_until_sent(&ledger);
    assert_eq!(receiver.seqs("all", "damaged"), [1, 2]);
    assert_eq!(receiver.seqs("all", "sound"), [1, 2, 3]);
    let dead = dead_letters(&ledger);
    assert_eq!(column(&dead, "type"), ["balance_low"]);
    assert!(column(&dead, "error")[0].contains("the head of damaged"), "{dead:?}");

    ledger.run(&["replay"]).succeeds();
    ledger.run(&["notices", "damaged"]).succeeds().says("50.00 USD");
}
