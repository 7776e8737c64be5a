//! Runs timers beside the queue, so that they delay no command.

use std::sync::Arc;

use chrono::{DateTime, Utc};
use futures_util::future::join_all;
use subledger_domain::{Name, Sender};
use subledger_projector::heads::{self, Behind};

use crate::batch;
use crate::engine::Engine;
use crate::error::Error;
use crate::job::{Job, Task};
use crate::turn::Turn;

const ACCOUNTS_PER_PAGE: u32 = 200;

/// Starts at once. Each future counts the events that its account appended.
pub(crate) fn start(
    engine: &Arc<Engine>,
    accounts: &[Name],
    until: DateTime<Utc>,
    sender: &Sender,
) -> Vec<impl Future<Output = Result<u64, Error>> + Send + use<>> {
    let start = |account: &Name| {
        let (job, pending) = Job::new(account.clone(), Task::CatchUp { until }, sender.clone());
        (Turn::of(job), pending.event_count())
    };
    let (turns, counts) = accounts.iter().map(start).unzip();
    // On a thread of its own: thousands of timers would keep a worker from its requests.
    let work = batch::run_to_end(engine.clone(), turns);
    tokio::task::spawn_blocking(|| tokio::runtime::Handle::current().block_on(work));
    counts
}

/// Catches up those of a catalog's accounts. One that fails stops no other.
pub(crate) async fn catalog(
    engine: &Arc<Engine>,
    catalog: &Name,
    accounts: Behind,
    until: DateTime<Utc>,
    sender: &Sender,
) -> Result<(), Error> {
    let (mut after, mut failure) = (Name::default(), None);
    loop {
        let mut connection = engine.store.acquire().await?;
        let mut page =
            heads::behind(&mut connection, catalog, accounts, &after, ACCOUNTS_PER_PAGE).await?;
        drop(connection);
        let results = join_all(start(engine, &page, until, sender)).await;
        failure = failure.or(results.into_iter().find_map(Result::err));
        let Some(last) = page.pop() else { return failure.map_or(Ok(()), Err) };
        after = last;
    }
}
