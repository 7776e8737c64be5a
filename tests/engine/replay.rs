//! `subledger replay` gives the live state, whatever has happened to the projections.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use super::workload::Workload;
use super::*;

/// A ledger with some history, and its rows.
fn history() -> (TestLedger, Vec<String>) {
    let database = TestLedger::new();
    database
        .apply(&Workload { seed: 5, accounts: 8, commands: 300, has_families: true }.commands());
    let rows = projections(&database);
    (database, rows)
}

#[test]
fn mends_changed_missing_and_unjustified_rows() {
    let (database, live) = history();
    database.sql(
        "UPDATE accounts SET seq = seq + 5, head = 'nonsense' WHERE account = 'a0';
         DELETE FROM subscriptions WHERE account = 'a2';
         UPDATE subscriptions SET id = id || '-forged' WHERE account = 'a3';
         INSERT INTO items VALUES ('a4', 'coupon', 'forged', '{}'), ('nobody', 'coupon', 'x', '{}');
         UPDATE accounts SET account = 'ghost' WHERE account = 'a5';
         UPDATE subscriptions SET account = 'phantom' WHERE account = 'a6'",
    );
    assert_ne!(projections(&database), live);
    database.run(&["replay"]).succeeds();
    assert_same_rows(&projections(&database), &live);
}

#[test]
fn recreates_dropped_tables() {
    let (database, live) = history();
    for tables in ["accounts, subscriptions, items", "items"] {
        database.sql(&format!("DROP TABLE {tables}"));
        database.run(&["replay"]).succeeds();
        assert_same_rows(&projections(&database), &live);
    }
}

#[test]
fn an_account_that_replay_has_not_reached_is_rebuilt_when_it_is_used() {
    let database = shop();
    let ledger = connect(&database);
    submit_all(&ledger, &[open("cached"), top_up("cached", "5"), open("parent"), open("z")]);
    database.sql("TRUNCATE accounts, subscriptions, items");

    assert_eq!(submit(&ledger, &top_up("cached", "1"))["balance"], "6.00");
    let results = database.apply(&[with(open("child"), json!({"parent": "parent"})), open("z")]);
    assert_eq!(results[0]["ok"], true);
    assert_eq!(results[1]["error"]["code"], "already_exists");
    assert_replay_changes_nothing(&database);
}

#[test]
fn a_cached_copy_of_wrong_rows_is_not_used_after_a_replay() {
    let database = shop();
    database.accept(&[open("a"), top_up("a", "7")]);
    database.sql("UPDATE accounts SET head = replace(head, '7.00', '999.00')");
    let ledger = connect(&database);
    let quote = with(top_up("a", "1"), json!({"dry_run": true}));
    assert_eq!(submit(&ledger, &quote)["balance"], "1000.00");

    database.run(&["replay"]).succeeds();
    assert_eq!(submit(&ledger, &top_up("a", "1"))["balance"], "8.00");
}

#[test]
fn an_undecodable_event_stops_only_its_account() {
    let (database, live) = history();
    database.sql(
        "SET session_replication_role = replica;
         UPDATE events SET payload = '{' WHERE account = 'a2' AND seq = 2;
         DELETE FROM subscriptions WHERE account <> 'a2'",
    );
    database.run(&["replay"]).exits(1).says("event 2 of account \"a2\"");
    assert_same_rows(&projections(&database), &live);
}

#[test]
fn takes_in_what_is_appended_between_its_reading_and_its_writing() {
    let database = shop();
    database.accept(&[open("a"), open("b"), open("c"), top_up("b", "10")]);
    let ledger = connect(&database);
    let lock = hold(&ledger, "SELECT FROM accounts WHERE account = 'a' FOR UPDATE");
    let mut replay = database.spawn(&["replay"]);
    wait_until_blocked(&database);

    assert_eq!(submit(&ledger, &subscribe("b", "web", "small"))["ok"], true);
    let live = projections(&database);
    drop(lock);
    assert!(replay.wait().success());
    assert_same_rows(&projections(&database), &live);
}

#[test]
fn runs_while_commands_are_taken() {
    let database = TestLedger::new();
    let commands = Workload { seed: 6, accounts: 8, commands: 600, has_families: true }.commands();
    let (ledger, is_done) = (connect(&database), AtomicBool::new(false));
    let results = thread::scope(|scope| {
        let load =
            scope.spawn(|| commands.iter().map(|one| submit(&ledger, one)).collect::<Vec<_>>());
        scope.spawn(|| {
            while !is_done.load(Ordering::Relaxed) {
                database.run(&["replay"]).succeeds();
            }
        });
        let results = load.join();
        is_done.store(true, Ordering::Relaxed);
        results.unwrap()
    });

    let mut book = subledger_domain::Book::default();
    for (command, result) in commands.iter().zip(results) {
        assert_eq!(result, to_json(&book.execute(input(command), &sender(), chrono::Utc::now())));
    }
    assert_replay_changes_nothing(&database);
}

#[test]
fn readers_see_no_half_rebuild_and_a_killed_one_changes_nothing() {
    let (database, live) = history();
    let ledger = connect(&database);
    // By the time it gets to these, it has deleted the subscriptions.
    let lock = hold(&ledger, "SELECT FROM items FOR UPDATE");
    let mut replay = database.spawn(&["replay"]);
    wait_until_blocked(&database);
    assert_same_rows(&projections(&database), &live);

    replay.kill();
    drop(lock);
    assert_same_rows(&projections(&database), &live);
    assert_eq!(submit(&ledger, &top_up("a0", "1"))["ok"], true);
    assert_replay_changes_nothing(&database);
}
