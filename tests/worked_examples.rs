//! The worked examples of `tests/cases/`, through the real binary.

use std::collections::BTreeSet;

use crate::support::{TestLedger, cases};

#[test]
fn give_their_results_and_pass_the_audit_before_and_after_a_replay() {
    let ledger = TestLedger::with_cases();
    ledger.run(&["audit"]).succeeds();

    let live = state(&ledger);
    let accounts: BTreeSet<_> = (cases::all().iter())
        .filter_map(|case| case.command["account"].as_str().map(str::to_owned))
        .collect();
    assert!(live.len() > accounts.len(), "a row for each account, and for what it holds");

    ledger.sql("TRUNCATE accounts, subscriptions, items");
    ledger.run(&["replay"]).succeeds();
    assert_eq!(state(&ledger), live);
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn give_the_same_results_when_each_account_goes_on_in_a_new_process() {
    // One command of each account a run, so that every step starts from the database.
    let mut rounds: Vec<Vec<cases::Case>> = Vec::new();
    let mut last_account = None;
    let mut round = 0;
    for case in cases::file("changes.jsonl") {
        let account = Some(case.command["account"].clone());
        round = if account == last_account { round + 1 } else { 0 };
        last_account = account;
        rounds.resize_with(rounds.len().max(round + 1), Vec::new);
        rounds[round].push(case);
    }
    let ledger = rounds.iter().fold(TestLedger::with_catalogs(), |ledger, r| ledger.after(r));
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn a_late_stop_in_a_new_process_finds_in_the_log_what_was_charged() {
    let is_about_it = |case: &cases::Case| {
        case.command["account"] == "late-stop" || case.command["catalog"]["name"] == "repriced"
    };
    let story: Vec<_> = cases::file("corrected.jsonl").into_iter().filter(is_about_it).collect();
    let ledger = story.chunks(1).fold(TestLedger::new(), TestLedger::after);
    assert_eq!(ledger.show("late-stop")["balance"], "98.00");
}

fn state(ledger: &TestLedger) -> Vec<String> {
    ledger.sql(
        "SELECT to_jsonb(a) - 'revision' FROM accounts a ORDER BY account;
         SELECT to_jsonb(s) FROM subscriptions s ORDER BY account, id;
         SELECT to_jsonb(i) FROM items i ORDER BY account, kind, id",
    )
}
