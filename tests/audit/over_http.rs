//! What an auditor can fetch with nothing but a key.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;

use serde_json::json;

use crate::engine::{command, shop, wait_for_value};
use crate::support::{Run, TestLedger, read, scratch, subledger, wait_for};

#[test]
fn an_auditors_key_gets_the_export_a_checkpoint_and_a_what_if() {
    let (ledger, folder) = (TestLedger::new(), scratch());
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    ledger.run(&["catalog", "publish", "examples/catalogs/cloud.toml"]).succeeds();
    ledger.run(&["apply", "examples/book.csv"]).succeeds();
    subledger(&["checkpoint", "keygen", &path("key")]).finish().succeeds();
    let server = ledger.serve(&["--checkpoint-key", &path("key")]);
    let key = ledger.key(&["--role", "auditor"]);
    let auditor = server.client(&key);

    let export = auditor.get("/v1/export").is(200).text;
    assert_eq!(export, ledger.run(&["export"]).stdout);
    let part = auditor.get("/v1/export?account=acme").is(200).text;
    assert_eq!(part, ledger.run(&["export", "--account", "acme"]).stdout);
    auditor.get("/v1/export?account=nobody").refused(404, "not_found");

    fs::write(path("checkpoint"), auditor.get("/v1/checkpoint").is(200).text).unwrap();
    let flags = ["--checkpoint", &path("checkpoint"), "--public-key", &path("key.pub")];
    subledger(&["verify", "-"]).args(flags).feed(export).succeeds();
    subledger(&["verify", "-"]).args(flags).feed(part).exits(1).says("mueller");
    let keyless = ledger.serve(&[]).client(&key).get("/v1/checkpoint");
    assert!(keyless.refused(404, "not_found").contains("--checkpoint-key"));

    let dearer = read("examples/catalogs/cloud.toml").replace(r#"1m = "90""#, r#"1m = "99""#);
    let printed = ledger.command(&["what-if", "--catalog", "-", "--json"]).feed(&dearer).succeeds();
    assert_eq!(printed.json_lines()[1]["net"]["difference"], "9.00");
    assert_eq!(auditor.call("POST", "/v1/what-if", &dearer).is(200).text, printed.stdout);
    let published = auditor.get("/v1/catalogs/cloud").ok()["catalog"].take();
    assert_eq!(auditor.post("/v1/what-if", &published).ok()["accounts_changed"], 0);
    let renamed = dearer.replace(r#"name = "cloud""#, r#"name = "other""#);
    auditor.call("POST", "/v1/what-if", &renamed).refused(404, "not_found");
    auditor.call("POST", "/v1/what-if", "{").refused(400, "invalid");

    let limited = server.client(&ledger.key(&["--role", "auditor", "--account", "acme"]));
    for path in ["/v1/export?account=acme", "/v1/checkpoint", "/v1/feed"] {
        limited.get(path).refused(403, "forbidden");
    }
    limited.call("POST", "/v1/what-if", &dearer).refused(403, "forbidden");
}

#[test]
fn two_downloads_run_at_once_and_one_that_is_left_frees_its_place() {
    let ledger = shop();
    ledger.accept(&[command("a", "open_account", json!({"catalog": "shop"}))]);
    // An export takes damage as it is. This is more than the sockets' buffers hold.
    ledger.sql(
        "INSERT INTO events (account, seq, at, recorded_at, kind, hash, payload)
         SELECT 'a', seq, now(), now(), '', sha256(''), repeat('x', 20000)
         FROM generate_series(2, 1500) AS seq",
    );
    let (server, key) = (ledger.serve(&["--no-scheduler"]), ledger.key(&["--role", "auditor"]));
    let stalled = [(); 2].map(|()| {
        let mut socket = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
        write!(socket, "GET /v1/export HTTP/1.1\r\nhost: a\r\nauthorization: Bearer {key}\r\n\r\n")
            .unwrap();
        let mut start = [0; 12];
        socket.read_exact(&mut start).unwrap();
        assert_eq!(&start, b"HTTP/1.1 200");
        socket
    });
    let auditor = server.client(&key);
    auditor.get("/v1/export").refused(503, "overloaded");
    auditor.get("/v1/accounts/a").ok();

    drop(stalled);
    let whole =
        wait_for("a place", || Some(auditor.get("/v1/export")).filter(|it| it.status == 200));
    assert!(whole.text.lines().last().unwrap().contains(r#""events":1500"#));
    let open = "SELECT count(*) FROM pg_stat_activity
                WHERE datname = current_database() AND state = 'idle in transaction'";
    wait_for_value(&ledger, open, "0");
}
