//! This process's share in the embedded PostgreSQL.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;
use std::{io, process, thread};

use parking_lot::Mutex;
use subledger_embedded::{Embedded, Options};

use crate::daemon::Signals;

const CHECK_INTERVAL: Duration = Duration::from_secs(2);

/// Given up when dropped, even while a watcher still runs.
pub(crate) struct Share(Arc<Mutex<Option<Embedded>>>);

impl Share {
    /// Starts or joins the server, and gives its URL too.
    pub(crate) async fn take(
        data_dir: PathBuf,
        bin_dir: Option<PathBuf>,
    ) -> anyhow::Result<(Self, String)> {
        let start = move || Embedded::start(&data_dir, &Options { bin_dir });
        let embedded = tokio::task::spawn_blocking(start).await??;
        let url = embedded.url().to_owned();
        Ok((Self(Arc::new(Mutex::new(Some(embedded)))), url))
    }

    /// Makes Ctrl-C and SIGTERM give up the share before they end the process, so that the server
    /// is not left running.
    pub(crate) fn leave_on_signal(&self) -> io::Result<()> {
        let (mut signals, slot) = (Signals::listen()?, self.0.clone());
        tokio::spawn(async move {
            let status = signals.next().await;
            // Held to the end, so that the command cannot report its lost connection as an error.
            let mut embedded = slot.lock();
            *embedded = None;
            process::exit(status)
        });
        Ok(())
    }

    /// Starts the server again whenever it is found dead.
    pub(crate) fn keep_running(&self) {
        let slot = self.0.clone();
        thread::spawn(move || {
            loop {
                thread::sleep(CHECK_INTERVAL);
                let Some(embedded) = &*slot.lock() else { return };
                if let Err(error) = embedded.ensure_running() {
                    tracing::error!(%error, "cannot start the embedded database again");
                }
            }
        });
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        *self.0.lock() = None;
    }
}
