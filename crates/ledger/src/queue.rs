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

const MAX_BATCHES_AT_ONCE: usize = 2;
const MAX_JOBS_PER_BATCH: usize = 1_000;
/// A batch waits for more jobs in steps of this length, and for as long as each step brings some.
const LINGER: Duration = Duration::from_millis(1);
const MAX_LINGERS: usize = 4;

pub(crate) struct Queue {
    engine: Arc<Engine>,
    state: Mutex<State>,
    batch_ready: Notify,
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
    /// The recent peak of jobs waiting or under way, which estimates the number of callers.
    callers: usize,
}

impl State {
    /// A transaction costs as much as some twenty commands, so a batch waits until it has its share
    /// of the callers. With one caller that share is zero, and nothing waits.
    fn has_enough_jobs(&self) -> bool {
        self.jobs_waiting >= (self.callers / MAX_BATCHES_AT_ONCE).min(MAX_JOBS_PER_BATCH)
    }
}

impl Queue {
    pub fn new(engine: Arc<Engine>) -> Self {
        Self { engine, state: Mutex::default(), batch_ready: Notify::new() }
    }

    pub fn push(self: &Arc<Self>, job: Job) {
        let mut state = self.state.lock();
        state.jobs_waiting += 1;
        state.callers = state.callers.max(state.jobs_waiting + state.jobs_under_way);
        if state.has_enough_jobs() {
            self.batch_ready.notify_waiters();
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
        if state.workers < MAX_BATCHES_AT_ONCE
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

    async fn wait_for_jobs(&self) {
        let mut seen = 0;
        for _ in 0..MAX_LINGERS {
            let batch_ready = self.batch_ready.notified();
            {
                let state = self.state.lock();
                if state.has_enough_jobs() || state.ready.is_empty() {
                    return;
                }
                if state.jobs_waiting == seen {
                    break;
                }
                seen = state.jobs_waiting;
            }
            let _ = timeout(LINGER, batch_ready).await;
        }
        // Fewer jobs came than expected, so lower the estimate.
        let mut state = self.state.lock();
        state.callers = state.jobs_waiting + state.jobs_under_way;
    }

    /// With `None`, the worker that asked must stop: it is no longer counted.
    async fn next_batch(self: &Arc<Self>) -> Option<Vec<Turn>> {
        self.wait_for_jobs().await;
        let mut state = self.state.lock();
        let mut turns = Vec::new();
        let mut room = MAX_JOBS_PER_BATCH;
        while room > 0
            && let Some(account) = state.ready.pop_front()
        {
            let line = state.lines.entry(account.clone()).or_default();
            let jobs: VecDeque<Job> = line.drain(..line.len().min(room)).collect();
            room -= jobs.len();
            let guard =
                TurnGuard { queue: self.clone(), account: account.clone(), jobs: jobs.len() };
            turns.push(Turn::new(account, jobs, Some(Box::new(guard))));
        }
        state.jobs_waiting -= MAX_JOBS_PER_BATCH - room;
        state.jobs_under_way += MAX_JOBS_PER_BATCH - room;
        if turns.is_empty() {
            state.workers -= 1;
            return None;
        }
        Some(turns)
    }
}

/// Keeps an account's later commands waiting until its turn is dropped.
struct TurnGuard {
    queue: Arc<Queue>,
    account: Name,
    jobs: usize,
}

impl Drop for TurnGuard {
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
