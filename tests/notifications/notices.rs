//! The list of notices.

use subledger_store::outbox::NOTICE_KINDS;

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

    for kind in NOTICE_KINDS {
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
    let kinds = NOTICE_KINDS.map(|kind| format!("'{kind}'::text")).join(", ");
    let indexes = ledger.sql("SELECT indexdef FROM pg_indexes WHERE indexname LIKE 'notices_by%'");
    assert_eq!(indexes.len(), 2);
    assert!(indexes.iter().all(|index| index.contains(&format!("ARRAY[{kinds}]"))), "{indexes:?}");
}
