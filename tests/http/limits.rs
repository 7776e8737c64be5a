//! Limits, overload and shutdown.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use rustix::process::Signal;
use serde_json::json;
use sqlx::{Connection, PgConnection};

use super::{Shop, top_up, with};
use crate::support::{block_on, wait_for};

/// A top-up of 1.00 that the server has taken on, and whose body it is waiting for.
struct Unfinished(BufReader<TcpStream>);

impl Unfinished {
    fn start(shop: &Shop) -> Self {
        Self::with_key(shop, &shop.ledger.key(&["--role", "writer"]))
    }

    fn with_key(shop: &Shop, key: &str) -> Self {
        let mut stream = connect(shop).unwrap();
        let length = top_up("acme", "1").to_string().len();
        write!(
            stream,
            "POST /v1/commands HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {key}\r\n\
             content-length: {length}\r\nexpect: 100-continue\r\nconnection: close\r\n\r\n"
        )
        .unwrap();
        let mut reader = BufReader::new(stream);
        let head: Vec<_> = (&mut reader).lines().take(2).map(Result::unwrap).collect();
        assert_eq!(head, ["HTTP/1.1 100 Continue", ""]);
        Self(reader)
    }

    fn finish(mut self) -> String {
        self.0.get_mut().write_all(top_up("acme", "1").to_string().as_bytes()).unwrap();
        self.answer()
    }

    fn answer(mut self) -> String {
        let mut answer = String::new();
        self.0.read_to_string(&mut answer).unwrap();
        answer
    }
}

fn connect(shop: &Shop) -> std::io::Result<TcpStream> {
    let stream = TcpStream::connect(shop.server.url.trim_start_matches("http://"))?;
    stream.set_read_timeout(Some(Duration::from_secs(180)))?;
    Ok(stream)
}

fn lock_events(shop: &Shop) -> PgConnection {
    block_on(async {
        let mut connection = PgConnection::connect(shop.ledger.url()).await.unwrap();
        sqlx::raw_sql("BEGIN; LOCK events").execute(&mut connection).await.unwrap();
        connection
    })
}

#[test]
fn a_head_may_have_64_kib_and_no_more() {
    let shop = Shop::open(&[]);
    let status = |bytes: usize| {
        let start = "GET /healthz HTTP/1.1\r\nhost: test\r\npadding: ";
        let head = format!("{start}{}\r\n\r\n", "x".repeat(bytes - start.len() - 4));
        let mut stream = connect(&shop).unwrap();
        stream.write_all(head.as_bytes()).unwrap();
        BufReader::new(stream).lines().next().unwrap().unwrap()[9..12].to_owned()
    };
    assert_eq!([65_536, 65_537, 70_000].map(status), ["200", "431", "431"]);
}

#[test]
fn a_key_with_a_rate_has_only_so_many_requests_under_way() {
    let shop = Shop::open(&["--key-rate", "1000", "--max-request-seconds", "600"]);
    let key = shop.ledger.key(&["--role", "writer"]);
    let mut under_way: Vec<_> = (0..64).map(|_| Unfinished::with_key(&shop, &key)).collect();
    let client = shop.server.client(&key);
    assert!(client.get("/v1/accounts").refused(429, "rate_limited").contains("64 requests"));
    shop.admin.get("/v1/accounts").ok();
    assert!(under_way.remove(0).finish().starts_with("HTTP/1.1 200"));
    client.get("/v1/accounts").ok();
}

#[test]
fn a_read_is_dropped_when_its_caller_hangs_up() {
    let shop =
        Shop::open(&["--max-requests", "1", "--max-request-seconds", "600", "--no-scheduler"]);
    let key = shop.ledger.key(&["--role", "auditor"]);
    let _blocker = lock_events(&shop);
    let mut caller = connect(&shop).unwrap();
    write!(caller, "GET /v1/journal HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {key}\r\n\r\n")
        .unwrap();
    let waiting = "SELECT pid FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()";
    wait_for("the read to start", || shop.ledger.sql(waiting).pop());
    shop.admin.get("/v1/keys").refused(503, "overloaded");
    drop(caller);
    wait_for("its place", || (shop.admin.get("/v1/keys").status == 200).then_some(()));
}

#[test]
fn too_large_a_body_or_array_is_refused_whole() {
    let shop = Shop::open(&["--max-body-bytes", "1000", "--max-batch", "3"]);
    let padded = |bytes: usize| {
        let command = top_up("acme", "1").to_string();
        shop.admin.call("POST", "/v1/commands", &(" ".repeat(bytes - command.len()) + &command))
    };
    padded(1000).ok();
    assert!(padded(1001).refused(413, "too_large").contains("1000 bytes"));
    padded(5_000_000).refused(413, "too_large");
    let array = |length| shop.admin.send(&json!(vec![top_up("acme", "1"); length]));
    array(3).ok();
    assert!(array(4).refused(413, "too_large").contains("3 commands"));
    assert_eq!(shop.balance("acme"), "914.00");
}

#[test]
fn overload_is_refused_at_once_while_reads_and_health_go_on() {
    let shop = Shop::open(&["--max-requests", "2", "--max-request-seconds", "600"]);
    let under_way = [Unfinished::start(&shop), Unfinished::start(&shop)];
    let answer = shop.admin.send(&top_up("acme", "100"));
    assert_eq!(answer.headers["retry-after"], "1");
    answer.refused(503, "overloaded");
    shop.admin.get("/healthz").ok();
    assert_eq!(shop.balance("acme"), "910.00");

    for request in under_way {
        assert!(request.finish().starts_with("HTTP/1.1 200"));
    }
    assert_eq!(shop.admin.send(&top_up("acme", "1")).ok()["balance"], "913.00");
}

#[test]
fn a_connection_too_many_is_told_so() {
    let shop = Shop::open(&["--max-connections", "1", "--max-request-seconds", "600"]);
    let only = Unfinished::start(&shop);
    shop.admin.get("/v1/accounts").refused(503, "overloaded");
    drop(only);
    wait_for("room", || (shop.admin.get("/v1/accounts").status == 200).then_some(()));
}

#[test]
fn a_request_that_runs_out_of_time_says_so_and_is_safe_to_retry() {
    let shop = Shop::open(&["--max-request-seconds", "3"]);
    assert!(Unfinished::start(&shop).answer().starts_with("HTTP/1.1 408"));

    let blocker = lock_events(&shop);
    let command = with(top_up("acme", "5"), json!({"id": "pay-1"}));
    shop.admin.send(&command).refused(503, "timeout");
    block_on(blocker.close()).unwrap();
    wait_for("the retry to pass", || (shop.admin.send(&command).status == 200).then_some(()));
    assert_eq!(shop.ledger.show("acme")["balance"], "915.00");
}

#[test]
fn shutdown_answers_the_requests_under_way() {
    let mut shop = Shop::open(&["--max-request-seconds", "600"]);
    // The client keeps this connection open and idle, which must not hold the server up.
    shop.admin.get("/healthz").ok();
    let under_way = Unfinished::start(&shop);
    shop.server.daemon.signal(Signal::TERM);
    wait_for("the port to close", || connect(&shop).err());
    assert!(under_way.finish().starts_with("HTTP/1.1 200"));
    assert!(shop.server.daemon.wait().success());
    assert_eq!(shop.ledger.show("acme")["balance"], "911.00");
}
