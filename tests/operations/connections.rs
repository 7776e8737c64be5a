//! Clients that go away, and sessions that never do.

use std::io::Write;
use std::net::TcpStream;

use sqlx::{Connection, PgConnection};

use super::*;
use crate::notifications::peers::{ALLOW_PRIVATE, Receiver};
use crate::support::block_on;

/// A session of somebody else's, which has run `sql`. Dropping it rolls back.
pub(super) fn session(ledger: &TestLedger, sql: &'static str) -> PgConnection {
    block_on(async {
        let mut connection = PgConnection::connect(ledger.url()).await.unwrap();
        sqlx::raw_sql(sql).execute(&mut connection).await.unwrap();
        connection
    })
}

fn sessions(condition: &str) -> String {
    format!(
        "SELECT count(*) FROM pg_stat_activity
         WHERE datname = current_database() AND pid <> pg_backend_pid() AND {condition}"
    )
}

#[test]
fn clients_that_hang_up_leave_no_transaction_open() {
    let ledger = shop();
    ledger.accept(&[open("acme")]);
    let key = ledger.key(&["--role", "admin"]);
    let mut server = ledger.serve(&["--no-scheduler"]);
    let request = |line: &str, body: &str, missing_bytes: usize| {
        let mut socket = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
        let length = body.len() + missing_bytes;
        let head = format!("host: test\r\nauthorization: Bearer {key}\r\ncontent-length: {length}");
        write!(socket, "{line} HTTP/1.1\r\n{head}\r\n\r\n{body}").unwrap();
        socket
    };
    let payment = with(top_up("acme", "5"), json!({"id": "payment"}));

    // Each whole request gets as far as a transaction, and waits there while its client leaves.
    let gate = session(&ledger, "BEGIN; LOCK events, contacts");
    let clients = [
        request("POST /v1/commands", &payment.to_string(), 0),
        request("GET /v1/accounts/acme/bill", "", 0),
        request("GET /v1/journal", "", 0),
        request("DELETE /v1/accounts/acme/contacts", "", 0),
        request("POST /v1/commands", &top_up("acme", "100").to_string(), 1),
    ];
    wait_for_value(&ledger, &sessions("wait_event_type = 'Lock'"), "4");
    drop(clients);
    server.client(&key).get("/healthz").is(200);
    drop(gate);

    wait_for_value(&ledger, &sessions("backend_type = 'client backend' AND state <> 'idle'"), "0");
    server.client(&key).send(&payment).ok();
    assert_eq!(ledger.show("acme")["balance"], "5.00");
    server.daemon.stop();
}

#[test]
#[ignore = "needs Python"]
fn an_unrelated_open_transaction_delays_nothing() {
    let receiver = Receiver::start();
    let ledger = TestLedger::new();
    ledger.sql("CREATE TABLE unrelated (number integer)");
    // It has a snapshot and a transaction id, both older than the schema, and it never ends.
    let _other =
        session(&ledger, "BEGIN ISOLATION LEVEL REPEATABLE READ; INSERT INTO unrelated VALUES (1)");

    ledger.accept(&[publish("10")]);
    receiver.hook(&ledger, "all", &[]);
    let server = ledger.serve(&[ALLOW_PRIVATE]);
    server.client(&ledger.key(&["--role", "admin"])).send(&all_due(1).into()).ok();
    wait_for_value(&ledger, RENEWED, "1");
    wait_for_value(&ledger, OUTBOX, "0");
    assert!(receiver.accepted("all").iter().any(|body| body["type"] == "renewed"));
    assert_replay_changes_nothing(&ledger);
    ledger.run(&["audit"]).succeeds();

    assert_eq!(
        ledger.sql(&sessions("query LIKE '%unrelated%' AND backend_xid IS NOT NULL")),
        ["1"]
    );
}
