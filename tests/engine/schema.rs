//! What the database itself guards.

use std::thread;

use super::*;

#[test]
fn the_log_refuses_every_change() {
    let database = shop();
    database.accept(&[open("a")]);
    for table in ["events", "catalog_events"] {
        for change in ["UPDATE % SET payload = ''", "DELETE FROM %", "TRUNCATE %"] {
            let error = database.try_sql(&change.replace('%', table)).unwrap_err();
            assert!(error.to_string().contains("append-only"), "{error}");
        }
        assert_eq!(
            database.sql(&format!("SELECT count(*) FROM {table} WHERE payload <> ''")),
            ["1"]
        );
    }
}

#[test]
fn a_newer_schema_is_refused() {
    let database = shop();
    database.sql(
        "INSERT INTO subledger_migrations (version, description, success, checksum, execution_time)
         VALUES (9000, 'from the future', true, '', 0)",
    );
    database.run(&["replay"]).exits(2).says("schema version 9000").says("upgrade subledger");
}

#[test]
fn processes_that_start_together_migrate_once() {
    let database = TestLedger::new();
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| database.accept(&[publish("10")]));
        }
    });
    assert_eq!(database.sql("SELECT count(*) FROM catalog_events"), ["1"]);
}
