//! Group commit: commands that arrive while others are being stored leave as one batch.
//!
//! An account is in one batch at a time, which keeps its commands in order, and lets one batch be
//! decided while another commits without resting on anything that is not yet durable.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use parking_lot::Mutex;
use subledger_domain::Name;
use tokio::sync::Notify;
use tokio::time::timeout;

use crate::batch;
use crate::engine::Engine;
use crate::job::Job;
use crate::turn::Turn;

const BATCHES_AT_ONCE_MAX: usize = 2;
const JOBS_PER_BATCH_MAX: usize = 1_000;
/// A batch waits for more jobs in steps of this length, and for as long as each step brings some.
const LINGER: Duration = Duration::from_millis(1);
const LINGERS_MAX: usize = 4;

pub(crate) struct Queue {
    engine: Arc<Engine>,
    state: Mutex<State>,
    quorum_met: Notify,
}

#[derive(Default)]
struct State {
    /// The waiting jobs of every account that is ready or has a turn under way.
    lines: HashMap<Name, VecDeque<Job>>,
    /// Accounts with waiting jobs and no turn under way, the longest waiting first.
    ready: VecDeque<Name>,
    workers: usize,
    jobs_waiting: usize,
    jobs_under_way: usize,
    /// The most jobs that have lately been here at once: about as many as there are callers.
    crowd: usize,
}

impl State {
    /// A transaction costs as much as some twenty commands, so callers who come back at once are
    /// best served in equal shares. A caller who has been alone is a quorum.
    fn has_quorum(&self) -> bool {
        self.jobs_waiting >= (self.crowd / BATCHES_AT_ONCE_MAX).min(JOBS_PER_BATCH_MAX)
    }
}

impl Queue {
    pub fn new(engine: Arc<Engine>) -> Self {
        Self { engine, state: Mutex::default(), quorum_met: Notify::new() }
    }

    pub fn push(self: &Arc<Self>, job: Job) {
        let mut state = self.state.lock();
        state.jobs_waiting += 1;
        state.crowd = state.crowd.max(state.jobs_waiting + state.jobs_under_way);
        if state.has_quorum() {
            self.quorum_met.notify_waiters();
        }
        match state.lines.entry(job.account.clone()) {
            Entry::Occupied(line) => line.into_mut().push_back(job),
            Entry::Vacant(line) => {
                let account = line.key().clone();
                line.insert(VecDeque::from([job]));
                self.make_ready(&mut state, account);
            }
        }
    }

    fn make_ready(self: &Arc<Self>, state: &mut State, account: Name) {
        state.ready.push_back(account);
        // There is no runtime while one shuts down, and then nobody waits for an answer either.
        if state.workers < BATCHES_AT_ONCE_MAX
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
        {
            state.workers += 1;
            runtime.spawn(self.clone().work());
        }
    }

    async fn work(self: Arc<Self>) {
        while let Some(turns) = self.next_batch().await {
            // A panic drops the batch, which tells its callers. The worker must live on.
            let attempt = AssertUnwindSafe(batch::run_once(&self.engine, turns)).catch_unwind();
            if let Ok(unfinished) = attempt.await
                && !unfinished.is_empty()
            {
                tokio::spawn(batch::run_to_end(self.engine.clone(), unfinished));
            }
        }
    }

    async fn gather(&self) {
        let mut seen = 0;
        for _ in 0..LINGERS_MAX {
            let quorum_met = self.quorum_met.notified();
            {
                let state = self.state.lock();
                if state.has_quorum() || state.ready.is_empty() {
                    return;
                }
                if state.jobs_waiting == seen {
                    break;
                }
                seen = state.jobs_waiting;
            }
            let _ = timeout(LINGER, quorum_met).await;
        }
        // The crowd has thinned.
        let mut state = self.state.lock();
        state.crowd = state.jobs_waiting + state.jobs_under_way;
    }

    /// `None` retires the worker that asked.
    async fn next_batch(self: &Arc<Self>) -> Option<Vec<Turn>> {
        self.gather().await;
        let mut state = self.state.lock();
        let mut turns = Vec::new();
        let mut room = JOBS_PER_BATCH_MAX;
        while room > 0
            && let Some(account) = state.ready.pop_front()
        {
            let line = state.lines.entry(account.clone()).or_default();
            let jobs: VecDeque<Job> = line.drain(..line.len().min(room)).collect();
            room -= jobs.len();
            let ticket = Ticket { queue: self.clone(), account: account.clone(), jobs: jobs.len() };
            turns.push(Turn::new(account, jobs, Some(ticket)));
        }
        state.jobs_waiting -= JOBS_PER_BATCH_MAX - room;
        state.jobs_under_way += JOBS_PER_BATCH_MAX - room;
        if turns.is_empty() {
            state.workers -= 1;
            return None;
        }
        Some(turns)
    }
}

/// Keeps an account's later commands waiting until its turn is dropped.
pub(crate) struct Ticket {
    queue: Arc<Queue>,
    account: Name,
    jobs: usize,
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let mut state = self.queue.state.lock();
        state.jobs_under_way -= self.jobs;
        if state.lines.get(&self.account).is_some_and(VecDeque::is_empty) {
            state.lines.remove(&self.account);
        } else {
            self.queue.make_ready(&mut state, self.account.clone());
        }
    }
}
