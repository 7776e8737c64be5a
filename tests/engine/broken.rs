//! An account that breaks an invariant stores nothing, stops no other, and is mended by `replay`.

use super::*;

const EVENTS: &str = "SELECT count(*) FROM events WHERE account = 'broken'";

/// The head still decodes, but has a figure that no command can give it.
fn damage(database: &TestLedger) {
    database.sql(
        r#"UPDATE accounts SET head = (head::jsonb || '{"credit_limit": "-1.00"}')::text
           WHERE account = 'broken'"#,
    );
}

fn with_a_broken_account() -> TestLedger {
    let database = shop();
    database.accept(&["before", "broken", "later"].map(open));
    damage(&database);
    database
}

fn mixed_commands() -> [Value; 5] {
    ["before", "broken", "later", "broken", "before"].map(|account| top_up(account, "5"))
}

#[track_caller]
fn assert_only_the_others_were_stored(database: &TestLedger, results: &[Value]) {
    let codes: Vec<_> = results.iter().map(|result| result["error"]["code"].as_str()).collect();
    assert_eq!(codes, [None, Some("account_broken"), None, Some("account_broken"), None]);
    let message = results[1]["error"]["message"].as_str().unwrap();
    assert!(message.contains("account broken") && message.contains("replay"), "{message}");
    let balances = database.sql("SELECT balance FROM accounts ORDER BY account");
    assert_eq!(balances, ["10.00", "0.00", "5.00"]);
    assert_eq!(database.sql(EVENTS), ["1"]);
}

#[test]
fn a_broken_account_is_refused_in_a_batch_until_a_replay_mends_it() {
    let database = with_a_broken_account();
    let ledger = connect(&database);
    let results = submit_together(&ledger, &mixed_commands());
    let results: Vec<_> = results.into_iter().map(Result::unwrap).collect();
    assert_only_the_others_were_stored(&database, &results);

    database.run(&["replay"]).succeeds();
    assert_eq!(submit(&ledger, &top_up("broken", "1"))["balance"], "1.00");
    database.run(&["audit"]).succeeds();
}

#[test]
fn a_file_goes_on_past_a_broken_account() {
    let database = with_a_broken_account();
    assert_only_the_others_were_stored(&database, &database.apply(&mixed_commands()));
}

#[test]
fn the_server_answers_500_for_a_broken_account_and_logs_it() {
    let database = with_a_broken_account();
    let mut server = database.serve(&[]);
    let client = server.client(&database.key(&["--role", "writer"]));
    client.send(&top_up("broken", "5")).refused(500, "account_broken");
    let logged = server.daemon.wait_for_line("breaks an invariant");
    assert!(logged.contains("ERROR") && logged.contains("credit limit is below 0"), "{logged}");
}

#[test]
fn the_scheduler_sets_a_broken_account_aside_until_a_replay_mends_it() {
    let database = shop();
    database.accept(&[due("broken", "real"), due("fine", "real")].concat());
    damage(&database);

    let mut scheduler = database.spawn(&["scheduler"]);
    assert!(scheduler.wait_for_line("set aside").contains("breaks an invariant"));
    wait_for_value(&database, RENEWED, "1");
    assert_eq!(database.sql(EVENTS), ["3"]);

    database.run(&["replay"]).succeeds();
    wait_for_value(&database, RENEWED, "2");
    scheduler.stop();
}

#[test]
fn a_broken_member_stops_its_parents_close_and_is_named() {
    let database = shop();
    database.accept(&[
        open("parent"),
        top_up("parent", "500"),
        subscribe("parent", "care", "care"),
        with(open("broken"), json!({"parent": "parent"})),
        command("parent", "share_support", json!({"member": "broken"})),
    ]);
    damage(&database);
    let close = [advance("parent", "2023-02-01T03:00:00")];

    let error = &database.apply(&close)[0]["error"];
    assert_eq!(error["code"], "account_broken");
    assert!(error["message"].as_str().unwrap().contains("account broken"));
    database.run(&["replay"]).succeeds();
    database.accept(&close);
}
