//! Folds accounts' events into cost lines.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use subledger_domain::calendar::days_on;
use subledger_domain::{Currency, Days, EventKind, Movement, MovementKind, Name, Record, Zone};

use super::amortise::{Amortisation, REACH_BACK_DAYS};
use super::charges::Charges;
use super::tracker::{LabelHistory, Tracked, Tracker};
use super::{Basis, CostLine, Interval};
use crate::source::{Stream, Visitor, Wanted};
use crate::{Error, Scope, Source};

/// The most subscriptions, changes of labels and open orders of one account in memory at once.
const MAX_HELD: usize = 2_000_000;

/// Events whose charges never reach past their own day. They are most of a log, so amortised cost
/// skips those before the days it is asked for. Any other kind that moves money is read.
pub(crate) const CHARGED_AFTER_USE: [EventKind; 3] =
    [EventKind::UsageSettled, EventKind::Resized, EventKind::SupportMonthClosed];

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
    days: Days,
    basis: Basis,
    interval: Interval,
    pub sink: S,
    account: Option<(Currency, Zone)>,
    tracker: Tracker,
    /// By subscription, the orders that an unsubscription may still cut short.
    open: BTreeMap<Name, Vec<Amortisation>>,
    open_count: usize,
}

impl<S: Sink> Fold<S> {
    pub fn new(days: Days, basis: Basis, interval: Interval, sink: S) -> Self {
        let (tracker, open) = Default::default();
        Self { days, basis, interval, sink, account: None, tracker, open, open_count: 0 }
    }

    pub fn wanted(&self) -> Wanted {
        let (mut days, is_amortised) = (self.days, self.basis == Basis::Amortised);
        if is_amortised {
            days.last = days_on(days.last, REACH_BACK_DAYS);
        }
        let read = EventKind::ALL.iter().filter(|it| it.moves_money() || it.is_milestone());
        let (through, during) = read.partition(|kind| {
            kind.is_milestone() || (is_amortised && !CHARGED_AFTER_USE.contains(kind))
        });
        Wanted { days, during, through, as_of: None }
    }

    fn take(&mut self, line: CostLine, zone: Zone) -> Result<(), Error> {
        if self.basis == Basis::Original {
            let is_inside = self.days.first <= line.day && line.day <= self.days.last;
            return if is_inside { self.sink.put(line) } else { Ok(()) };
        }
        let (id, is_usage) = (line.subscription.clone(), line.is_metered());
        let (today, spread) = (line.day, Amortisation::new(line, zone));
        // Cutting a spread short can bring it forward, but only to a day after it was charged.
        if spread.last_day() < self.days.first || spread.first_day().min(today) > self.days.last {
            return Ok(());
        }
        let tracked = id.as_ref().and_then(|id| self.tracker.get(id));
        if let Some(id) = id.filter(|_| tracked.is_some() && !is_usage) {
            self.open.entry(id).or_default().push(spread);
            self.open_count += 1;
            return Ok(());
        }
        let unlabelled = LabelHistory::default();
        let labels = tracked.map_or(&unlabelled, |it| &it.labels);
        spread.shares(self.days, self.interval, labels).try_for_each(|line| self.sink.put(line))
    }

    /// Time that is given back lands on the day of the refund.
    fn cut_short(&mut self, movement: &Movement, today: NaiveDate) {
        let from = match movement.kind {
            MovementKind::Unsubscription { .. } => NaiveDate::MIN,
            MovementKind::RenewalsReturned { from } => from,
            _ => return,
        };
        let spreads = movement.subscription.and_then(|id| self.open.get_mut(id));
        for spread in spreads.into_iter().flatten().filter(|it| it.first_day() >= from) {
            spread.end_on(today);
        }
    }

    fn close(&mut self, id: &Name, tracked: &Tracked) -> Result<(), Error> {
        let spreads = self.open.remove(id).unwrap_or_default();
        self.open_count -= spreads.len();
        (spreads.iter().flat_map(|spread| spread.shares(self.days, self.interval, &tracked.labels)))
            .try_for_each(|line| self.sink.put(line))
    }
}

impl<S: Sink> Visitor for Fold<S> {
    fn begin(&mut self, stream: &Stream) {
        self.account = Some((stream.head.currency, stream.head.zone));
    }

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        let Some((currency, zone)) = self.account else { return Ok(()) };
        self.tracker.note(record);
        for movement in record.event.movements().iter() {
            self.cut_short(movement, record.at.date());
            let charges = Charges { record, tracker: &self.tracker, currency, zone };
            if let Some(line) = charges.line(movement)? {
                self.take(line, zone)?;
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
        let ids: Vec<_> = self.open.keys().cloned().collect();
        (ids.iter().filter_map(|id| Some((id, tracker.get(id)?))))
            .try_for_each(|(id, tracked)| self.close(id, tracked))
    }
}
