//! Spreads a charge over the days that it pays for.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use subledger_domain::calendar::{days_on, midnight};
use subledger_domain::{Days, Time, Zone};

use super::amounts::add;
use super::tracker::LabelHistory;
use super::{CostLine, Interval};

/// A charge changes no day further back than this, which bounds how far a report reads ahead.
pub(super) const REACH_BACK_DAYS: i64 = 62;

pub(super) struct Amortisation {
    line: CostLine,
    zone: Zone,
    /// The days that the line pays for.
    paid: Days,
    /// The days that get a share. The first and the last also get those of any days beyond them.
    days: Days,
}

impl Amortisation {
    pub fn new(line: CostLine, zone: Zone) -> Self {
        let paid = match line.from < line.until {
            true => Days { first: line.from.date(), last: zone.seconds_on(line.until, -1).date() },
            false => Days { first: line.day, last: line.day },
        };
        let first = paid.first.max(days_on(line.day, -REACH_BACK_DAYS));
        Self { line, zone, paid, days: Days { first, last: paid.last.max(first) } }
    }

    pub fn first_day(&self) -> NaiveDate {
        self.days.first
    }

    pub fn last_day(&self) -> NaiveDate {
        self.days.last
    }

    /// Lands all that is not yet spread on `day`.
    pub fn end_on(&mut self, day: NaiveDate) {
        self.days = Days { first: self.days.first.min(day), last: self.days.last.min(day) };
    }

    /// The shares that fall in `window`, cut where a period ends or the labels change.
    pub fn shares<'a>(
        &'a self,
        window: Days,
        interval: Interval,
        labels: &'a LabelHistory,
    ) -> impl Iterator<Item = CostLine> + 'a {
        let mut left = self.days.overlap(window);
        std::iter::from_fn(move || {
            let Days { first, last: end } = left?;
            let incurred_at = self.incurred_at(first);
            let period_end = match interval {
                Interval::Day => first,
                Interval::Month | Interval::Total => Days::month_of(first).last,
            };
            // Labels count from the first day that begins under them.
            let relabelled = labels.changed_after(incurred_at);
            let labelled_to = relabelled.map_or(end, |at| self.zone.seconds_on(at, -1).date());
            let last = end.min(period_end).min(labelled_to).max(first);
            let next = days_on(last, 1);
            left = Days { first: next, last: end }.overlap(window);
            Some(self.share(first, next, labels))
        })
    }

    fn share(&self, first: NaiveDate, next: NaiveDate, labels: &LabelHistory) -> CostLine {
        let (start, end) = (self.start_of(first), self.start_of(next));
        let (from, until) = (start.max(self.line.from), end.min(self.line.until));
        let (from, until) = if from < until { (from, until) } else { (start, end) };
        CostLine {
            day: first,
            from,
            until,
            labels: labels.at(self.incurred_at(first)),
            cost: add(self.spread_before(next), -self.spread_before(first)),
            ..self.line.clone()
        }
    }

    fn start_of(&self, day: NaiveDate) -> Time {
        self.zone.when(midnight(day))
    }

    /// The moment whose labels a day's share carries.
    fn incurred_at(&self, day: NaiveDate) -> Time {
        if self.line.is_metered() {
            self.start_of(day).max(self.line.from).min(self.line.until)
        } else if day == self.line.day {
            self.line.at
        } else {
            self.start_of(day)
        }
    }

    /// Shares are differences of this running total, so they add up however the days are grouped.
    fn spread_before(&self, day: NaiveDate) -> Decimal {
        let CostLine { cost, from, until, .. } = self.line;
        if day <= self.days.first {
            return Decimal::ZERO;
        } else if day > self.days.last {
            return cost;
        }
        let (past, whole) = match self.line.is_metered() {
            true => (self.start_of(day).seconds_since(from), until.seconds_since(from)),
            false => ((day - self.paid.first).num_days(), self.paid.count()),
        };
        let units = cost.mantissa() * i128::from(past) / i128::from(whole);
        Decimal::from_i128_with_scale(units, cost.scale())
    }
}
