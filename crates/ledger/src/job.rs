//! One piece of work on one account, and the way back to whoever waits for it.

use chrono::{DateTime, Utc};
use subledger_domain::{
    Accepted, Command, Name, Outcome, Reading, Refusal, Reply, Run, Sender, SpendQuery,
};
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot};

use crate::error::Error;

#[allow(clippy::large_enum_variant, reason = "nearly every task is a command")]
pub(crate) enum Task {
    Command(Command),
    /// Runs timers for the scheduler.
    CatchUp {
        until: DateTime<Utc>,
    },
    /// Runs a member's timers, then reads its spend for a parent `depth` levels above.
    Read {
        query: SpendQuery,
        dry_run: bool,
        depth: u8,
    },
}

pub(crate) enum Answer {
    Outcome(Result<Outcome, Refusal>),
    Reading(Reading),
}

pub(crate) struct Job {
    pub account: Name,
    pub task: Task,
    pub sender: Sender,
    /// Its place in a sequence of commands.
    pub position: usize,
    /// Where that sequence hands its replies on to.
    pub reader: Option<mpsc::WeakSender<Vec<Reply>>>,
    answer: oneshot::Sender<Result<Answer, Error>>,
    _admission: Option<OwnedSemaphorePermit>,
}

impl Job {
    pub fn new(account: Name, task: Task, sender: Sender) -> (Self, Pending) {
        let (answer, receiver) = oneshot::channel();
        let job =
            Self { account, task, sender, position: 0, reader: None, answer, _admission: None };
        let pending =
            Pending { id: job.command_id().cloned(), account: job.account.clone(), receiver };
        (job, pending)
    }

    pub fn command(command: Command, sender: Sender) -> (Self, Pending) {
        Self::new(command.account.clone(), Task::Command(command), sender)
    }

    /// Holds a place among the waiting commands until the job is answered.
    pub fn admitted(self, admission: OwnedSemaphorePermit) -> Self {
        Self { _admission: Some(admission), ..self }
    }

    pub fn as_command(&self) -> Option<&Command> {
        if let Task::Command(command) = &self.task { Some(command) } else { None }
    }

    pub fn command_id(&self) -> Option<&Name> {
        self.as_command()?.id.as_ref()
    }

    pub fn is_dry_run(&self) -> bool {
        match &self.task {
            Task::Command(command) => command.dry_run,
            Task::CatchUp { .. } => false,
            Task::Read { dry_run, .. } => *dry_run,
        }
    }

    /// Whether nobody waits for its answer any more.
    pub fn is_abandoned(&self) -> bool {
        let has_gone =
            |reader: &mpsc::WeakSender<_>| reader.upgrade().is_none_or(|it| it.is_closed());
        self.answer.is_closed() || self.reader.as_ref().is_some_and(has_gone)
    }

    pub fn start(&self) -> Run {
        let (account, sender) = (self.account.clone(), self.sender.clone());
        match &self.task {
            Task::Command(command) => Run::new(command.clone(), sender, Utc::now()),
            Task::CatchUp { until } => Run::catch_up(account, *until, sender, Utc::now()),
            Task::Read { query, .. } => {
                Run::catch_up(account, query.until.utc(), sender, Utc::now())
            }
        }
    }

    pub fn finish(self, answer: Result<Answer, Error>) {
        // The caller may have hung up.
        let _ = self.answer.send(answer);
    }
}

/// The answer that a job will get.
pub(crate) struct Pending {
    id: Option<Name>,
    pub account: Name,
    receiver: oneshot::Receiver<Result<Answer, Error>>,
}

impl Pending {
    pub async fn reply(mut self) -> Result<Reply, Error> {
        let id = self.id.take();
        Ok(Reply { id, result: self.outcome().await?.map(Accepted::Account) })
    }

    pub async fn event_count(self) -> Result<u64, Error> {
        let outcome = self.outcome().await?.map_err(|refusal| Error::Failed(refusal.message))?;
        Ok(outcome.events.len() as u64 + outcome.events_omitted)
    }

    /// Refused only if the member is broken.
    pub async fn reading(self) -> Result<Result<Reading, Refusal>, Error> {
        match self.answer().await? {
            Answer::Reading(reading) => Ok(Ok(reading)),
            Answer::Outcome(Err(refusal)) => Ok(Err(refusal)),
            Answer::Outcome(Ok(_)) => unreachable!("a task that reads has no outcome"),
        }
    }

    pub async fn outcome(self) -> Result<Result<Outcome, Refusal>, Error> {
        match self.answer().await {
            Ok(Answer::Outcome(outcome)) => Ok(outcome),
            Ok(Answer::Reading(_)) => unreachable!("only a task that reads ends with a reading"),
            Err(Error::Unstorable(cause)) => Ok(Err(Refusal::invalid(cause))),
            Err(error) => Err(error),
        }
    }

    async fn answer(self) -> Result<Answer, Error> {
        let dropped = |_| Error::OutcomeUnknown("its task ended without an answer".into());
        self.receiver.await.map_err(dropped)?
    }
}
