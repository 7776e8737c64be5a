use std::sync::Arc;

use chrono::{DateTime, Utc};
use futures_util::future::{BoxFuture, Either};
use subledger_domain::{Input, Name, Refusal, Reply, Sender};
use subledger_store::Store;
use tokio::sync::mpsc;

use crate::engine::{Engine, detached};
use crate::error::Error;
use crate::job::{Job, Task};
use crate::queue::Queue;
use crate::response::Response;
use crate::turn::Turn;
use crate::{batch, publish, sequence};

/// A ledger in a PostgreSQL database. It needs a Tokio runtime.
///
/// Clones share their connections, and commands sent at the same time share a transaction. Any
/// number of processes may use one database.
#[derive(Clone)]
pub struct Ledger {
    engine: Arc<Engine>,
    queue: Arc<Queue>,
}

// The body of an `async fn` is compiled again in each crate that awaits it. So those here only await
// small futures, or boxed ones, which are compiled once.
impl Ledger {
    /// Connects to a `postgres://` URL, and creates or upgrades the tables.
    pub async fn connect(url: &str) -> Result<Self, Error> {
        let engine = Arc::new(Engine::connect(url).await?);
        Ok(Self { queue: Arc::new(Queue::new(engine.clone())), engine })
    }

    /// Runs one JSON command, recorded as sent by `sender`, and returns once it is durable.
    ///
    /// A command that has started runs to its end even if this future is dropped.
    pub async fn execute(&self, sender: &str, command: &str) -> Result<Response, Error> {
        let parsed =
            sender.parse::<Name>().map_err(|cause| Refusal::invalid(format!("sender: {cause}")));
        let reply = match parsed.and_then(|name| Ok((name, Input::parse(command)?))) {
            Ok((name, input)) => self.submit(input, Sender { name, may_backdate: false }).await?,
            Err(refusal) => Reply { id: Input::id_of(command), result: Err(refusal) },
        };
        Ok(Response(reply))
    }

    /// Lets the commands that have started finish, then closes the connections of every clone.
    pub async fn close(&self) {
        self.engine.close().await;
    }

    /// Queues a command at once, so the order of calls is the order on each account.
    #[doc(hidden)]
    pub fn submit(
        &self,
        input: Input,
        sender: Sender,
    ) -> impl Future<Output = Result<Reply, Error>> + Send + use<> {
        let started = self.engine.admit(1).map(|admission| match input {
            Input::Account(command) => {
                let (job, pending) = Job::command(command, sender);
                self.queue.push(job.admitted(admission));
                Either::Left(pending.reply())
            }
            Input::Publish(command) => {
                let engine = self.engine.clone();
                Either::Right(detached(async move {
                    let _admission = admission;
                    publish::run(&engine, &command, &sender).await
                }))
            }
        });
        async move { started?.await }
    }

    /// Runs commands with the results of running them one after another. After an error, some may
    /// have been stored; those with an id can all be sent again.
    #[doc(hidden)]
    pub async fn submit_all(
        &self,
        inputs: Vec<Input>,
        sender: Sender,
    ) -> Result<Vec<Reply>, Error> {
        let (replies, mut windows) = mpsc::channel(1);
        let mut all = Vec::with_capacity(inputs.len());
        let collect = async {
            while let Some(window) = windows.recv().await {
                all.extend(window);
            }
        };
        let (ran, ()) = tokio::join!(self.submit_each(inputs, sender, replies), collect);
        ran.map(|()| all)
    }

    /// As [`Self::submit_all`], but hands over the replies in order as they become durable, and
    /// waits for their reader. So it needs bounded memory, however many timers the commands run.
    #[doc(hidden)]
    pub fn submit_each(
        &self,
        inputs: Vec<Input>,
        sender: Sender,
        replies: mpsc::Sender<Vec<Reply>>,
    ) -> BoxFuture<'_, Result<(), Error>> {
        Box::pin(async move {
            let admission = self.engine.admit(inputs.len())?;
            let engine = self.engine.clone();
            detached(async move {
                let _admission = admission;
                sequence::run(&engine, inputs, &sender, replies).await
            })
            .await
        })
    }

    /// Runs the timers of these accounts up to `until`, and counts the events that each appended.
    /// The work starts at once, beside the queue, so that it delays no command.
    #[doc(hidden)]
    pub fn catch_up(
        &self,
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
        let work = batch::run_to_end(self.engine.clone(), turns);
        tokio::task::spawn_blocking(|| tokio::runtime::Handle::current().block_on(work));
        counts
    }

    #[doc(hidden)]
    pub fn store(&self) -> &Store {
        &self.engine.store
    }
}

impl std::fmt::Debug for Ledger {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Ledger").finish_non_exhaustive()
    }
}
