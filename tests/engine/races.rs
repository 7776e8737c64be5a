//! Writers that race, accounts that are stuck or broken, and commits that get no answer.

use std::thread;

use serde_json::json;
use subledger_ledger::Error;

use super::*;

#[test]
fn ledgers_racing_on_one_account_run_each_id_once() {
    let database = shop();
    database.accept(&[open("hot")]);
    let commands: Vec<_> =
        (0..120).map(|id| with(top_up("hot", "1"), json!({"id": format!("t{id}")}))).collect();

    let race = || {
        let ledger = connect(&database);
        let own =
            |shared: &Value| [submit(&ledger, shared), submit(&ledger, &top_up("hot", "1000"))];
        commands.iter().flat_map(own).collect::<Vec<_>>()
    };
    let results: Vec<Value> = thread::scope(|scope| {
        [scope.spawn(race), scope.spawn(race), scope.spawn(race)]
            .map(|racer| racer.join().unwrap())
            .concat()
    });

    assert!(results.iter().all(|result| result["ok"] == true));
    assert_eq!(results.iter().filter(|result| result["duplicate"] == true).count(), 240);
    assert_eq!(database.sql("SELECT balance FROM accounts"), ["360120.00"]);
    assert_replay_changes_nothing(&database);
}

#[test]
fn what_another_process_did_counts_at_once() {
    let database = shop();
    let ledger = connect(&database);
    submit(&ledger, &open("a"));

    database.accept(&[top_up("a", "100")]);
    let quote = with(subscribe("a", "quoted", "small"), json!({"dry_run": true}));
    assert_eq!(submit(&ledger, &quote)["balance"], "90.00");

    let live = command("b", "open_account", json!({"catalog": "shop"}));
    submit_all(&ledger, &[live, top_up("b", "100")]);
    database.accept(&[publish("25")]);
    assert_eq!(submit(&ledger, &subscribe("b", "web", "small"))["charged"], "25.00");
}

#[test]
fn a_sequence_keeps_its_order_across_accounts_after_changes_by_another_process() {
    let database = shop();
    let ledger = connect(&database);
    let member = with(open("member"), json!({"parent": "parent"}));
    let plan = subscribe("parent", "care", "care");
    submit_all(&ledger, &[open("parent"), top_up("parent", "500"), plan, member]);
    submit_all(&ledger, &[top_up("parent", "1"), top_up("member", "1")]);
    database.accept(&[command("parent", "share_support", json!({"member": "member"}))]);

    let spend = json!({"amount": "4000", "at": "2023-01-20T00:00:00"});
    let results = submit_all(
        &ledger,
        &[advance("parent", "2023-02-01T03:00:00"), command("member", "record_spend", spend)],
    );
    assert_eq!(results[0]["charged"], "0.00");
    assert_eq!(results[1]["ok"], true);

    let other = with(catalog("10"), json!({"name": "other"}));
    database.accept(&[json!({"type": "publish_catalog", "catalog": other})]);
    let family = [open("p"), with(open("c"), json!({"parent": "p"}))];
    let results = submit_all(&ledger, &family.map(|one| with(one, json!({"catalog": "other"}))));
    assert!(results.iter().all(|result| result["ok"] == true), "{results:?}");
}

#[test]
fn sequences_racing_on_the_same_accounts_lose_nothing() {
    let database = shop();
    database.accept(&[open("a"), open("b")]);
    let commands: Vec<_> = ["a", "b"].repeat(10).iter().map(|name| top_up(name, "1")).collect();
    thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| {
                let ledger = connect(&database);
                (0..10).for_each(|_| assert_eq!(submit_all(&ledger, &commands).len(), 20));
            });
        }
    });
    assert_eq!(database.sql("SELECT balance FROM accounts"), ["300.00", "300.00"]);
}

#[test]
fn a_broken_account_fails_no_neighbour() {
    let database = shop();
    for account in ["damaged", "fine", "refused"] {
        database.accept(&[
            open(account),
            top_up(account, "10"),
            subscribe(account, "web", "small"),
        ]);
    }
    database.sql(
        "UPDATE subscriptions SET state = '{' WHERE account = 'damaged';
         ALTER TABLE events ADD CHECK (payload NOT LIKE '%13.00%')",
    );
    let results = submit_together(
        &connect(&database),
        &[
            command("damaged", "unsubscribe", json!({"subscription": "web"})),
            top_up("refused", "13"),
            top_up("refused", "2"),
            top_up("fine", "1"),
        ],
    );

    assert!(matches!(&results[0], Err(Error::Failed(cause)) if cause.contains("replay")));
    assert!(matches!(&results[1], Err(Error::Failed(_))));
    assert_eq!(
        database.sql("SELECT balance FROM accounts ORDER BY account"),
        ["0.00", "1.00", "2.00"]
    );
}

#[test]
fn a_locked_account_keeps_no_neighbour_waiting() {
    let database = shop();
    database.accept(&[open("free"), open("locked")]);
    let ledger = connect(&database);
    let lock = hold(&ledger, "SELECT FROM accounts WHERE account = 'locked' FOR UPDATE");

    thread::scope(|scope| {
        let both =
            scope.spawn(|| submit_together(&ledger, &[top_up("locked", "1"), top_up("free", "2")]));
        wait_for_value(&database, "SELECT sum(balance) FROM accounts", "2.00");
        drop(lock);
        assert!(both.join().unwrap().iter().all(Result::is_ok));
    });
    assert_eq!(database.sql("SELECT sum(balance) FROM accounts"), ["3.00"]);
}

#[test]
fn a_full_queue_refuses_at_once_and_callers_may_hang_up() {
    let database = shop();
    database.accept(&[open("a")]);
    let ledger = connect(&database);
    let lock = hold(&ledger, "SELECT FROM accounts FOR UPDATE");

    let one = input(&top_up("a", "1"));
    let refused = block_on(async {
        (0..16_384).for_each(|_| drop(ledger.submit(one.clone(), sender())));
        ledger.submit(one.clone(), sender()).await
    });
    assert!(matches!(refused, Err(Error::Overloaded)));
    drop(lock);
    block_on(ledger.close());
    assert_eq!(database.sql("SELECT balance FROM accounts"), ["16384.00"]);
}

/// The server ends its own connection on the first append: at once, or when told to commit.
fn cut_connection_once(database: &TestLedger, timing: &str) {
    database.sql(&format!(
        "CREATE SEQUENCE appends;
         CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
             IF nextval('appends') = 1 THEN
                 PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10);
             END IF;
             RETURN NULL;
         END $$;
         CREATE CONSTRAINT TRIGGER cut AFTER INSERT ON events INITIALLY {timing}
             FOR EACH ROW EXECUTE FUNCTION cut()"
    ));
}

#[test]
fn a_connection_lost_before_the_commit_is_retried() {
    let database = shop();
    database.accept(&[open("a")]);
    cut_connection_once(&database, "IMMEDIATE");
    assert_eq!(submit(&connect(&database), &top_up("a", "5"))["balance"], "5.00");
    assert_eq!(database.sql("SELECT last_value FROM appends"), ["2"]);
}

#[test]
fn a_commit_without_an_answer_is_neither_acknowledged_nor_repeated() {
    let database = shop();
    database.accept(&[open("a")]);
    cut_connection_once(&database, "DEFERRED");
    let ledger = connect(&database);

    let results = submit_together(&ledger, &[top_up("a", "5")]);
    assert!(matches!(results[0], Err(Error::OutcomeUnknown(_))), "{results:?}");
    assert_eq!(submit(&ledger, &top_up("a", "1"))["balance"], "1.00");
}
