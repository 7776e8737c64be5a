//! One account, or one family, run again in a book of its own.

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, TimeDelta, Utc};
use subledger_domain::{
    Action, Book, Catalogs, Clock, Code, Command, Event, Input, Name, Record, Refusal, Request,
    Reversed, Sender,
};

use super::plan_totals::PlanTotals;
use super::{AccountDifference, Comparison, Refused};
use crate::error::Result;

const MAX_REFUSALS_LISTED: usize = 100;

pub(super) struct Trial {
    book: Book,
    /// The catalog that is in question.
    catalog: Name,
    accounts: BTreeMap<Name, Sides>,
}

struct Sides {
    recorded: PlanTotals,
    what_if: PlanTotals,
    refused: Vec<Refused>,
    refused_count: u64,
    /// The recorded events that could be reversed, but would not have happened.
    missing: BTreeSet<u64>,
}

impl Trial {
    pub(super) fn new(catalogs: Catalogs, catalog: Name) -> Self {
        Self { book: Book::with_catalogs(catalogs), catalog, accounts: BTreeMap::new() }
    }

    /// Whether any account so far is on the catalog in question, and no test account.
    pub(super) fn is_concerned(&self) -> bool {
        let mut heads = self.accounts.values().filter_map(|sides| sides.recorded.account().head());
        heads.any(|head| head.catalog == self.catalog && !head.test)
    }

    /// Takes the next recorded event of an account: runs its command, or the timers up to its time.
    pub(super) fn take(&mut self, record: &Record) -> Result<()> {
        let (name, at) = (&record.account, record.at.utc());
        let now = record.recorded_at.utc().max(at);
        let request = record.request.as_deref();
        let refusal = match request.filter(|it| !matches!(it.command, Action::Advance(_))) {
            Some(request) => self.command(record, request, now),
            None => self.advance(name, at, now),
        };
        let sides = self.accounts.entry(name.clone()).or_insert_with(|| Sides::new(name));
        sides.recorded.take(record)?;
        sides.collect(&mut self.book)?;
        if let Err(error) = refusal {
            sides.refuse(record, error);
        }
        Ok(())
    }

    /// Runs the timers as far as the recorded ones have run, and compares each account.
    pub(super) fn finish(mut self, now: DateTime<Utc>) -> Result<Vec<AccountDifference>> {
        if !self.is_concerned() {
            return Ok(Vec::new());
        }
        let mut accounts = std::mem::take(&mut self.accounts);
        for (name, sides) in &accounts {
            let recorded = sides.recorded.account();
            if recorded.head().is_some_and(|head| head.clock == Clock::Real) {
                let until =
                    recorded.due_at().map_or(now, |due| now.min(due - TimeDelta::seconds(1)));
                // No recorded command stands behind this, so there is none to list as refused.
                let _ = self.advance(name, until, now);
            }
        }
        accounts.values_mut().try_for_each(|sides| sides.collect(&mut self.book))?;
        Ok(accounts.into_values().filter_map(Sides::compare).collect())
    }

    fn command(
        &mut self,
        record: &Record,
        request: &Request,
        now: DateTime<Utc>,
    ) -> Result<(), Refusal> {
        let mut action = request.command.clone();
        // A parent matters only if it shares its support plan, and then it is in the book.
        if let Action::OpenAccount(open) = &mut action {
            open.parent.take_if(|parent| self.book.account(parent).is_none());
        }
        // The ledger names an order after its sequence number, which may now be another.
        if let Event::OrderPlaced(placed) = &record.event {
            action = action.with_order_name(&placed.order)?;
        }
        let (account, at) = (record.account.clone(), Some(record.at.utc().into()));
        let command = Command { id: None, at, account, dry_run: false, action };
        // The book has given its events away, and numbers them differently.
        let Event::Reversed(Reversed { original, .. }) = &record.event else {
            return self.execute(command, now);
        };
        if self.accounts.get(&record.account).is_some_and(|it| it.missing.contains(&original.seq)) {
            self.advance(&record.account, record.at.utc(), now)?;
            let message = format!("event {} would have been refused", original.seq);
            return Err(Refusal::new(Code::NotFound, message));
        }
        let sender = Sender::admin(self.catalog.clone());
        self.book.reverse(command, original.clone(), &sender, now).map(drop)
    }

    fn advance(
        &mut self,
        name: &Name,
        until: DateTime<Utc>,
        now: DateTime<Utc>,
    ) -> Result<(), Refusal> {
        match self.book.account(name).and_then(|account| account.due_at()) {
            Some(due) if due <= until => {
                self.execute(Command::advance(name.clone(), Some(until.into())), now)
            }
            _ => Ok(()),
        }
    }

    fn execute(&mut self, command: Command, now: DateTime<Utc>) -> Result<(), Refusal> {
        let sender = Sender::admin(self.catalog.clone());
        self.book.execute(Input::Account(command), &sender, now).result.map(drop)
    }
}

impl Sides {
    fn new(name: &Name) -> Self {
        let (recorded, what_if) = (PlanTotals::new(name), PlanTotals::new(name));
        Self { recorded, what_if, refused: Vec::new(), refused_count: 0, missing: BTreeSet::new() }
    }

    /// Empties the book of the account's new events, which keeps it small.
    fn collect(&mut self, book: &mut Book) -> Result<()> {
        let events = book.take_log(self.what_if.account().name());
        events.iter().try_for_each(|sealed| self.what_if.take(&sealed.record))
    }

    fn refuse(&mut self, record: &Record, error: Refusal) {
        self.refused_count += 1;
        self.missing.extend(record.event.is_reversible().then_some(record.seq));
        if self.refused.len() < MAX_REFUSALS_LISTED {
            let kind = record.request.as_ref().map_or("advance", |request| request.command.kind());
            let id = record.command_id().cloned();
            self.refused.push(Refused { seq: record.seq, id, at: record.at, kind, error });
        }
    }

    fn compare(self) -> Option<AccountDifference> {
        let Self { recorded, what_if, refused, refused_count, .. } = self;
        let currency = recorded.account().head()?.currency;
        let names: BTreeSet<_> = recorded.plans().chain(what_if.plans()).collect();
        let compare = |plan| Comparison::new(currency, recorded.net(plan), what_if.net(plan));
        let plans: BTreeMap<_, _> = names.into_iter().map(|it| (it.clone(), compare(it))).collect();
        Some(AccountDifference {
            account: recorded.account().name().clone(),
            net: Comparison::new(currency, recorded.total(), what_if.total()),
            balance: Comparison::new(currency, recorded.balance(), what_if.balance()),
            plans,
            refused,
            refused_count,
        })
    }
}
