//! Folds accounts' events into cost lines.

use std::collections::BTreeMap;

use subledger_domain::calendar::days_on;
use subledger_domain::{Billing, Currency, Days, Event, Name, Record, Zone};

use super::amortise::{REACH_BACK_DAYS, Spread};
use super::charges::Charges;
use super::tracker::{TRACKED, Tracked, Tracker};
use super::{Basis, CostLine, Interval};
use crate::source::{Stream, Visitor, Wanted};
use crate::{Error, Scope, Source};

/// The most subscriptions, changes of labels and open orders of one account in memory at once.
const MAX_HELD: usize = 2_000_000;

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
    open: BTreeMap<Name, Vec<Spread>>,
    open_count: usize,
}

impl<S: Sink> Fold<S> {
    pub fn new(days: Days, basis: Basis, interval: Interval, sink: S) -> Self {
        let (tracker, open) = Default::default();
        Self { days, basis, interval, sink, account: None, tracker, open, open_count: 0 }
    }

    pub fn wanted(&self) -> Wanted {
        let charges = vec!["usage_settled", "resized", "support_month_closed", "addon_bought"];
        let orders = ["renewed", "renewals_returned"];
        let mut wanted =
            Wanted { days: self.days, during: charges, through: TRACKED.to_vec(), as_of: None };
        match self.basis {
            Basis::Original => wanted.during.extend(orders),
            Basis::Amortised => {
                wanted.through.extend(orders);
                wanted.days.last = days_on(self.days.last, REACH_BACK_DAYS);
            }
        }
        wanted
    }

    fn take(&mut self, line: CostLine, zone: Zone) -> Result<(), Error> {
        if self.basis == Basis::Original {
            let is_inside = self.days.first <= line.day && line.day <= self.days.last;
            return if is_inside { self.sink.put(line) } else { Ok(()) };
        }
        let (id, is_usage) = (line.subscription.clone(), line.billing == Billing::Usage);
        let (today, spread) = (line.day, Spread::new(line, zone));
        // Cutting a spread short can bring it forward, but only to a day after it was charged.
        if spread.last_day() < self.days.first || spread.first_day().min(today) > self.days.last {
            return Ok(());
        }
        match self.tracker.get(&id).filter(|_| is_usage) {
            Some(tracked) => spread
                .shares(self.days, self.interval, tracked)
                .try_for_each(|line| self.sink.put(line)),
            None => {
                self.open.entry(id).or_default().push(spread);
                self.open_count += 1;
                Ok(())
            }
        }
    }

    fn cut_short(&mut self, record: &Record) {
        let (id, from) = match &record.event {
            Event::Unsubscribed(it) => (&it.subscription, None),
            Event::RenewalsReturned(it) => (&it.subscription, Some(it.until.date())),
            _ => return,
        };
        let spreads = self.open.get_mut(id).into_iter().flatten();
        for spread in spreads.filter(|it| from.is_none_or(|from| it.first_day() >= from)) {
            spread.end_on(record.at.date());
        }
    }

    fn close(&mut self, id: &Name, tracked: &Tracked) -> Result<(), Error> {
        let spreads = self.open.remove(id).unwrap_or_default();
        self.open_count -= spreads.len();
        (spreads.iter().flat_map(|spread| spread.shares(self.days, self.interval, tracked)))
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
        self.cut_short(record);
        let Some(lines) = Charges { record, tracker: &self.tracker, currency, zone }.lines() else {
            let what = format!("event {} of account {}", record.seq, record.account);
            return Err(subledger_store::Error::damaged(what, "its subscription is unknown").into());
        };
        lines.into_iter().try_for_each(|line| self.take(line, zone))?;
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
