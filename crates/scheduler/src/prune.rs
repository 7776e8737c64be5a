//! Forgets the ids of usage reports that are too old to be accepted again.

use std::time::Duration;

use subledger_projector::prune_reports;
use subledger_store::Store;

const INTERVAL: Duration = Duration::from_secs(60 * 60);

/// Never ends. Several may run at once, and any may be dropped at any point.
pub(crate) async fn run(store: &Store) {
    loop {
        match prune_reports(store).await {
            Ok(count) => tracing::debug!(count, "forgot old reports of usage"),
            Err(error) => tracing::warn!(%error, "cannot forget old reports of usage"),
        }
        tokio::time::sleep(INTERVAL).await;
    }
}
