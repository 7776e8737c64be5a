//! `apply --dry-run` gives what applying the file gives, and leaves no trace.

use super::workload::Workload;
use super::*;
use crate::support::{Finished, Run, cases};

fn try_out(database: &TestLedger, commands: &[Value]) -> Finished {
    let lines: String = commands.iter().map(|command| format!("{command}\n")).collect();
    database.command(&["apply", "--dry-run", "--json", "-"]).feed(lines)
}

fn everything(database: &TestLedger) -> Vec<String> {
    database.sql(
        "SELECT query_to_xml(format('SELECT * FROM %I', tablename), true, false, '')::text
         FROM pg_tables WHERE schemaname = current_schema() ORDER BY tablename",
    )
}

#[track_caller]
fn assert_foretells(database: &TestLedger, commands: &[Value]) -> Vec<Value> {
    let before = everything(database);
    let tried = try_out(database, commands).json_lines();
    assert!(before.len() > 10 && everything(database) == before, "the dry run stored something");
    let applied = database.apply(commands);
    assert_eq!(tried.len(), applied.len());
    for ((tried, applied), command) in tried.iter().zip(&applied).zip(commands) {
        assert_eq!(tried, applied, "{command}");
    }
    applied
}

#[test]
fn the_worked_examples_hold_from_an_empty_ledger_and_from_half_way() {
    let cases = cases::all();
    let commands = Vec::from_iter(cases.iter().map(|case| case.command.clone()));
    let database = TestLedger::new();
    cases::check(&cases, &try_out(&database, &commands).exits(1).json_lines());
    assert_eq!(database.sql("SELECT count(*) FROM catalog_events"), ["0"]);

    let half = cases.len() / 2;
    let database = database.after(&cases[..half]);
    cases::check(&cases[half..], &try_out(&database, &commands[half..]).json_lines());
}

#[test]
fn it_foretells_repeats_quotes_timers_and_families_on_top_of_stored_accounts() {
    let commands = Workload { seed: 5, accounts: 12, commands: 900, has_families: true }.commands();
    let database = TestLedger::new();
    database.apply(&commands[..200]);
    let results = assert_foretells(&database, &commands[180..]);
    let text = Value::from(results).to_string();
    for seen in ["support_month_closed", "id_conflict", r#""duplicate":true"#] {
        assert!(text.contains(seen), "{seen}");
    }
}

#[test]
fn it_foretells_reversals_warnings_and_a_closed_month() {
    let database = shop();
    let pay = |account, id| with(top_up(account, "50"), json!({"id": id, "reference": "bank 1"}));
    let reverse = |of| command("a", "reverse", json!({"of": of, "amount": "5", "reason": "typo"}));
    let web = with(subscribe("a", "web", "small"), json!({"auto_renew": true}));
    database.accept(&[open("a"), open("b"), pay("a", "stored"), web]);
    let fresh = |account| with(top_up(account, "1"), json!({"reference": "bank 2"}));
    let results = assert_foretells(
        &database,
        &[
            pay("a", "new"),
            reverse("stored"),
            reverse("new"),
            with(fresh("a"), json!({"dry_run": true})),
            fresh("b"),
            fresh("a"),
            json!({"type": "close_period", "catalog": "shop", "month": "2023-02", "reason": "done"}),
            with(top_up("a", "1"), json!({"at": "2023-02-10T00:00:00"})),
            with(top_up("a", "1"), json!({"at": "2023-03-02T00:00:00"})),
        ],
    );
    let warned = Vec::from_iter(results.iter().map(|it| it["warnings"].is_array()));
    assert_eq!(warned[..6], [true, false, false, false, false, true]);
    assert_eq!(results[7]["error"]["code"], "period_closed");
    assert_eq!(results[8]["balance"], "62.00", "the close ran two renewals");
}

#[test]
fn it_neither_waits_for_commands_nor_keeps_them_waiting() {
    let database = shop();
    database.accept(&[open("a")]);
    let ledger = connect(&database);
    let mut rehearsal = block_on(ledger.rehearse(sender().name)).unwrap();
    let mut rehearse = |command: Value| {
        let (replies, mut reader) = tokio::sync::mpsc::channel(1);
        block_on(rehearsal.run_each(vec![input(&command)], replies)).unwrap();
        to_json(&reader.try_recv().unwrap()[0])
    };
    let locked = hold(&ledger, "SELECT FROM accounts FOR UPDATE");
    assert_eq!(rehearse(top_up("a", "5"))["balance"], "5.00");
    assert_eq!(rehearse(publish("11"))["version"], 2);
    drop(locked);

    let live = database.accept(&[top_up("a", "100"), publish("12")]);
    assert_eq!((&live[0]["balance"], &live[1]["version"]), (&json!("100.00"), &json!(2)));
    assert_eq!(rehearse(top_up("a", "5"))["balance"], "10.00");
    block_on(async { drop(rehearsal) });
}
