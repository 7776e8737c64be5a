//! A fresh ledger for one test: a database of its own, on one server that all tests share.

use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering};
use std::{env, process};

use serde_json::Value;
use sqlx::postgres::PgConnectOptions;
use sqlx::{AssertSqlSafe, Connection, PgConnection, Row};
use subledger_embedded::{Embedded, Options};

use super::{Daemon, Finished, Run, block_on, cases, subledger};

/// Its database is dropped with it. A test that kills PostgreSQL needs a `--data-dir` of its own.
pub struct TestLedger {
    url: String,
    /// The database's name and its server, unless the test brought its own.
    own: Option<(String, Embedded)>,
}

#[expect(clippy::new_without_default, reason = "it creates a database")]
impl TestLedger {
    /// An empty database, which the first command migrates.
    pub fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let options = Options { bin_dir: env::var_os("SUBLEDGER_PG_BIN").map(Into::into) };
        let dir = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ledgers");
        let server = Embedded::start(&dir, &options).unwrap_or_else(|error| panic!("{error}"));
        let name = format!("test_{}_{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        // A run that was killed may have left one of this name.
        query(server.url(), &format!("DROP DATABASE IF EXISTS {name} WITH (FORCE)")).unwrap();
        query(server.url(), &format!("CREATE DATABASE {name}")).unwrap();
        let url = server.url().replace("/postgres?", &format!("/{name}?"));
        Self { url, own: Some((name, server)) }
    }

    /// The ledger in a database that the test looks after, or another way into one.
    pub fn at(url: &str) -> Self {
        Self { url: url.into(), own: None }
    }

    /// With the catalogs of `tests/cases/catalogs.jsonl`: cloud, china, europe and japan.
    pub fn with_catalogs() -> Self {
        Self::new().after(&cases::file("catalogs.jsonl"))
    }

    /// With every worked example applied, and its result checked.
    pub fn with_cases() -> Self {
        Self::new().after(&cases::all())
    }

    /// Applies `cases`, and checks their results.
    #[track_caller]
    pub fn after(self, cases: &[cases::Case]) -> Self {
        let commands: Vec<_> = cases.iter().map(|case| case.command.clone()).collect();
        cases::check(cases, &self.apply(&commands));
        self
    }

    /// The URL of its database, whose role is a superuser.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// The directory of its PostgreSQL's programs.
    pub fn pg_bin(&self) -> &Path {
        self.own.as_ref().expect("a ledger on the shared server").1.bin_dir()
    }

    /// The binary, pointed at this ledger.
    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = subledger(args);
        command.env("DATABASE_URL", &self.url);
        command
    }

    /// Runs the binary to its end: `ledger.run(&["audit"]).succeeds()`.
    pub fn run(&self, args: &[&str]) -> Finished {
        self.command(args).finish()
    }

    /// Starts `scheduler` or `serve`.
    pub fn spawn(&self, args: &[&str]) -> Daemon {
        Daemon::spawn(&mut self.command(args))
    }

    /// One result a command, accepted or refused.
    #[track_caller]
    pub fn apply(&self, commands: &[Value]) -> Vec<Value> {
        let lines: String = commands.iter().map(|command| format!("{command}\n")).collect();
        let finished = self.command(&["apply", "--json", "-"]).feed(lines);
        let results = finished.json_lines();
        assert_eq!(results.len(), commands.len(), "{finished}");
        finished.exits(i32::from(results.iter().any(|result| result["ok"] != true)));
        results
    }

    /// As `apply`, and asserts that each command was accepted.
    #[track_caller]
    pub fn accept(&self, commands: &[Value]) -> Vec<Value> {
        let results = self.apply(commands);
        for (command, result) in commands.iter().zip(&results) {
            assert_eq!(result["ok"], true, "{command} got {result}");
        }
        results
    }

    /// What `show --json` prints.
    #[track_caller]
    pub fn show(&self, account: &str) -> Value {
        self.run(&["show", account, "--json"]).succeeds().json()
    }

    /// Runs statements as a superuser, and gives the first column of each row as text.
    #[track_caller]
    pub fn sql(&self, statements: &str) -> Vec<String> {
        self.try_sql(statements).unwrap_or_else(|error| panic!("{statements}: {error}"))
    }

    pub fn try_sql(&self, statements: &str) -> sqlx::Result<Vec<String>> {
        query(&self.url, statements)
    }
}

impl Drop for TestLedger {
    fn drop(&mut self) {
        // A failure here must not hide the test's own.
        if let Some((name, server)) = &self.own {
            let _ = query(server.url(), &format!("DROP DATABASE {name} WITH (FORCE)"));
        }
    }
}

fn query(url: &str, statements: &str) -> sqlx::Result<Vec<String>> {
    block_on(async {
        // PgBouncer refuses this setting.
        let options = url.parse::<PgConnectOptions>()?.extra_float_digits(None);
        let mut connection = PgConnection::connect_with(&options).await?;
        let schema = url.split_once("subledger_schema=").map(|(_, schema)| schema);
        let statements = match schema {
            Some(schema) => format!("SET LOCAL search_path = {schema}; {statements}"),
            None => statements.to_owned(),
        };
        // Without parameters, PostgreSQL sends every value as text.
        let rows = sqlx::raw_sql(AssertSqlSafe(statements)).fetch_all(&mut connection).await?;
        connection.close().await?;
        let first = |row: &sqlx::postgres::PgRow| row.try_get_unchecked::<Option<String>, _>(0);
        rows.iter().map(|row| Ok(first(row)?.unwrap_or_default())).collect()
    })
}
