//! However commands are batched, they give what the in-memory book gives one by one.

use serde_json::{Value, json};
use subledger_domain::Book;

use super::workload::Workload;
use super::*;

/// Runs the workload with `run`, and compares every result and every event with the book's.
fn check(workload: Workload, run: impl FnOnce(&TestLedger, &[Value]) -> Vec<Value>) {
    let (database, commands) = (TestLedger::new(), workload.commands());
    let results = run(&database, &commands);

    let mut book = Book::default();
    assert_eq!(results.len(), commands.len());
    for (command, result) in commands.iter().zip(&results) {
        let expected = book.execute(input(command), &sender(), chrono::Utc::now());
        assert_eq!(*result, to_json(&expected), "seed {}: {command}", workload.seed);
    }
    let has =
        |pointer, value: Value| results.iter().any(|one| one.pointer(pointer) == Some(&value));
    assert!(has("/duplicate", true.into()) && has("/error/code", "id_conflict".into()));

    let undated = |payload: &String| {
        with(serde_json::from_str(payload).unwrap(), json!({"recorded_at": null})).to_string()
    };
    let stored = database.sql("SELECT payload FROM events ORDER BY account, seq");
    let mut names: Vec<_> = book.accounts().map(|account| account.name()).collect();
    names.sort();
    let expected =
        names.into_iter().flat_map(|name| book.log(name)).map(|sealed| undated(&sealed.payload));
    assert_same_rows(
        &stored.iter().map(undated).collect::<Vec<_>>(),
        &expected.collect::<Vec<_>>(),
    );
    assert_replay_changes_nothing(&database);
}

#[test]
fn one_long_sequence() {
    let workload = Workload { seed: 1, accounts: 16, commands: 1_500, has_families: true };
    check(workload, |database, commands| submit_all(&connect(database), commands));
}

#[test]
fn sequences_that_start_with_nothing_cached() {
    let workload = Workload { seed: 2, accounts: 6, commands: 1_000, has_families: true };
    check(workload, |database, commands| {
        let run = |chunk| {
            let ledger = connect(database);
            let results = submit_all(&ledger, chunk);
            block_on(ledger.close());
            results
        };
        commands.chunks(23).flat_map(run).collect()
    });
}

#[test]
fn sequences_on_two_ledgers_that_make_each_others_caches_stale() {
    let workload = Workload { seed: 7, accounts: 8, commands: 600, has_families: true };
    check(workload, |database, commands| {
        let ledgers = [connect(database), connect(database)];
        let turns = commands.chunks(9).zip(ledgers.iter().cycle());
        turns.flat_map(|(chunk, ledger)| submit_all(ledger, chunk)).collect()
    });
}

#[test]
fn single_commands_on_two_ledgers_that_make_each_others_caches_stale() {
    let workload = Workload { seed: 3, accounts: 4, commands: 400, has_families: true };
    check(workload, |database, commands| {
        let ledgers = [connect(database), connect(database)];
        commands
            .iter()
            .zip(ledgers.iter().cycle())
            .map(|(one, ledger)| submit(ledger, one))
            .collect()
    });
}

#[test]
fn concurrent_commands_keep_their_order_on_each_account() {
    let workload = Workload { seed: 4, accounts: 12, commands: 1_500, has_families: false };
    check(workload, |database, commands| {
        let ledger = connect(database);
        let stretches =
            commands.chunk_by(|a, b| a["account"].is_string() && b["account"].is_string());
        stretches
            .flat_map(|stretch| submit_together(&ledger, stretch))
            .map(Result::unwrap)
            .collect()
    });
}

#[test]
fn a_members_spend_reaches_its_parents_close() {
    let database = shop();
    let close = advance("parent", "2023-02-01T03:00:00");
    database.accept(&[
        open("parent"),
        top_up("parent", "5000"),
        subscribe("parent", "care", "care"),
        with(open("member"), json!({"parent": "parent"})),
        command("parent", "share_support", json!({"member": "member"})),
        top_up("member", "5000"),
        command("member", "start_usage", json!({"subscription": "vm", "plan": "large"})),
    ]);
    let results = database.apply(&[
        command("member", "record_spend", json!({"amount": "2000"})),
        with(close.clone(), json!({"dry_run": true})),
        command("member", "record_spend", json!({"amount": "1000"})),
        close,
        command("member", "record_spend", json!({"amount": "4000", "at": "2023-01-20T00:00:00"})),
    ]);

    // 10% of the spend and of January's 744 hours, less the minimum of 100.
    assert_eq!(results[1]["charged"], "174.40");
    assert_eq!(results[3]["charged"], "274.40");
    // The dry run left the member where it was; the close moved it on.
    assert_eq!(results[2]["events"].as_array().unwrap().len(), 1);
    assert_eq!(results[4]["error"]["code"], "out_of_order");
}

#[test]
fn a_backend_runs_json_commands() {
    let database = shop();
    let ledger = connect(&database);
    let execute = |command: &str| block_on(ledger.execute("backend", command));

    assert!(execute(&open("a").to_string()).unwrap().is_ok());
    let refused = execute(&subscribe("a", "web", "small").to_string()).unwrap();
    assert_eq!(refused.error_code(), Some("insufficient_funds"));
    assert!(execute(r#"{"id":"x"}"#).unwrap().to_json().starts_with(r#"{"id":"x","ok":false"#));
    assert_eq!(database.sql("SELECT payload::json->>'by' FROM events"), ["backend"]);

    block_on(ledger.close());
    assert!(matches!(execute(&open("b").to_string()), Err(subledger_ledger::Error::Closed)));
}
