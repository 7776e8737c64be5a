//! Health, metrics, logs, and the connection to PostgreSQL.

use std::net::TcpListener;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use chrono::{TimeDelta, Utc};
use rustix::process::{Signal, geteuid};
use serde_json::{Value, json};

use super::{Shop, subscribe, top_up, with};
use crate::support::{Client, Daemon, Run, Server, TestLedger, Tool};
use crate::support::{scratch, subledger, tool, wait_for};

fn metric(client: &Client, name: &str) -> Option<i64> {
    let text = client.get("/metrics").is(200).text;
    text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' ')?.parse().ok())
}

#[test]
fn metrics_count_requests_and_commands() {
    let shop = Shop::open(&[]);
    let payment = with(top_up("acme", "1"), json!({"id": "pay-1"}));
    shop.admin.send(&json!([payment, payment, top_up("acme", "2")])).ok();
    shop.admin.send(&top_up("nobody", "1")).is(404);
    let counts = [
        r#"subledger_commands_total{outcome="accepted"}"#,
        r#"subledger_commands_total{outcome="duplicate"}"#,
        r#"subledger_commands_total{outcome="not_found"}"#,
        r#"subledger_http_requests_total{route="send_commands",status="404"}"#,
        r#"subledger_http_request_duration_seconds_count{route="send_commands"}"#,
    ];
    assert_eq!(counts.map(|name| metric(&shop.admin, name)), [2, 1, 1, 1, 2].map(Some));
}

#[test]
fn an_account_that_is_set_aside_is_counted() {
    let shop = Shop::open(&[]);
    let set_aside = || metric(&shop.admin, "subledger_scheduler_accounts_set_aside").unwrap();
    assert_eq!(set_aside(), 0);
    shop.ledger.sql("UPDATE accounts SET head = '{', due_at = now() WHERE account = 'rival'");
    wait_for("the count", || (set_aside() == 1).then_some(()));
    assert!(metric(&shop.admin, "subledger_scheduler_failures_total") > Some(0));
}

#[test]
fn the_lag_shows_until_a_server_with_a_scheduler_runs() {
    let shop = Shop::open(&["--no-scheduler"]);
    let at = json!({"at": (Utc::now() - TimeDelta::days(40)).to_rfc3339()});
    let open = json!({"type": "open_account", "account": "late", "catalog": "cloud"});
    let story = [open, top_up("late", "100"), subscribe("late", "web")];
    shop.ledger.accept(&story.map(|command| with(command, at.clone())));
    let lag = || metric(&shop.admin, "subledger_scheduler_lag_seconds").unwrap();
    let status = || shop.admin.get("/v1/accounts/late/subscriptions/web").ok()["status"].take();
    assert!(lag() > 7 * 24 * 3600);
    assert_eq!(status(), "running");

    let second = shop.ledger.serve(&[]);
    wait_for("the lag to go", || (lag() == 0).then_some(()));
    assert_eq!(status(), "expired");
    let auditor = second.client(&shop.ledger.key(&["--role", "auditor"]));
    wait_for("the count", || {
        metric(&auditor, "subledger_scheduler_events_total").filter(|n| *n > 0)
    });
}

#[test]
fn settings_come_from_the_environment_and_logs_are_json_without_requests() {
    let ledger = TestLedger::new();
    let settings = [("SUBLEDGER_LOG_FORMAT", "json"), ("SUBLEDGER_MAX_BATCH", "1")];
    let mut server = Server::start(ledger.command(&["serve"]).envs(settings));
    let admin = server.client(&ledger.key(&["--role", "admin"]));
    admin.send(&json!([{}, {}])).refused(413, "too_large");
    admin.get("/v2").refused(404, "not_found");
    let answer = admin.call("PUT", "/v1/keys", "{}");
    assert_eq!(answer.headers["allow"], "GET,HEAD,POST");
    answer.refused(405, "method_not_allowed");
    server.daemon.stop();
    for line in server.daemon.log().lines() {
        let entry: Value = serde_json::from_str(line).unwrap();
        assert!(entry["level"] == "INFO" && entry.get("route").is_none(), "{line}");
    }
    ledger.run(&["serve", "--help"]).says("127.0.0.1:8080");
}

#[test]
fn the_reference_shows_every_route_and_loads_nothing_from_outside() {
    let ledger = TestLedger::new();
    let server = ledger.serve(&[]);
    let page = server.client("").get("/docs").is(200).text;
    let document = server.client("").get("/openapi.json").ok();
    for path in document["paths"].as_object().unwrap().keys() {
        assert!(page.contains(&format!(" {path}<")), "{path} is not on the page");
    }
    for outside in ["//", "<script", "src=", "url("] {
        assert!(!page.contains(outside), "the page has {outside}");
    }
    for link in page.split("href=\"#").skip(1) {
        let target = link.split('"').next().unwrap();
        assert_eq!(page.matches(&format!("id=\"{target}\"")).count(), 1, "#{target}");
    }
}

