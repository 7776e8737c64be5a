//! What recognises a repeat is a projection: checked, rebuilt and pruned.

use serde_json::{Value, json};

use crate::support::{Run, TestLedger, scratch, wait_for};

const COUNT: &str = "SELECT count(*)::text FROM usage_reports";

fn report(at: &str, ids: &[&str]) -> Value {
    let items =
        Vec::from_iter(ids.iter().map(|id| json!({"id": id, "plan": "traffic", "quantity": 1})));
    json!({"account": "a", "at": format!("2024-03-{at}:00:00"), "type": "record_usage", "items": items})
}

fn counted(ledger: &TestLedger, at: &str, ids: &[&str]) -> Value {
    ledger.accept(&[report(at, ids)])[0]["counted"].clone()
}

fn with_two_reports() -> TestLedger {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/traffic.toml"]).succeeds();
    let open = json!({
        "account": "a", "type": "open_account", "catalog": "traffic", "clock": "manual",
        "at": "2024-03-01T00:00:00",
    });
    ledger.accept(&[open, report("01T08", &["x", "y"])]);
    ledger
}

#[test]
fn the_audit_finds_any_damage_and_a_replay_mends_it() {
    let ledger = with_two_reports();
    for damage in [
        "DELETE FROM usage_reports",
        "UPDATE usage_reports SET occurred_at = occurred_at - interval '1 year'",
        r"INSERT INTO usage_reports VALUES (now(), 'a', '\x000102030405060708090a0b0c0d0e0f')",
        r"INSERT INTO usage_reports VALUES (now(), 'nobody', '\x00')",
    ] {
        ledger.sql(damage);
        ledger.run(&["audit"]).exits(1).says("usage report");
        ledger.run(&["replay"]).succeeds();
        ledger.run(&["audit"]).succeeds();
    }
    ledger.sql("DROP TABLE usage_reports");
    ledger.run(&["replay"]).succeeds();
    assert_eq!(counted(&ledger, "01T09", &["x", "y", "z"]), 1);
}

#[test]
fn an_import_and_a_dry_run_know_the_ids() {
    let (folder, copy) = (scratch(), TestLedger::new());
    let file = folder.path().join("export.jsonl");
    std::fs::write(&file, with_two_reports().run(&["export"]).succeeds().stdout).unwrap();
    copy.run(&["import", file.to_str().unwrap()]).succeeds();

    let lines = format!("{}\n{}\n", report("01T09", &["x", "z"]), report("01T10", &["z"]));
    let tried = copy.command(&["apply", "--dry-run", "--json", "-"]).feed(lines).succeeds();
    let results = tried.json_lines();
    assert_eq!([&results[0]["counted"], &results[1]["counted"]], [1, 0]);
    assert_eq!(counted(&copy, "01T09", &["x", "y", "z"]), 1);
}

#[test]
fn the_scheduler_prunes_only_ids_that_can_no_longer_matter() {
    let ledger = with_two_reports();
    ledger.accept(&[report("02T10", &["kept"]), report("05T09", &["new"])]);
    assert_eq!(ledger.sql(COUNT), ["4"]);
    ledger.run(&["audit"]).succeeds();

    let mut scheduler = ledger.spawn(&["scheduler"]);
    wait_for("the old ids to go", || (ledger.sql(COUNT) == ["2"]).then_some(()));
    scheduler.stop();
    ledger.run(&["audit"]).succeeds();
    assert_eq!(counted(&ledger, "05T10", &["kept", "new"]), 0);
    let mut again = report("05T10", &["x"]);
    again["items"][0]["occurred_at"] = json!("2024-03-01T08:00:00");
    assert_eq!(ledger.apply(&[again])[0]["error"]["code"], "invalid");
}
