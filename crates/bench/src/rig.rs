//! The binary under test, and the one PostgreSQL server that it shares with the baselines.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;
use std::{env, thread};

use anyhow::{Context, Result, ensure};
use sqlx::{AssertSqlSafe, Connection, PgConnection};
use subledger_embedded::Embedded;
use tempfile::TempDir;

use crate::Options;

pub(crate) struct Rig {
    pub options: Options,
    pub subledger: PathBuf,
    /// Before the directory, so that it stops before its files go.
    server: Embedded,
    dir: TempDir,
}

impl Rig {
    pub fn start(options: Options) -> Result<Self> {
        let subledger = options.subledger.clone().map_or_else(build, Ok)?;
        let dir = TempDir::with_prefix_in("subledger-bench-", &options.dir)?;
        // Under root, PostgreSQL runs as another user, who must be able to pass through.
        fs::set_permissions(dir.path(), fs::Permissions::from_mode(0o711))?;
        let server = Embedded::start(&dir.path().join("server"), &Default::default())?;
        Ok(Self { options, subledger, server, dir })
    }

    pub async fn describe(&self) -> Result<String> {
        let sql = "SELECT format('PostgreSQL %s, fsync %s, synchronous_commit %s',
            current_setting('server_version'), current_setting('fsync'),
            current_setting('synchronous_commit'))";
        let server: String =
            sqlx::query_scalar(sql).fetch_one(&mut self.connect("postgres").await?).await?;
        Ok(format!("{} cores, {server}", thread::available_parallelism()?))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }

    /// Writes a file of commands, and waits until the disk is done with it.
    pub fn write(&self, name: &str, lines: impl Iterator<Item = String>) -> Result<PathBuf> {
        let mut file = BufWriter::new(File::create(self.path(name))?);
        for line in lines {
            writeln!(file, "{line}")?;
        }
        file.into_inner()?.sync_all()?;
        Ok(self.path(name))
    }

    /// One of PostgreSQL's own programs.
    pub fn tool(&self, name: &str) -> Command {
        let beside_server = self.server.bin_dir().join(name);
        Command::new(if beside_server.exists() { beside_server } else { name.into() })
    }

    pub fn url(&self, database: &str) -> String {
        self.server.url().replace("/postgres?", &format!("/{database}?"))
    }

    pub async fn connect(&self, database: &str) -> Result<PgConnection> {
        Ok(PgConnection::connect(&self.url(database)).await?)
    }

    /// Makes a database afresh. Copying files takes a checkpoint, so nothing that is measured in it
    /// pays for the writes of what came before.
    pub async fn create(&self, database: &str, template: &str) -> Result<()> {
        self.remove(database).await?;
        self.execute(format!("CREATE DATABASE {database} TEMPLATE {template} STRATEGY file_copy"))
            .await
    }

    pub async fn remove(&self, database: &str) -> Result<()> {
        self.execute(format!("DROP DATABASE IF EXISTS {database} WITH (FORCE)")).await
    }

    async fn execute(&self, sql: String) -> Result<()> {
        sqlx::raw_sql(AssertSqlSafe(sql)).execute(&mut self.connect("postgres").await?).await?;
        Ok(())
    }
}

fn build() -> Result<PathBuf> {
    ensure!(!cfg!(debug_assertions), "run this with `cargo run --release`, or give --subledger");
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    let status = cargo.args(["build", "--release", "--package", "subledger"]).status();
    ensure!(status.context("cannot run cargo")?.success(), "cannot build subledger");
    Ok(env::current_exe()?.with_file_name("subledger"))
}

/// Runs a program to its end, and returns what it printed.
pub(crate) fn output_of(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {program}"))?;
    let [out, errors] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    ensure!(output.status.success(), "{program} failed: {errors:.1000}{out:.1000}");
    Ok(out.into_owned())
}