/// A PostgreSQL of the test's own that takes nothing but TLS, on a free port of the loopback.
struct TlsPostgres {
    home: tempfile::TempDir,
    bin: PathBuf,
    port: u16,
}

impl TlsPostgres {
    /// PostgreSQL refuses to run as root.
    const NOBODY: u32 = 65_534;

    fn create(bin: PathBuf, openssl: &Path) -> Self {
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let this = Self { home: scratch(), bin, port };
        if geteuid().is_root() {
            std::os::unix::fs::chown(&this.home, Some(Self::NOBODY), None).unwrap();
        }
        this.command(&this.bin.join("initdb"), "-D data -U owner --no-sync").finish().succeeds();
        for name in ["data/server", "stranger"] {
            let request = format!(
                "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout {name}.key \
                 -out {name}.crt -addext subjectAltName=IP:127.0.0.1 -config /dev/null"
            );
            this.command(openssl, &request).finish().succeeds();
        }
        let rules = this.home.path().join("data/pg_hba.conf");
        std::fs::write(rules, "hostssl all all 127.0.0.1/32 trust\n").unwrap();
        this
    }

    fn command(&self, program: &Path, words: &str) -> Command {
        let mut command = Command::new(program);
        command.args(words.split(' ')).current_dir(&self.home).env("LC_ALL", "C");
        if geteuid().is_root() {
            command.uid(Self::NOBODY).gid(Self::NOBODY);
        }
        command
    }

    fn start(&self) -> Daemon {
        let words = format!("-D data -l -h 127.0.0.1 -p {} --unix_socket_directories=", self.port);
        let mut daemon = Daemon::spawn(&mut self.command(&self.bin.join("postgres"), &words));
        daemon.wait_for_line("ready to accept connections");
        daemon
    }

    fn subledger(&self, args: &[&str], mode: &str, root: &str) -> Command {
        let (port, root) = (self.port, self.home.path().join(root));
        let place = format!("owner:hunter2@127.0.0.1:{port}/postgres");
        let url = format!("postgres://{place}?sslmode={mode}&sslrootcert={}", root.display());
        let mut command = subledger(args);
        command.env("DATABASE_URL", url);
        command
    }
}

#[test]
#[ignore = "needs OpenSSL and PostgreSQL with TLS"]
fn it_verifies_tls_to_postgresql_and_outlives_an_outage() {
    let openssl = tool(Tool::Program("openssl"));
    let bin = tool(Tool::PostgresWithTls(TestLedger::new().pg_bin()));
    let database = TlsPostgres::create(bin, &openssl);
    let mut postgres = database.start();
    let create = ["keys", "create", "--role", "admin"];
    database.subledger(&create, "disable", "data/server.crt").finish().exits(2);
    database
        .subledger(&create, "verify-full", "stranger.crt")
        .finish()
        .exits(2)
        .says("certificate");
    // As in libpq, a root certificate makes `require` check the server's.
    database.subledger(&create, "require", "stranger.crt").finish().exits(2).says("certificate");
    database.subledger(&create, "require", "data/server.crt").finish().succeeds();
    database.subledger(&create, "require", "absent.crt").finish().succeeds().says("not checked");
    database.subledger(&create, "allow", "absent.crt").finish().succeeds();
    let url = format!("postgres://owner@127.0.0.1:{}/postgres?sslrootcert=system", database.port);
    let trusting = |file: &str| {
        let roots = database.home.path().join(file);
        subledger(&create).env("DATABASE_URL", &url).env("SSL_CERT_FILE", roots).finish()
    };
    trusting("stranger.crt").exits(2).says("certificate");
    trusting("data/server.crt").succeeds();
    let verified = |args: &[&str]| database.subledger(args, "verify-full", "data/server.crt");
    let key = verified(&create).finish().succeeds().stdout;
    let mut server = Server::start(&mut verified(&["serve", "--log", "debug"]));
    let admin = server.client(key.trim());
    admin.get("/readyz").ok();

    postgres.signal(Signal::INT);
    postgres.wait();
    admin.get("/readyz").refused(503, "unavailable");
    admin.get("/healthz").ok();
    admin.send(&top_up("acme", "1")).refused(503, "unavailable");

    let mut postgres = database.start();
    wait_for("readiness", || (admin.get("/readyz").status == 200).then_some(()));
    admin.send(&top_up("acme", "1")).refused(404, "not_found");
    server.daemon.stop();
    assert!(!server.daemon.log().contains("hunter2"));
    postgres.stop();
}
