//! Spreads a stream of items over threads, in jobs that each stay on one thread and in order.

use std::iter::Flatten;
use std::mem;
use std::sync::mpsc::{IntoIter, Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, Scope};

use crate::error::{Error, Result};

/// More threads than this only wait for the one that reads.
const MAX_THREADS: usize = 8;
const CHUNK_ITEMS: usize = 512;
/// How many chunks of one job may wait. With the number of threads, this bounds the memory.
const CHUNKS_AHEAD: usize = 8;

pub(crate) type Job<T> = Flatten<IntoIter<Vec<T>>>;

pub(crate) struct Workers<T> {
    jobs: SyncSender<Receiver<Vec<T>>>,
    /// Where the current job's chunks go, once it has sent one.
    job: Option<SyncSender<Vec<T>>>,
    chunk: Vec<T>,
}

impl<T: Send + 'static> Workers<T> {
    /// The threads end when this is dropped, and `scope` waits for them.
    pub(crate) fn spawn<'scope>(
        scope: &'scope Scope<'scope, '_>,
        work: &'scope (impl Fn(Job<T>) + Sync),
    ) -> Self {
        let threads = thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS);
        let (jobs, queue) = sync_channel::<Receiver<Vec<T>>>(8);
        let queue = Arc::new(Mutex::new(queue));
        for queue in vec![queue; threads] {
            scope.spawn(move || {
                while let Some(job) = queue.lock().ok().and_then(|queue| queue.recv().ok()) {
                    work(job.into_iter().flatten());
                }
            });
        }
        Self { jobs, job: None, chunk: Vec::new() }
    }

    pub(crate) fn push(&mut self, item: T) -> Result<()> {
        self.chunk.push(item);
        if self.chunk.len() < 2 * CHUNK_ITEMS { Ok(()) } else { self.send_chunk() }
    }

    /// Says that the next item may go to another thread.
    pub(crate) fn may_split(&mut self) -> Result<()> {
        if self.job.is_some() || self.chunk.len() >= CHUNK_ITEMS { self.end_job() } else { Ok(()) }
    }

    pub(crate) fn end_job(&mut self) -> Result<()> {
        self.send_chunk()?;
        self.job = None;
        Ok(())
    }

    /// Sending fails only if a worker has panicked, which the scope then passes on.
    fn send_chunk(&mut self) -> Result<()> {
        let job = match &self.job {
            Some(job) => job,
            None => {
                let (job, chunks) = sync_channel(CHUNKS_AHEAD);
                self.jobs.send(chunks).map_err(|_| Error::Interrupted)?;
                self.job.insert(job)
            }
        };
        let chunk = mem::replace(&mut self.chunk, Vec::with_capacity(2 * CHUNK_ITEMS));
        job.send(chunk).map_err(|_| Error::Interrupted)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_of_any_length_reaches_one_worker_whole_and_in_order() {
        let lengths = [1, 700, 3, 50_000, 1_024, 512, 2];
        let runs = Mutex::new(Vec::new());
        let work = |job: Job<(usize, usize)>| {
            let items: Vec<_> = job.collect();
            for run in items.chunk_by(|a, b| a.0 == b.0) {
                assert!(run.iter().map(|item| item.1).eq(0..run.len()));
                runs.lock().unwrap().push((run[0].0, run.len()));
            }
        };
        thread::scope(|scope| {
            let mut workers = Workers::spawn(scope, &work);
            for (run, length) in lengths.into_iter().enumerate() {
                workers.may_split().unwrap();
                (0..length).for_each(|index| workers.push((run, index)).unwrap());
            }
            workers.end_job().unwrap();
        });
        let mut runs = runs.into_inner().unwrap();
        runs.sort_unstable();
        assert_eq!(runs, lengths.into_iter().enumerate().collect::<Vec<_>>());
    }
}
