//! When the scheduler runs changes no event.

use chrono::{DateTime, TimeDelta, Utc};
use subledger_domain::{Action, Book, Code, Command, Input, Name, Rules, Sealed};

use super::Verdict;
use crate::Step;
use crate::dice::Dice;
use crate::history::sender;

/// A second book that gets the same commands, but not the same `advance`s.
pub(super) struct Twin {
    book: Book,
    /// Decides on extra `advance`s. Without it there are none at all.
    scheduler: Option<Dice>,
    /// The rules and the time of the step before.
    previous: Option<(Rules, DateTime<Utc>)>,
}

impl Twin {
    pub fn without_scheduler() -> Self {
        Self { book: Book::default(), scheduler: None, previous: None }
    }

    pub fn eager(seed: u64) -> Self {
        Self { book: Book::default(), scheduler: Some(Dice::new(seed)), previous: None }
    }

    pub fn follow(&mut self, step: &Step) {
        // Timers do depend on whether they run before new rules or a backdated version.
        if let Some((rules, now)) = self.previous.replace((step.rules, step.now))
            && (rules != step.rules || step.is_backdated_version())
        {
            advance_all(&mut self.book, now);
        }
        self.book.set_rules(step.rules);
        if step.command().is_some() {
            // Whether a backdated command comes too late does depend on what has been run.
            let run = step.run().filter(|_| step.refusal() != Some(Code::OutOfOrder));
            let Some(command) = run.filter(|it| !matches!(it.action, Action::Advance(_))) else {
                return;
            };
            self.run_scheduler(command, step.now);
        }
        step.repeat_in(&mut self.book);
    }

    fn run_scheduler(&mut self, next: &Command, now: DateTime<Utc>) {
        let Some(dice) = &self.scheduler else { return };
        let Some(head) = self.book.account(&next.account).and_then(|it| it.head()) else { return };
        let at =
            next.at.and_then(|at| at.resolve(head.zone).ok()).map_or(now, |at| at.utc().min(now));
        let since = (at - head.at.utc()).num_seconds().max(0);
        for _ in 0..dice.between(0..=3) {
            let until = at - TimeDelta::seconds(dice.between(0..=dice.pick(&[0, since, since])));
            advance(&mut self.book, next.account.clone(), until, now);
        }
        // Histories backdate no command of a child, so a child may be run up to now at any time.
        let other = self.book.accounts().nth(dice.index(self.book.accounts().count()));
        if let Some(child) = other.filter(|it| it.head().is_some_and(|head| head.parent.is_some()))
        {
            let child = child.name().clone();
            advance(&mut self.book, child, now, now);
        }
    }

    pub fn compare(mut self, original: &Book, end: DateTime<Utc>) -> Verdict {
        advance_all(&mut self.book, end);
        for name in original.accounts().map(|account| account.name()) {
            let (expected, actual) = (original.log(name), self.book.log(name));
            let differ = |(a, b): &(&Sealed, &Sealed)| {
                let (a, b) = (&a.record, &b.record);
                (a.at, &a.event, a.balance) != (b.at, &b.event, b.balance)
            };
            if let Some((a, b)) = expected.iter().zip(actual).find(differ) {
                return Err(format!("{}\n  becomes {}", a.payload, b.payload));
            }
            ensure!(expected.len() == actual.len(), "{name} gets another number of events");
        }
        Ok(())
    }
}

pub(super) fn advance_all(book: &mut Book, now: DateTime<Utc>) {
    let names: Vec<_> = book.accounts().map(|account| account.name().clone()).collect();
    names.into_iter().for_each(|name| advance(book, name, now, now));
}

fn advance(book: &mut Book, account: Name, until: DateTime<Utc>, now: DateTime<Utc>) {
    let command = Input::Account(Command::advance(account, Some(until.into())));
    book.execute(command, &sender("scheduler"), now).result.expect("an advance is never refused");
}
