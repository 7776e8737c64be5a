//! Runs a list of commands in large batches, with the results of running them one by one.
//!
//! Accounts are independent, so a window of commands is decided in parallel, in memory. If one of
//! them turns out to depend on another account, or to need transactions of its own, it is a
//! barrier: the window is thrown away and run again, in three steps around it. Commands that lose
//! a race to another writer run again, and after two losses they are barriers too.

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::mem;
use std::sync::Arc;

use futures_util::FutureExt;
use futures_util::future::try_join_all;
use subledger_domain::{Input, Name, Reply, Sender};
use tokio::sync::mpsc;

use crate::engine::{Engine, detached};
use crate::error::Error;
use crate::job::{Job, Pending};
use crate::turn::{LOSSES_BEFORE_LOCKING, Turn};
use crate::{batch, near, publish, references};

const MAX_WINDOW_JOBS: usize = 8_000;
const MIN_WINDOW_JOBS: usize = 16;
/// A window is split among transactions, so that some decide while others wait for the database.
const MAX_PARTS: usize = 4;
const MIN_JOBS_PER_PART: usize = 200;
/// A file for the wrong ledger would otherwise search for the account of every line.
const MAX_SEARCHES: usize = 100;

type Parts = Vec<Vec<Turn>>;

/// Hands over the replies of each window as it commits, because they may hold many events.
pub(crate) async fn run(
    engine: &Arc<Engine>,
    inputs: Vec<Input>,
    sender: &Sender,
    replies: mpsc::Sender<Vec<Reply>>,
) -> Result<(), Error> {
    // Stale state would lose its commit anyway, but it could hide a barrier first.
    let accounts = inputs.iter().filter_map(|input| match input {
        Input::Account(command) => Some(command.account.clone()),
        Input::Publish(_) => None,
    });
    engine.refresh(accounts.collect()).await?;

    let mut sequence = Sequence {
        engine,
        jobs: VecDeque::new(),
        pending: VecDeque::new(),
        losses: HashMap::new(),
        searches: 0,
        replies,
    };
    for (position, input) in inputs.into_iter().enumerate() {
        match input {
            Input::Account(command) => {
                let (mut job, pending) = Job::command(command, sender.clone());
                job.position = position;
                job.reader = job.is_dry_run().then(|| sequence.replies.downgrade());
                sequence.jobs.push_back(job);
                sequence.pending.push_back((position, pending));
            }
            Input::Publish(command) => {
                sequence.run_jobs().await?;
                sequence.send(vec![publish::run(engine, &command, sender).await?]).await;
            }
        }
    }
    sequence.run_jobs().await
}

struct Sequence<'a> {
    engine: &'a Arc<Engine>,
    /// Those that are still to run, in order.
    jobs: VecDeque<Job>,
    /// The replies that have not been handed over, with their positions.
    pending: VecDeque<(usize, Pending)>,
    /// By position.
    losses: HashMap<usize, u8>,
    /// For accounts with names near an unknown one.
    searches: usize,
    replies: mpsc::Sender<Vec<Reply>>,
}

