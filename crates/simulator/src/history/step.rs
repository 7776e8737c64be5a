//! One command of a history.

use chrono::{DateTime, Utc};
use subledger_domain::{
    Accepted, Book, Code, Command, Input, Outcome, Publish, Reply, Role, Rules, Run, Sender, Zone,
};

use super::name;

/// A command, and what the history's own book made of it.
#[derive(Debug, Clone)]
pub struct Step {
    pub line: String,
    pub input: Input,
    pub now: DateTime<Utc>,
    pub rules: Rules,
    pub role: Role,
    pub reply: Reply,
}

impl Step {
    /// Sends it to another book, as it was sent to the first.
    pub(crate) fn repeat_in(&self, book: &mut Book) -> Reply {
        book.set_rules(self.rules);
        book.execute(self.input.clone(), &sender_in(self.role), self.now)
    }

    /// A run of `command`, as if it had been sent in this one's place.
    pub(crate) fn run_of(&self, command: &Command) -> Run {
        Run::new(command.clone(), sender_in(self.role), self.now).under(self.rules)
    }

    pub(crate) fn publication(&self) -> Option<&Publish> {
        match &self.input {
            Input::Publish(publish) => Some(publish),
            Input::Account(_) => None,
        }
    }

    pub(crate) fn is_backdated_version(&self) -> bool {
        let at = self.publication().and_then(|it| it.at?.resolve(Zone::UTC).ok());
        at.is_some_and(|at| at.utc() < self.now)
    }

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

pub(super) fn sender_in(role: Role) -> Sender {
    Sender { name: name("history"), role }
}
