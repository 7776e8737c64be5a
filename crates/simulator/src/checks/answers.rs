//! A retry gives the first result. A dry run gives the real result and changes nothing.

use std::collections::HashMap;

use subledger_domain::{Account, Book, Code, Command, Name, Outcome, Reply};

use super::Verdict;
use crate::Step;

#[derive(Default)]
pub(super) struct Answers {
    /// By account and id.
    first: HashMap<(Name, Name), (Command, Outcome)>,
    /// The step before, if it was a dry run, as the real command that follows it.
    predicted: Option<(Command, Reply)>,
    events: u64,
}

impl Answers {
    pub fn check(&mut self, step: &Step, book: &Book) -> Verdict {
        let events_before =
            std::mem::replace(&mut self.events, book.accounts().map(Account::seq).sum());
        let Some(command) = step.command() else { return Ok(()) };
        if step.run().is_none() {
            ensure!(self.events == events_before, "a dry run or a retry appended events");
        }
        if let Some((_, reply)) = self.predicted.take().filter(|(real, _)| real == command) {
            ensure!(reply == step.reply, "the dry run gave {reply:?}, but then {:?}", step.reply);
        }
        if command.dry_run {
            self.predicted =
                Some((Command { dry_run: false, ..command.clone() }, step.reply.clone()));
            return Ok(());
        }
        let Some(id) = &command.id else { return Ok(()) };
        let key = (command.account.clone(), id.clone());
        match (self.first.get(&key), step.outcome()) {
            (Some((sent, first)), again) if sent == command => {
                let expected = Outcome { duplicate: true, ..first.clone() };
                ensure!(again == Some(&expected), "first {first:?}, but now {:?}", step.reply);
            }
            (Some(_), _) => {
                ensure!(step.refusal() == Some(Code::IdConflict), "other content took a used id");
            }
            (None, outcome) => {
                ensure!(step.run().is_some(), "a free id counts as used");
                let first = outcome.filter(|_| step.takes_its_id());
                self.first.extend(first.map(|first| (key, (command.clone(), first.clone()))));
            }
        }
        Ok(())
    }
}
