//! One command of a history.

use chrono::{DateTime, Utc};
use subledger_domain::{Accepted, Code, Command, Input, Outcome, Reply};

/// A command, and what the history's own book made of it.
#[derive(Debug, Clone)]
pub struct Step {
    pub line: String,
    pub input: Input,
    pub now: DateTime<Utc>,
    pub reply: Reply,
}

impl Step {
    pub(crate) fn command(&self) -> Option<&Command> {
        match &self.input {
            Input::Account(command) => Some(command),
            Input::Publish(_) => None,
        }
    }

    pub(crate) fn outcome(&self) -> Option<&Outcome> {
        match &self.reply.result {
            Ok(Accepted::Account(outcome)) => Some(outcome),
            _ => None,
        }
    }

    pub(crate) fn refusal(&self) -> Option<Code> {
        self.reply.result.as_ref().err().map(|refusal| refusal.code)
    }

    /// The account command, unless it is a dry run or was answered from its id.
    pub(crate) fn run(&self) -> Option<&Command> {
        let is_repeat = self.outcome().is_some_and(|outcome| outcome.duplicate)
            || self.refusal() == Some(Code::IdConflict);
        self.command().filter(|command| !command.dry_run && !is_repeat)
    }

    pub(crate) fn takes_its_id(&self) -> bool {
        self.run().is_some_and(|command| command.id.is_some())
            && self.outcome().is_some_and(|outcome| !outcome.events.is_empty())
    }
}
