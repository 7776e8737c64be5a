//! Every test runs a real PostgreSQL.

mod download;
mod lifecycle;
mod paths;
mod process;
mod refusals;

use std::path::Path;
use std::time::{Duration, Instant};

use sqlx::{Connection, PgConnection};
use tempfile::TempDir;

use crate::{Embedded, Options};

/// A directory that only its owner can enter, like root's home.
fn private_dir() -> TempDir {
    let dir = tempfile::tempdir_in("/tmp").unwrap();
    crate::home::make_private(dir.path()).unwrap();
    dir
}

fn start(data_dir: &Path) -> Embedded {
    Embedded::start(data_dir, &Options::default()).unwrap_or_else(|error| panic!("{error}"))
}

/// The first value that the statements give, which must be text.
fn query(url: &str, sql: &'static str) -> Result<String, sqlx::Error> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    runtime.block_on(async {
        let mut connection = PgConnection::connect(url).await?;
        let rows = sqlx::raw_sql(sql).fetch_all(&mut connection).await?;
        connection.close().await?;
        Ok(rows.first().map(|row| sqlx::Row::get(row, 0)).unwrap_or_default())
    })
}

fn write_note(url: &str) {
    query(url, "CREATE TABLE notes AS SELECT 'kept ✓' AS note").unwrap();
}

fn assert_note_kept(url: &str) {
    assert_eq!(query(url, "SELECT note FROM notes").unwrap(), "kept ✓");
}

/// PostgreSQL removes this file as the last step of a clean shutdown.
fn assert_stopped(data_dir: &Path) {
    assert!(!data_dir.join("postgres/cluster/postmaster.pid").exists());
    assert!(!crate::lock::is_held(&data_dir.join("postgres/server.lock")).unwrap());
}

fn wait_until(mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(300);
    while !condition() {
        assert!(Instant::now() < deadline, "waited too long");
        std::thread::sleep(Duration::from_millis(10));
    }
}
