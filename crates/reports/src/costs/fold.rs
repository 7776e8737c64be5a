//! Folds accounts' events into cost lines.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use subledger_domain::calendar::days_on;
use subledger_domain::{Days, EventKind, MovementKind, Name, Record};

use super::amortise::{Amortisation, REACH_BACK_DAYS, Window};
use super::charges::Charges;
use super::terms::{Effect, GivenBack, Terms};
use super::tracker::{LabelHistory, Tracked, Tracker};
use super::{Amounts, Basis, CostLine, Interval};
use crate::source::{Calendar, Epoch, Stream, Visitor, Wanted};
use crate::{Error, Month, Scope, Source};

/// The most subscriptions, changes of labels and open orders of one account in memory at once.
const MAX_HELD: usize = 2_000_000;

/// Events whose charges never reach past their own day. They are most of a log, so amortised cost
/// skips those before the days it is asked for. Any other kind that moves money is read.
pub(crate) const CHARGED_AFTER_USE: [EventKind; 4] = [
    EventKind::UsageSettled,
    EventKind::UnitsCharged,
    EventKind::Resized,
    EventKind::SupportMonthClosed,
];

/// Hands `sink` every cost line of those days, account by account. Original lines come in the
/// order of the log. An amortised line covers one day, or with another `interval` up to a month.
pub async fn for_each_line(
    source: &mut Source<'_>,
    scope: &Scope,
    days: Days,
    basis: Basis,
    interval: Interval,
    sink: impl FnMut(CostLine) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut fold = Fold::new(days, basis, interval, sink);
    source.walk(scope, &fold.wanted(), &mut fold).await
}

/// Where a fold puts its lines.
pub(crate) trait Sink {
    fn put(&mut self, line: CostLine) -> Result<(), Error>;
}

impl<F: FnMut(CostLine) -> Result<(), Error>> Sink for F {
    fn put(&mut self, line: CostLine) -> Result<(), Error> {
        self(line)
    }
}

impl Sink for Vec<CostLine> {
    fn put(&mut self, line: CostLine) -> Result<(), Error> {
        self.push(line);
        Ok(())
    }
}

pub(crate) struct Fold<S> {
    basis: Basis,
    window: Window,
    pub sink: S,
    calendar: Option<Calendar>,
    tracker: Tracker,
    /// By subscription, the orders that a change or an unsubscription may still cut short.
    terms: BTreeMap<Name, Terms>,
    open_count: usize,
}

impl<S: Sink> Fold<S> {
    pub fn new(days: Days, basis: Basis, interval: Interval, sink: S) -> Self {
        Self::of(basis, Window { days, interval, is_final: false }, sink)
    }

    /// Amortised cost by day, for a month that later events must leave as it is.
    pub fn final_shares(month: Month, sink: S) -> Self {
        let window = Window { days: month.days(), interval: Interval::Day, is_final: true };
        Self::of(Basis::Amortised, window, sink)
    }

    fn of(basis: Basis, window: Window, sink: S) -> Self {
        let (tracker, terms) = Default::default();
        Self { basis, window, sink, calendar: None, tracker, terms, open_count: 0 }
    }

    pub fn wanted(&self) -> Wanted {
        let (mut days, is_amortised) = (self.window.days, self.basis == Basis::Amortised);
        if is_amortised && !self.window.is_final {
            days.last = days_on(days.last, REACH_BACK_DAYS);
        }
        let read = EventKind::ALL.iter().filter(|it| it.moves_money() || it.is_milestone());
        let (through, during) = read.partition(|kind| {
            kind.is_milestone() || (is_amortised && !CHARGED_AFTER_USE.contains(kind))
        });
        Wanted { days, during, through, as_of: None }
    }

    /// The prepaid time that the next record refunds, if any. Only amortised cost knows it.
    pub fn given_back(&self, next: &Record) -> Option<GivenBack> {
        let currency = self.calendar.as_ref()?.of_event(next.seq).currency;
        next.event.movements().iter().find_map(|movement| {
            let refund = Amounts::of(movement, currency).given_back();
            self.terms.get(movement.subscription?)?.given_back(movement.kind, refund, next.at)
        })
    }

    fn take(
        &mut self,
        line: CostLine,
        kind: MovementKind,
        calendar: &Calendar,
        open_from: Option<NaiveDate>,
    ) -> Result<(), Error> {
        if self.basis == Basis::Original {
            let Days { first, last } = self.window.days;
            return if first <= line.day && line.day <= last {
                self.sink.put(line)
            } else {
                Ok(())
            };
        }
        let line = match kind {
            MovementKind::Import { unearned } => line.rest_of_import(unearned, calendar),
            _ => line,
        };
        let id = line.subscription.clone();
        let tracked = id.as_ref().and_then(|id| self.tracker.get(id));
        let mut spread = Amortisation::new(line, calendar.clone(), self.window);
        // A final report has its own way with earlier days: it shows them as corrections.
        if let Some(day) = open_from.filter(|_| !self.window.is_final) {
            spread.start_from(day);
        }
        let (Some(id), Some(tracked)) = (id, tracked) else {
            return spread.put_shares(&LabelHistory::default(), &mut self.sink);
        };
        let Some(effect) = Effect::of(kind) else {
            return spread.put_shares(&tracked.labels, &mut self.sink);
        };
        let terms = self.terms.entry(id).or_default();
        self.open_count -= terms.open_count();
        let past = terms.take(effect, spread);
        self.open_count += terms.open_count();
        past.iter().try_for_each(|spread| spread.put_shares(&tracked.labels, &mut self.sink))
    }

    fn close(&mut self, id: &Name, tracked: &Tracked) -> Result<(), Error> {
        let spreads = self.terms.remove(id).unwrap_or_default().into_open();
        self.open_count -= spreads.len();
        spreads.iter().try_for_each(|spread| spread.put_shares(&tracked.labels, &mut self.sink))
    }
}

impl<S: Sink> Visitor for Fold<S> {
    fn begin(&mut self, stream: &Stream) {
        self.calendar = Some(stream.calendar.clone());
    }

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        let Some(calendar) = self.calendar.clone() else { return Ok(()) };
        let Epoch { zone, currency } = calendar.of_event(record.seq);
        self.tracker.note(record);
        for movement in record.event.movements().iter() {
            let charges = Charges { record, tracker: &self.tracker, currency, zone };
            if let Some(line) = charges.line(movement)? {
                self.take(line, movement.kind, &calendar, calendar.open_from(record))?;
            }
        }
        while let Some((id, tracked)) = self.tracker.forget_one(record.at.date()) {
            self.close(&id, &tracked)?;
        }
        if self.tracker.held() + self.open_count > MAX_HELD {
            return Err(Error::invalid(format!(
                "{} has over {MAX_HELD} subscriptions, orders and changes of labels at once",
                record.account
            )));
        }
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        let tracker = std::mem::take(&mut self.tracker);
        let ids: Vec<_> = self.terms.keys().cloned().collect();
        (ids.iter().filter_map(|id| Some((id, tracker.get(id)?))))
            .try_for_each(|(id, tracked)| self.close(id, tracked))
    }
}
