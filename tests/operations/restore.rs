//! `pg_dump`, and a restore into another cluster.

use std::process::Command;

use super::*;
use crate::notifications::peers::{ALLOW_PRIVATE, Receiver};
use crate::support::{Run, scratch};

#[test]
#[ignore = "needs Python and pg_dump"]
fn a_restored_ledger_takes_commands_passes_the_audit_and_goes_on_sending() {
    let receiver = Receiver::start();
    let source = shop();
    // The server's own programs: a newer pg_dump writes settings that an older server refuses.
    let [dump, restore] = ["pg_dump", "pg_restore"].map(|name| source.pg_bin().join(name));
    assert!(dump.is_file(), "this test needs a PostgreSQL that comes with pg_dump");
    let key = source.key(&["--role", "writer"]);
    receiver.hook(&source, "all", &[]);
    let payment = |id: &str| with(top_up("acme", "10"), json!({"id": id}));

    // At the time of the dump, two events have been sent, one has not, and a renewal is due.
    let mut sender = source.spawn(&["scheduler", ALLOW_PRIVATE]);
    source.accept(&[open("acme"), payment("sent")]);
    wait_for_value(&source, OUTBOX, "0");
    sender.stop();
    source.accept(&[vec![payment("waiting")], all_due(1)].concat());
    let dir = scratch();
    let file = dir.path().join("ledger.dump");
    let mut dump = Command::new(dump);
    dump.args(["--format=custom", "--dbname", source.url(), "--file"]).arg(&file);
    dump.finish().succeeds();

    let postgres = cluster(&dir.path().join("fresh"));
    let mut restore = Command::new(restore);
    restore.args(["--single-transaction", "--no-owner", "--dbname", postgres.url()]).arg(&file);
    restore.finish().succeeds();
    let copy = TestLedger::at(postgres.url());
    assert_eq!(copy.sql(RENEWED), ["0"]);

    let server = copy.serve(&[ALLOW_PRIVATE]);
    let client = server.client(&key);
    assert_eq!(client.send(&payment("waiting")).ok()["duplicate"], true);
    assert_eq!(client.send(&payment("new")).ok()["balance"], "30.00");
    wait_for_value(&copy, RENEWED, "1");
    wait_for_value(&copy, OUTBOX, "0");
    assert_eq!(receiver.seqs("all", "acme"), [1, 2, 3, 4]);
    assert!(receiver.accepted("all").iter().any(|body| body["type"] == "renewed"));
    copy.run(&["audit"]).succeeds();
    assert!(copy.try_sql("DELETE FROM events").unwrap_err().to_string().contains("append-only"));
}
