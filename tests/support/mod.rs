//! The harness. A test makes a [`TestLedger`], runs the binary on it and looks at what it printed.

pub mod cases;
mod daemon;
mod follower;
mod ledger;
mod process;
mod server;
mod tool;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{fs, thread};

pub use daemon::Daemon;
pub use follower::Follower;
pub use ledger::TestLedger;
pub use process::{Finished, Run, subledger};
pub use server::{Answer, Client, Server};
pub use tool::{Tool, tool};

/// Generous, because it only bounds a failure: nothing is timed.
const PATIENCE: Duration = Duration::from_secs(180);

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap().join(path)
}

/// The text of a file in the repository.
pub fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The text between `start` and the next `end`.
pub fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start).unwrap().1.split_once(end).unwrap().0
}

/// A directory that is removed when dropped.
pub fn scratch() -> tempfile::TempDir {
    tempfile::Builder::new().prefix("subledger-test-").tempdir().unwrap()
}

/// Polls until `check` gives a value. `what` completes "gave up waiting for".
#[track_caller]
pub fn wait_for<T>(what: &str, mut check: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = check() {
            return value;
        }
        assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        thread::sleep(Duration::from_millis(50));
    }
}

/// Runs a future to its end, also from inside an async test.
pub fn block_on<T: Send>(future: impl Future<Output = T> + Send) -> T {
    static RUNTIME: LazyLock<tokio::runtime::Runtime> =
        LazyLock::new(|| tokio::runtime::Runtime::new().unwrap());
    let finished = thread::scope(|scope| scope.spawn(|| RUNTIME.block_on(future)).join());
    finished.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
