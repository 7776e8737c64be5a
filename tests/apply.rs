//! `subledger apply`: files, pipes and exit statuses.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::{fs, thread};

use serde_json::{Value, json};

use crate::support::{Run, TestLedger, read, scratch, subledger, wait_for};

fn ledger_with_cloud() -> TestLedger {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/cloud.toml"]).succeeds();
    ledger
}

fn open(account: &str) -> Value {
    json!({"at": "2024-01-01T00:00:00", "account": account, "type": "open_account",
        "catalog": "cloud", "clock": "manual"})
}

fn top_up(account: &str) -> Value {
    json!({"at": "2024-01-01T00:00:00", "account": account, "type": "top_up", "amount": "1"})
}

#[test]
fn a_file_applied_again_does_nothing_twice() {
    let ledger = ledger_with_cloud();
    let story = read("examples/story.jsonl");
    let apply = |text: &str| ledger.command(&["apply", "--json", "-"]).feed(text).succeeds();

    // As after a crash in the middle.
    let half: String = story.split_inclusive('\n').take(5).collect();
    apply(&half);
    let first = apply(&story).json_lines();
    let log = ledger.sql("SELECT hash FROM events ORDER BY seq");
    let second = apply(&story.replace('\n', "\r\n")).json_lines();

    assert_eq!(ledger.sql("SELECT hash FROM events ORDER BY seq"), log);
    assert_eq!(second.len(), story.lines().count());
    for (line, (mut first, second)) in first.into_iter().zip(second).enumerate() {
        assert_eq!(first["duplicate"] == true, line < 5, "{first}");
        first["duplicate"] = true.into();
        assert_eq!(second, first);
    }
}

#[test]
fn equal_lines_each_run_and_undated_ones_run_every_time() {
    let ledger = ledger_with_cloud();
    let undated = json!({"account": "a", "type": "top_up", "amount": "100"});
    let file = [open("a"), top_up("a"), top_up("a"), undated];
    assert_eq!(ledger.accept(&file)[3]["balance"], "102.00");
    assert_eq!(ledger.accept(&file)[3]["balance"], "202.00");
}

#[test]
fn results_keep_their_order_across_batches() {
    let ledger = ledger_with_cloud();
    let accounts = ["a", "b", "c"];
    let top_ups = accounts.iter().cycle().take(9_000).map(|account| top_up(account));
    let file: Vec<_> = accounts.map(open).into_iter().chain(top_ups).collect();
    for (index, result) in ledger.accept(&file).iter().enumerate() {
        assert_eq!(result["balance"], format!("{}.00", index / 3));
    }
}

#[test]
fn a_failure_of_the_ledger_ends_the_results_at_the_last_that_is_certain() {
    let ledger = ledger_with_cloud();
    ledger.accept(&[open("a"), open("b")]);
    ledger.sql("ALTER TABLE events ADD CONSTRAINT broken CHECK (account <> 'b') NOT VALID");
    let file = format!("{}\n{{\n{}\n{{\n{}\n", top_up("a"), top_up("b"), top_up("a"));
    let apply = || ledger.command(&["apply", "--json", "-"]).feed(&file);

    let results = apply().exits(2).says("safe to apply again").json_lines();
    assert_eq!(results.iter().map(|it| it["ok"] == true).collect::<Vec<_>>(), [true, false]);

    ledger.sql("ALTER TABLE events DROP CONSTRAINT broken");
    let results = apply().exits(1).json_lines();
    assert_eq!((&results[2]["balance"], &results[4]["balance"]), (&json!("1.00"), &json!("2.00")));
}

