//! Runs an account that would hold up a batch: it is contested, long, broken, or reads its members.

use std::slice;
use std::sync::Arc;

use futures_util::future::BoxFuture;
use subledger_domain::{Name, Need, Reading, Refusal, SpendQuery};
use subledger_projector::{heads, rebuild_account};

use crate::commit::commit;
use crate::decide::decide;
use crate::draft::Stop;
use crate::engine::Engine;
use crate::error::Error;
use crate::job::{Answer, Job, Task};
use crate::turn::Turn;

/// Even a locked account can lose: to a publication, or while it lets go to read its members.
const MAX_LOSSES: u8 = 20;
/// The rules keep families shallower than this, so only damaged rows could go deeper.
pub(crate) const MAX_MEMBER_DEPTH: u8 = 16;

pub(crate) async fn run(engine: Arc<Engine>, mut turn: Turn) {
    let _permit = match engine.alone_permits.try_acquire() {
        Ok(permit) => Ok(permit),
        Err(_) => {
            // Any number of turns may wait here, so each frees its draft's memory first.
            turn.start_over();
            engine.alone_permits.acquire().await
        }
    };
    match serve(&engine, &mut turn).await {
        Ok(()) => {}
        // One job may be to blame, so each gets a try of its own.
        Err(Error::Failed(_) | Error::Unstorable(_)) if turn.jobs.len() > 1 => {
            while let Some(job) = turn.jobs.pop_front() {
                run_job(&engine, job).await;
            }
        }
        Err(error) => turn.fail(&error),
    }
}

/// Boxed, because a job may read members whose jobs read members.
fn run_job(engine: &Engine, job: Job) -> BoxFuture<'_, ()> {
    Box::pin(async move {
        let mut turn = Turn::of(job);
        if let Err(error) = serve(engine, &mut turn).await {
            turn.fail(&error);
        }
    })
}

async fn serve(engine: &Engine, turn: &mut Turn) -> Result<(), Error> {
    while !turn.is_over() {
        if turn.losses > MAX_LOSSES {
            return Err(Error::Contended);
        }
        if let Err(error) = attempt(engine, turn).await
            && !turn.recover(&error)
        {
            return Err(error);
        }
    }
    Ok(())
}

/// Takes the turn to its next commit.
async fn attempt(engine: &Engine, turn: &mut Turn) -> Result<(), Error> {
    let mut locked = None;
    if turn.must_lock() {
        let mut transaction = engine.store.begin_alone().await?;
        heads::lock(&mut transaction, &turn.account).await?;
        locked = Some(transaction);
    }
    loop {
        match turn.stop.take() {
            None => {
                let turns = slice::from_mut(turn);
                match &mut locked {
                    Some(transaction) => decide(engine, transaction, turns).await?,
                    None => {
                        decide(engine, &mut *engine.store.acquire_keyed().await?, turns).await?
                    }
                }
            }
            Some(Stop::Finished | Stop::Paused) => {
                return commit(engine, locked, slice::from_mut(turn)).await;
            }
            Some(Stop::Broken(refusal)) => return refuse_broken(turn, refusal),
            Some(Stop::Failed(error)) => return Err(error),
            Some(Stop::NeedsRebuild(name)) => {
                drop(locked);
                turn.lose();
                return Ok(rebuild_account(&engine.store, &name).await?);
            }
            Some(Stop::Needs(Need::Reading { member, query })) => {
                // Waiting for a member with the parent locked could deadlock with a batch.
                locked = None;
                let asker = turn.current_job().expect("only a job has needs");
                let reading = match read_member(engine, asker, member, query).await? {
                    Ok(reading) => reading,
                    Err(refusal) => return refuse_broken(turn, refusal),
                };
                turn.draft.as_mut().expect("only a draft has needs").run().supply_reading(reading);
            }
            Some(Stop::Needs(_) | Stop::NeedsRecords(_)) => unreachable!("`decide` loads all rows"),
        }
    }
}

/// Refuses a job that broke an invariant, once it has done so on its own and with its head locked.
/// Until then this fails the attempt, which leads there: a stale cache, or rows that changed while
/// they were read, can look broken too.
fn refuse_broken(turn: &mut Turn, refusal: Refusal) -> Result<(), Error> {
    if !turn.must_lock() || turn.jobs.len() > 1 {
        return Err(Error::Failed(refusal.message));
    }
    tracing::error!(account = %turn.account, "{refusal}");
    turn.start_over();
    if let Some(job) = turn.jobs.pop_front() {
        job.finish(Ok(Answer::Outcome(Err(refusal))));
    }
    Ok(())
}

async fn read_member(
    engine: &Engine,
    asker: &Job,
    member: Name,
    query: SpendQuery,
) -> Result<Result<Reading, Refusal>, Error> {
    let depth = if let Task::Read { depth, .. } = asker.task { depth + 1 } else { 1 };
    if depth > MAX_MEMBER_DEPTH {
        return Err(Error::Failed(format!("the members of account {member} form a circle")));
    }
    let task = Task::Read { query, dry_run: asker.is_dry_run(), depth };
    let (job, pending) = Job::new(member, task, asker.sender.clone());
    run_job(engine, job).await;
    pending.reading().await.map_err(|error| match error {
        // Only the member's timers may have been stored, and those are safe to run again.
        Error::OutcomeUnknown(cause) => Error::Unavailable(cause),
        other => other,
    })
}
