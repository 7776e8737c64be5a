//! Runs a list of commands in large batches, with the results of running them one by one.
//!
//! Accounts are independent, so a window of commands is decided in parallel, in memory. If one of
//! them turns out to depend on another account, or to need transactions of its own, it is a
//! barrier: the window is thrown away and run again, in three steps around it.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use futures_util::future::try_join_all;
use subledger_domain::{Input, Name, Reply, Sender};
use tokio::sync::mpsc;

use crate::engine::{Engine, detached};
use crate::job::{Job, Pending};
use crate::turn::Turn;
use crate::{Error, batch, publish};

const WINDOW_JOBS_MAX: usize = 4_000;
const WINDOW_JOBS_MIN: usize = 16;
/// A window is split among this many transactions, unless it is too small to gain from that.
const PARTS: usize = 2;
const JOBS_PER_PART_MIN: usize = 100;

/// Hands over the replies of each window as it commits, because they may hold many events.
pub(crate) async fn run(
    engine: &Arc<Engine>,
    inputs: Vec<Input>,
    sender: &Sender,
    replies: mpsc::Sender<Vec<Reply>>,
) -> Result<(), Error> {
    let mut sequence =
        Sequence { engine, jobs: VecDeque::new(), pending: VecDeque::new(), replies, answered: 0 };
    for (position, input) in inputs.into_iter().enumerate() {
        match input {
            Input::Account(command) => {
                let (mut job, pending) = Job::command(command, sender.clone());
                job.position = position;
                sequence.jobs.push_back(job);
                sequence.pending.push_back(pending);
            }
            Input::Publish(command) => {
                sequence.run_jobs().await?;
                sequence.answer(vec![publish::run(engine, &command, sender).await?]).await;
            }
        }
    }
    sequence.run_jobs().await
}

struct Sequence<'a> {
    engine: &'a Arc<Engine>,
    jobs: VecDeque<Job>,
    pending: VecDeque<Pending>,
    replies: mpsc::Sender<Vec<Reply>>,
    /// Also the position of the next job.
    answered: usize,
}

impl Sequence<'_> {
    async fn answer(&mut self, replies: Vec<Reply>) {
        self.answered += replies.len();
        // The commands run to their end even if nobody listens.
        let _ = self.replies.send(replies).await;
    }

    async fn run_jobs(&mut self) -> Result<(), Error> {
        // Windows shrink to the distance between barriers, so that little is decided in vain.
        let mut window_jobs = WINDOW_JOBS_MAX;
        let mut barrier: Option<usize> = None;
        while !self.jobs.is_empty() {
            let next = self.answered;
            let size = match barrier {
                Some(position) if position >= next => (position - next).max(1),
                _ => window_jobs.min(self.jobs.len()),
            };
            match self.run_window(size).await? {
                Some(position) => {
                    barrier = Some(position);
                    window_jobs = (2 * (position - next)).clamp(WINDOW_JOBS_MIN, WINDOW_JOBS_MAX);
                }
                None => window_jobs = window_jobs.max(2 * size).min(WINDOW_JOBS_MAX),
            }
        }
        Ok(())
    }

    /// Runs the next `size` jobs, or none of them and returns the position of a barrier.
    async fn run_window(&mut self, size: usize) -> Result<Option<usize>, Error> {
        let parts = split(self.jobs.drain(..size));
        let parts = try_join_all(parts.into_iter().map(|mut turns| {
            let engine = self.engine.clone();
            detached(async move {
                batch::decide(&engine, &mut turns).await;
                Ok(turns)
            })
        }))
        .await?;

        if size > 1
            && let Some(position) = first_barrier(&parts)
        {
            let mut jobs: Vec<Job> =
                parts.into_iter().flatten().flat_map(|turn| turn.jobs).collect();
            jobs.sort_unstable_by_key(|job| job.position);
            jobs.into_iter().rev().for_each(|job| self.jobs.push_front(job));
            return Ok(Some(position));
        }

        for turns in parts {
            let engine = self.engine.clone();
            tokio::spawn(async move {
                let unfinished = batch::commit(&engine, turns).await;
                batch::run_to_end(engine, unfinished).await;
            });
        }
        // All are awaited before an error returns, so that nothing is stored after it.
        let (mut replies, mut failure) = (Vec::with_capacity(size), None);
        for pending in self.pending.drain(..size) {
            match pending.reply().await {
                Ok(reply) if failure.is_none() => replies.push(reply),
                Ok(_) => {}
                Err(error) => drop(failure.get_or_insert(error)),
            }
        }
        self.answer(replies).await;
        failure.map_or(Ok(None), Err)
    }
}

/// Makes a turn of each account's jobs, and deals the turns out evenly.
fn split(jobs: impl ExactSizeIterator<Item = Job>) -> Vec<Vec<Turn>> {
    let part_count = (jobs.len() / JOBS_PER_PART_MIN).clamp(1, PARTS);
    let mut parts: Vec<Vec<Turn>> = (0..part_count).map(|_| Vec::new()).collect();
    let mut places: HashMap<Name, usize> = HashMap::new();
    for job in jobs {
        let next = places.len();
        let place = *places.entry(job.account.clone()).or_insert(next);
        let part = &mut parts[place % part_count];
        match part.get_mut(place / part_count) {
            Some(turn) => turn.jobs.push_back(job),
            None => part.push(Turn::of(job)),
        }
    }
    parts.retain(|turns| !turns.is_empty());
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