impl Sequence<'_> {
    async fn run_jobs(&mut self) -> Result<(), Error> {
        // Windows shrink to the distance between barriers, so that little is decided in vain.
        let mut window_jobs = MAX_WINDOW_JOBS;
        let mut barrier = None;
        while let Some(first) = self.jobs.front() {
            // Jobs that lost a race get a window of their own, so that if they fail, no later job has run.
            let losses = self.losses_of(first);
            let is_ordinary = |job: &&Job| {
                Some(job.position) != barrier
                    && self.losses_of(job) == losses
                    && losses < LOSSES_BEFORE_LOCKING
            };
            let size = self.jobs.iter().take(window_jobs).take_while(is_ordinary).count();
            if size <= 1 {
                self.run_one().await;
            } else if let Some(position) = self.run_window(size).await? {
                barrier = Some(position);
                let distance = self.jobs.partition_point(|job| job.position < position);
                window_jobs = (2 * distance).clamp(MIN_WINDOW_JOBS, MAX_WINDOW_JOBS);
            } else {
                window_jobs = window_jobs.max(2 * size).min(MAX_WINDOW_JOBS);
            }
            self.hand_over().await?;
        }
        Ok(())
    }

    async fn run_one(&mut self) {
        let Some(job) = self.jobs.pop_front() else { return };
        let losses = self.losses_of(&job);
        let mut turn = Turn::of(job);
        turn.losses = losses;
        batch::run_to_end(self.engine.clone(), vec![turn]).await;
    }

    /// Attempts the next `size` jobs, or none of them and returns the position of a barrier.
    async fn run_window(&mut self, size: usize) -> Result<Option<usize>, Error> {
        let parts = split(self.jobs.drain(..size));
        let parts = self
            .in_parallel(parts, |engine, mut turns| async move {
                batch::decide(&engine, &mut turns).await;
                turns
            })
            .await?;
        if let Some(position) = first_barrier(&parts) {
            self.put_back(parts);
            return Ok(Some(position));
        }

        let commit =
            |engine: Arc<Engine>, turns| async move { batch::commit(&engine, turns).await };
        let losers = self.in_parallel(parts, commit).await?;
        if losers.iter().any(|turns| !turns.is_empty()) {
            self.put_back(losers);
            // They may have lost to a publication. If this fails, so will their next attempt.
            let _ = self.engine.refresh(HashSet::new()).await;
        }
        Ok(None)
    }

    async fn in_parallel<F>(
        &self,
        parts: Parts,
        work: impl Fn(Arc<Engine>, Vec<Turn>) -> F,
    ) -> Result<Parts, Error>
    where
        F: Future<Output = Vec<Turn>> + Send + 'static,
    {
        let start = |turns| detached(work(self.engine.clone(), turns).map(Ok));
        let tasks: Vec<_> = parts.into_iter().map(start).collect();
        try_join_all(tasks).await
    }

    /// Makes these jobs the next again.
    fn put_back(&mut self, parts: Parts) {
        let mut jobs = Vec::new();
        for turn in parts.into_iter().flatten() {
            for job in turn.jobs.iter().filter(|_| turn.losses > 0) {
                *self.losses.entry(job.position).or_default() += turn.losses;
            }
            jobs.extend(turn.jobs);
        }
        jobs.sort_unstable_by_key(|job| job.position);
        jobs.into_iter().rev().for_each(|job| self.jobs.push_front(job));
    }

    /// Waits for the jobs before the first that is still to run, and sends their replies.
    async fn hand_over(&mut self) -> Result<(), Error> {
        let end = self.jobs.front().map_or(usize::MAX, |job| job.position);
        let (mut replies, mut result) = (Vec::new(), Ok(()));
        while result.is_ok()
            && let Some((_, pending)) = self.pending.pop_front_if(|(position, _)| *position < end)
        {
            let account = pending.account.clone();
            let mut reply = pending.reply().await;
            if let Ok(reply) = &mut reply
                && self.searches < MAX_SEARCHES
            {
                self.searches +=
                    usize::from(near::suggest(&self.engine.store, &account, reply).await);
            }
            result = reply.map(|reply| replies.push(reply));
        }
        references::warn(&self.engine.store, &mut replies).await;
        self.send(replies).await;
        result
    }

    async fn send(&self, replies: Vec<Reply>) {
        if !replies.is_empty() {
            // All but dry runs go on to their end even if nobody listens.
            let _ = self.replies.send(replies).await;
        }
    }

    fn losses_of(&self, job: &Job) -> u8 {
        self.losses.get(&job.position).copied().unwrap_or(0)
    }
}

/// Makes a turn of each account's jobs, and gives each part a range of accounts, so that two parts
/// seldom write to one page.
fn split(jobs: impl ExactSizeIterator<Item = Job>) -> Parts {
    let jobs_per_part = jobs.len().div_ceil((jobs.len() / MIN_JOBS_PER_PART).clamp(1, MAX_PARTS));
    let mut lines: BTreeMap<Name, VecDeque<Job>> = BTreeMap::new();
    for job in jobs {
        let line = lines.entry(job.account.clone());
        line.or_insert_with(|| VecDeque::with_capacity(1)).push_back(job);
    }
    let (mut parts, mut part, mut size) = (Parts::new(), Vec::new(), 0);
    for (account, jobs) in lines {
        if size >= jobs_per_part {
            parts.push(mem::take(&mut part));
            size = 0;
        }
        size += jobs.len();
        part.push(Turn::new(account, jobs, None));
    }
    parts.push(part);
    parts
}

/// The first job that was not decided, or that read an account with an earlier job in the window.
fn first_barrier(parts: &[Vec<Turn>]) -> Option<usize> {
    let turns = || parts.iter().flatten();
    let undecided = turns().filter_map(Turn::current_job).map(|job| job.position);
    let starts: HashMap<&Name, usize> =
        turns().filter_map(|turn| Some((&turn.account, turn.jobs.front()?.position))).collect();
    let consulted = turns().flat_map(|turn| &turn.draft).flat_map(|draft| &draft.consulted);
    let too_early = consulted
        .filter(|(other, position)| starts.get(other).is_some_and(|start| start < position));
    undecided.chain(too_early.map(|(_, position)| *position)).min()
}
