//! The feed gives every event once, whatever the order of the commits.

use std::thread;

use super::*;
use crate::support::{Client, Follower, Server};

fn serve(database: &TestLedger) -> (Server, Client) {
    let server = database.serve(&["--no-scheduler"]);
    let client = server.client(&database.key(&["--role", "auditor"]));
    (server, client)
}

#[test]
fn an_event_that_commits_after_a_later_one_is_not_skipped() {
    let database = shop();
    database.accept(&[
        open("slow"),
        top_up("slow", "50"),
        subscribe("slow", "web", "small"),
        open("fast"),
    ]);
    let ((_server, client), mut follower) = (serve(&database), Follower::default());
    assert_eq!(follower.catch_up(&client), ["fast 1", "slow 1", "slow 2", "slow 3"]);

    // A command writes this row last, after its event.
    let ledger = connect(&database);
    let held = hold(&ledger, "SELECT FROM subscriptions FOR UPDATE");
    let renew = command("slow", "renew", json!({"subscription": "web", "term": "1m"}));
    thread::scope(|scope| {
        scope.spawn(|| assert_eq!(submit(&ledger, &renew)["ok"], true));
        wait_until_blocked(&database);
        database.accept(&[top_up("fast", "1")]);
        assert_eq!(follower.catch_up(&client), ["fast 2"]);
        drop(held);
    });
    assert_eq!(follower.catch_up(&client), ["slow 4"]);
    assert_eq!(follower.catch_up(&client), [""; 0]);
}

#[test]
fn readers_that_race_writers_and_each_other_see_one_whole_order() {
    let database = shop();
    let servers = [(); 2].map(|()| database.serve(&[]));
    let key = database.key(&["--role", "admin"]);
    crate::operations::race_the_feed(&database, &servers.each_ref().map(|it| it.client(&key)));
}

#[test]
fn writers_pay_only_once_it_is_read_and_never_wait_for_a_reader() {
    let database = shop();
    // More than the sweep takes at once.
    database.accept(&Vec::from_iter((0..1_050).map(|number| open(&format!("a{number:04}")))));
    let pending = || database.sql("SELECT count(*) FROM feed_pending");
    assert_eq!(pending(), ["0"]);
    let ((_server, client), mut follower) = (serve(&database), Follower::default());
    assert_eq!(follower.catch_up(&client).len(), 1_050);

    let ledger = connect(&database);
    database.accept(&[top_up("a0999", "1")]);
    let reading =
        hold(&ledger, "SELECT pg_advisory_xact_lock(1937072748, 9); DELETE FROM feed_pending");
    database.accept(&[top_up("a0999", "1"), top_up("a0500", "1")]);
    drop(reading);
    let mut new = follower.catch_up(&client);
    new.sort();
    assert_eq!(new, ["a0500 2", "a0999 2", "a0999 3"]);
    assert_eq!(pending(), ["0"]);

    // As from a server of the first release, which notes nothing.
    database.accept(&[top_up("a0700", "1")]);
    database.sql("DELETE FROM feed_pending");
    assert_eq!(wait_for("the sweep", || follower.catch_up(&client).pop()), "a0700 2");
}

#[test]
fn a_cursor_from_after_a_backup_is_refused_once_that_is_restored() {
    let database = shop();
    database.accept(&[open("a"), with(open("b"), json!({"test": true}))]);
    let print = |flags: &[&str]| database.run(&[&["feed"], flags].concat());
    let first = print(&[]).succeeds().json_lines();
    assert_eq!([&first[0]["test"], &first[1]["test"]], [false, true]);
    let kept = first[1]["cursor"].as_str().unwrap();
    database.accept(&[top_up("a", "1")]);
    let lost = print(&["--cursor", kept]).succeeds().json();
    assert_eq!(lost["event"]["type"], "topped_up");

    database.sql("DELETE FROM feed_runs WHERE position > 2; UPDATE feed_marks SET seq = 1");
    database.accept(&[top_up("b", "1")]);
    assert_eq!(print(&["--cursor", kept]).succeeds().json_lines().len(), 2);
    print(&["--cursor", lost["cursor"].as_str().unwrap()]).exits(2).says("restored");
}
