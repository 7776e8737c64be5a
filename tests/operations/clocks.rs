//! Servers whose wall clocks are wrong, by way of libfaketime.

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;

use super::*;
use crate::support::{Server, Tool, scratch, tool};

/// A server with its scheduler, and a clock that the test sets.
struct Skewed {
    server: Server,
    dir: TempDir,
}

impl Skewed {
    fn start(faketime: &Path, ledger: &TestLedger, offset: &str) -> Self {
        let dir = scratch();
        let mut serve = ledger.command(&["serve"]);
        serve.env("LD_PRELOAD", faketime).env("FAKETIME_TIMESTAMP_FILE", write(&dir, offset));
        serve.envs([("FAKETIME_NO_CACHE", "1"), ("FAKETIME_DONT_FAKE_MONOTONIC", "1")]);
        Self { server: Server::start(&mut serve), dir }
    }

    /// An offset from the true time, such as `-3` seconds or `+2d`.
    fn set(&self, offset: &str) {
        write(&self.dir, offset);
    }
}

fn write(dir: &TempDir, offset: &str) -> PathBuf {
    let (draft, file) = (dir.path().join("draft"), dir.path().join("offset"));
    fs::write(&draft, offset).unwrap();
    fs::rename(draft, &file).unwrap();
    file
}

/// One undated command of each kind that looks at the time.
fn undated(account: &str, new: &str) -> [Value; 7] {
    let on_new = |kind, fields| command(account, kind, with(json!({"subscription": new}), fields));
    [
        top_up(account, "100"),
        subscribe(account, new, "small"),
        on_new("renew", json!({"term": "1m"})),
        on_new("unsubscribe", json!({})),
        command(account, "advance", json!({})),
        with(open(new), json!({"parent": account})),
        top_up(new, "1"),
    ]
}

const WEB_RENEWED: &str =
    "SELECT count(*) FROM events WHERE kind = 'renewed' AND subscription = 'web'";

#[test]
#[ignore = "needs libfaketime"]
fn a_clock_that_steps_back_refuses_no_undated_command_and_repeats_no_timer() {
    let faketime = tool(Tool::Faketime);
    let ledger = shop();
    ledger.accept(&all_due(1));
    let skewed = Skewed::start(&faketime, &ledger, "+0");
    let client = skewed.server.client(&ledger.key(&["--role", "writer"]));
    wait_for_value(&ledger, WEB_RENEWED, "1");

    // To before the renewal was due, and then past it again and on to the next.
    skewed.set("-20d");
    undated("due-0", "new").iter().for_each(|command| _ = client.send(command).ok());
    let stepped = "SELECT count(*) > 0 FROM events WHERE recorded_at < now() - interval '19 days'";
    assert_eq!(ledger.sql(stepped), ["t"]);
    skewed.set("+0");
    client.send(&top_up("due-0", "1")).ok();
    assert_eq!(ledger.sql(WEB_RENEWED), ["1"]);
    skewed.set("+32d");
    wait_for_value(&ledger, WEB_RENEWED, "2");
    ledger.run(&["audit"]).succeeds();
}

#[test]
#[ignore = "needs libfaketime"]
fn servers_seconds_apart_refuse_no_undated_command_and_repeat_no_timer() {
    let faketime = tool(Tool::Faketime);
    let ledger = shop();
    let key = ledger.key(&["--role", "admin"]);
    let servers = ["+5", "-5"].map(|offset| Skewed::start(&faketime, &ledger, offset));
    let clients = servers.each_ref().map(|skewed| skewed.server.client(&key));
    ledger.accept(&all_due(20));

    // The servers take turns, and swap places in the second round.
    for round in 0..2 {
        let prices = [publish(&format!("1{round}.50")), publish("10")];
        let commands = prices.into_iter().chain(undated("due-0", &format!("new-{round}")));
        for (command, client) in commands.zip(clients.iter().cycle().skip(round)) {
            client.send(&command).ok();
        }
    }
    let behind = "SELECT count(*) > 0 FROM events WHERE recorded_at < at";
    assert_eq!(ledger.sql(behind), ["t"]);
    wait_for_value(&ledger, "SELECT count(*) FROM accounts WHERE due_at <= now()", "0");
    assert_eq!(ledger.sql(WEB_RENEWED), ["20"]);
    ledger.run(&["audit"]).succeeds();
}
