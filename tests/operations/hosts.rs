//! URLs that name several hosts, or the kind of server that they want.

use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::thread;

use sqlx::postgres::PgConnectOptions;

use super::proxy::Proxy;
use super::{cluster, open, publish, shop, top_up};
use crate::support::{TestLedger, scratch, wait_for};

/// The host and port of an embedded server's URL.
fn address(url: &str) -> &str {
    url.split_once('@').unwrap().1.split_once('/').unwrap().0
}

fn set_read_only(server: &TestLedger, value: &str) {
    let writable =
        TestLedger::at(&format!("{}&options=-cdefault_transaction_read_only%3Doff", server.url()));
    writable.sql(&format!("ALTER SYSTEM SET default_transaction_read_only = {value}"));
    writable.sql("SELECT pg_reload_conf()");
    wait_for("the new setting", || {
        (server.sql("SHOW transaction_read_only") == [value]).then_some(())
    });
}

#[test]
fn the_first_host_of_the_wanted_kind_is_taken_and_a_failover_is_followed() {
    let dir = scratch();
    let clusters = ["one", "two"].map(|name| cluster(&dir.path().join(name)));
    let [one, two] = clusters.each_ref().map(|cluster| TestLedger::at(cluster.url()));
    let nowhere = dir.path().to_str().unwrap().replace('/', "%2F");
    let hosts = [&nowhere, address(one.url()), address(two.url())].join(",");
    let url = one.url().replace(address(one.url()), &hosts);
    let wanting = |kind: &str| TestLedger::at(&format!("{url}&target_session_attrs={kind}"));
    one.accept(&[publish("10"), open("acme"), top_up("acme", "1")]);
    two.accept(&[publish("10"), open("acme"), top_up("acme", "2")]);
    set_read_only(&one, "on");

    for (kind, balance) in [("any", "1.00"), ("read-write", "2.00"), ("prefer-standby", "1.00")] {
        assert_eq!(wanting(kind).show("acme")["balance"], balance, "{kind}");
    }
    let refused = wanting("standby").run(&["audit"]).exits(2).says("none of the hosts");
    assert_eq!(refused.stderr.matches("the server is not a standby").count(), 2, "{refused}");

    let keys = [&two, &one].map(|server| {
        set_read_only(server, "off");
        server.key(&["--role", "admin"])
    });
    set_read_only(&one, "on");
    let mut server = wanting("read-write").serve(&[]);
    assert_eq!(server.client(&keys[0]).send(&top_up("acme", "10")).ok()["balance"], "12.00");
    set_read_only(&two, "on");
    set_read_only(&one, "off");
    server.daemon.wait_for_line("moved to another host");
    assert_eq!(server.client(&keys[1]).send(&top_up("acme", "10")).ok()["balance"], "11.00");
    server.daemon.stop();
}

#[test]
fn a_host_that_never_answers_is_passed_over() {
    let ledger = shop();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let (own, silent) = (address(ledger.url()), silent.local_addr().unwrap());
    let at = |hosts: String| {
        TestLedger::at(&format!("{}&connect_timeout=3", ledger.url().replace(own, &hosts)))
    };
    at(format!("{silent},{own}")).run(&["audit"]).succeeds();
    at(silent.to_string()).run(&["audit"]).exits(2).says("no answer in 3 s");
}

#[test]
fn a_pooler_is_recognised_whatever_the_code_of_its_refusal() {
    let database = TestLedger::new();
    let proxy = Proxy::to(database.url());
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (port, target) = (listener.local_addr().unwrap().port(), proxy.port);
    thread::spawn(move || {
        for client in listener.incoming().flatten() {
            thread::spawn(move || refuse_options(client, target));
        }
    });
    let options: PgConnectOptions = proxy.url.parse().unwrap();
    let (user, name) = (options.get_username(), options.get_database().unwrap());
    let url =
        format!("postgres://{user}@127.0.0.1:{port}/{name}?sslmode=disable&subledger_schema=books");
    TestLedger::at(&url).accept(&[publish("10"), open("acme")]);
    assert_eq!(database.sql("SELECT account FROM books.accounts"), ["acme"]);
}

/// Passes a session on to `port`, unless it has `options`, which RDS Proxy is reported to refuse so.
fn refuse_options(mut client: TcpStream, port: u16) -> io::Result<()> {
    let mut length = [0; 4];
    client.read_exact(&mut length)?;
    let mut startup = vec![0; u32::from_be_bytes(length) as usize - 4];
    client.read_exact(&mut startup)?;
    if startup.split(|byte| *byte == 0).any(|word| word == b"options") {
        let fields = b"SFATAL\0VFATAL\0C0A000\0Mcommand-line options are not supported\0\0";
        return client
            .write_all(&[b"E", &(fields.len() as u32 + 4).to_be_bytes()[..], fields].concat());
    }
    let mut server = TcpStream::connect(("127.0.0.1", port))?;
    server.write_all(&[&length[..], &startup].concat())?;
    let (mut from_server, mut to_client) = (server.try_clone()?, client.try_clone()?);
    thread::spawn(move || io::copy(&mut from_server, &mut to_client));
    io::copy(&mut client, &mut server)?;
    server.shutdown(Shutdown::Both)
}