#[test]
fn a_pipe_gets_each_answer_before_it_sends_the_next_line() {
    let ledger = ledger_with_cloud();
    let mut command = ledger.command(&["apply", "--json", "-"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (forward, answers) = mpsc::channel();
    thread::spawn(move || BufReader::new(stdout).lines().try_for_each(|l| forward.send(l).ok()));

    for (command, balance) in [(open("a"), "0.00"), (top_up("a"), "1.00"), (top_up("a"), "2.00")] {
        writeln!(stdin, "{command}").unwrap();
        let answer = wait_for("an answer", || answers.try_recv().ok()).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&answer).unwrap()["balance"], balance);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_command_line_may_backdate_but_not_postdate_on_the_real_clock() {
    let ledger = ledger_with_cloud();
    let results = ledger.apply(&[
        json!({"at": "2020-01-01T00:00:00", "account": "a", "type": "open_account", "catalog": "cloud"}),
        json!({"at": "2150-01-01T00:00:00", "account": "a", "type": "top_up", "amount": "1"}),
    ]);
    assert_eq!(results[0]["events"][0]["at"], "2020-01-01T00:00:00+08:00");
    assert_eq!(results[1]["error"]["code"], "invalid");
}

#[test]
fn a_spreadsheet_loads_against_the_example_catalog() {
    let ledger = ledger_with_cloud();
    ledger.run(&["apply", "examples/book.csv"]).succeeds();
    // 12,500 less 2 × 1,200, 100 × 3.50 and 150.
    assert_eq!(ledger.show("acme")["balance"], "9600.00");
    assert_eq!(ledger.show("mueller")["name"], "Bäckerei Müller");
}

#[test]
fn flags_settle_an_ambiguous_spreadsheet() {
    let ledger = ledger_with_cloud();
    ledger.accept(&[open("a")]);
    let file = b"at\taccount\ttype\tamount\treference\n03/04/2024\ta\ttop_up\t1,250\t\xe9\n";
    let apply = |flags: &[&str]| ledger.command(&["apply", "--json", "-"]).args(flags).feed(file);

    let flags = ["--format=csv", "--delimiter=tab", "--encoding=windows-1252"];
    apply(&[&flags[..], &["--decimal=comma"]].concat()).exits(2).says("--date-order");
    apply(&[&flags[..], &["--date-order=dmy"]].concat()).exits(2).says("--decimal");
    let settled = apply(&[&flags[..], &["--date-order=dmy", "--decimal=comma"]].concat());
    let result = settled.succeeds().json();
    assert_eq!(result["balance"], "1.25");
    assert_eq!(result["events"][0]["at"], "2024-04-03T00:00:00+08:00");
}

#[test]
fn quiet_prints_only_refusals_and_totals() {
    let ledger = ledger_with_cloud();
    let file = format!("{}\n\n{}\n", open("a"), top_up("nobody"));
    let finished = ledger.command(&["apply", "--quiet", "-"]).feed(file).exits(1);
    let lines: Vec<_> = finished.stdout.lines().filter(|line| !line.is_empty()).collect();
    assert!(lines[0].starts_with("refused (not_found): line 3: "), "{finished}");
    assert_eq!(lines[1..], ["2 commands: 1 accepted, 1 refused."]);
}

#[test]
fn a_file_that_cannot_be_read_creates_no_ledger() {
    let scratch = scratch();
    let (data_dir, workbook) = (scratch.path().join("data"), scratch.path().join("book.xlsx"));
    fs::write(&workbook, b"PK\x03\x04\x14\0\0\0").unwrap();
    for file in [workbook, scratch.path().join("missing.jsonl")] {
        let mut apply = subledger(&["apply", "--data-dir"]);
        apply.arg(&data_dir).arg(&file).finish().exits(2).says(file.to_str().unwrap());
    }
    assert!(!data_dir.exists());
}

#[test]
fn a_sheet_sets_and_deletes_the_cost_category_that_it_names() {
    let ledger = ledger_with_cloud();
    let rules = r#""[{""value"": ""Web"", ""filter"": {""project"": [""shop""]}}]""#;
    let sheet = format!(
        "type,account,category,rules,catalog\n\
         open_account,a,,,cloud\n\
         set_cost_category,a,team,{rules}\n\
         set_cost_category,a,Team,{rules}\n\
         delete_cost_category,a,Team\n"
    );
    ledger.command(&["apply", "-"]).feed(&sheet).succeeds();
    let delete = |name| json!({"account": "a", "type": "delete_cost_category", "category": name});
    let results = ledger.apply(&[delete("Team"), delete("team")]);
    assert_eq!([&results[0]["ok"], &results[1]["ok"]], [false, true], "{results:?}");
}

#[test]
fn an_array_and_printed_objects_are_applied_and_a_cut_off_row_is_not() {
    let ledger = ledger_with_cloud();
    let apply = |text: String| ledger.command(&["apply", "-"]).feed(text);
    let array = json!([open("a"), top_up("a"), top_up("nobody")]);
    apply(array.to_string())
        .exits(1)
        .says("line 1, item 3: account nobody: `account`")
        .says("2 accepted");
    apply(format!("{array:#}")).exits(1).says("2 accepted (2 applied before)");
    apply(format!("{:#}\n{:#}\n", top_up("a"), top_up("a"))).succeeds().says("line 7: top_up");
    apply("account,type,id,amount,reference\na,top_up,,12".into()).exits(1).says("cut off");
    assert_eq!(ledger.show("a")["balance"], "3.00");
}
