//! Spend at list price, kept by day so that a close never reads events.

use chrono::NaiveDate;
use rust_decimal::Decimal;

use super::OPEN_MONTHS;
use crate::calendar::{iso, months_on};
use crate::context::{Context, Decision};
use crate::{
    Account, Broken, Clock, DEFAULT_CATEGORY, Days, Event, Exact, Head, Item, ItemKind, Name, Need,
    Time, Zone, counts_as_spend,
};

/// The head holds this many entries; more move to a row of their own.
const BUFFERED_ENTRIES: usize = 6;

fields! {
    /// Reports spend in another system, for the support plan's fee. It charges nothing itself.
    RecordSpend {
        amount: Decimal,
        /// Default the day of `at`.
        date: Option<NaiveDate>,
        /// `support`, `professional` and `marketplace` do not count. Default `cloud`.
        category: Option<Name>,
    }
}

stored! {
    SpendRecorded { amount: Decimal, date: NaiveDate, category: Name }

    /// One account's spend in each stretch of a close.
    #[schemars(rename = "SpendReading")]
    Reading {
        account: Name,
        /// The latest of the account's events that adds to it.
        seq: u64,
        spend: Vec<Exact>,
    }
}

state! {
    /// The same amount on each of some days.
    Spread { days: Days, per_day: Exact }

    SpendEntry {
        spread: Spread,
        /// The day of the first close that can see it. A member may be ahead of its parent.
        #[serde(with = "iso")]
        close: NaiveDate,
        /// The latest event that added to it.
        seq: u64,
    }

    #[derive(Default)]
    SpendBuffer { entries: Vec<SpendEntry> = default, chunks: u32 = default }
}

/// What a close asks of an account.
#[derive(Debug, Clone, PartialEq)]
pub struct SpendQuery {
    /// The instant of the close; later events do not count.
    pub until: Time,
    /// For each stretch, the days that count.
    pub(super) stretches: Vec<Vec<Days>>,
}

/// The event that is being folded in.
#[derive(Clone, Copy)]
pub(crate) struct Moment {
    pub at: Time,
    pub seq: u64,
}

/// The day of the first close at or after `time`.
fn close_day(time: Time, zone: Zone) -> NaiveDate {
    let first = Days::month_of(time.date()).first;
    if time.date() == first && time <= zone.run_time(first) {
        first
    } else {
        months_on(first, 1, 1)
    }
}

impl Head {
    pub(crate) fn add_spend(&mut self, spread: Spread, when: Moment) {
        if spread.per_day.is_zero() {
            return;
        }
        let close = close_day(when.at, self.zone);
        let entries = &mut self.spend.entries;
        match entries.iter_mut().find(|it| it.close == close && it.spread.days == spread.days) {
            Some(same) => {
                same.spread.per_day += spread.per_day;
                same.seq = when.seq;
            }
            None => entries.push(SpendEntry { spread, close, seq: when.seq }),
        }
    }
}

impl Account {
    pub(crate) fn moment(&self, at: Time) -> Moment {
        Moment { at, seq: self.seq }
    }

    /// A chunk's id starts with its last day, so a close loads only those that reach its months.
    pub(crate) fn spill_spend(&mut self) {
        let Some(Head { spend, .. }) = &mut self.head else { return };
        if spend.entries.len() > BUFFERED_ENTRIES {
            let entries = std::mem::take(&mut spend.entries);
            let last = entries.iter().map(|entry| entry.spread.days.last).max().unwrap_or_default();
            spend.chunks = spend.chunks.saturating_add(1);
            self.put_item(Name::own(format!("{last}/{}", self.seq)), Item::Spend(entries));
        }
    }

    pub fn read_spend(&self, query: &SpendQuery) -> Result<Reading, Need> {
        let spend = vec![Exact::ZERO; query.stretches.len()];
        let mut reading = Reading { account: self.name().clone(), seq: 0, spend };
        let (Some(head), Some(earliest)) = (self.head(), query.stretches.iter().flatten().next())
        else {
            return Ok(reading);
        };
        let chunks = self.items_from(ItemKind::Spend, Name::own(earliest.first.to_string()))?;
        let spilled = chunks.flat_map(|(_, item)| match item {
            Item::Spend(entries) => entries.as_slice(),
            _ => &[],
        });
        for entry in spilled.chain(&head.spend.entries).filter(|it| it.close <= query.until.date())
        {
            for (spans, total) in query.stretches.iter().zip(&mut reading.spend) {
                for days in spans.iter().filter_map(|span| span.overlap(entry.spread.days)) {
                    *total += &entry.spread.per_day * days.count();
                    reading.seq = reading.seq.max(entry.seq);
                }
            }
        }
        Ok(reading)
    }
}

impl RecordSpend {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let amount = cx.head.currency.amount("amount", self.amount)?;
        let today = cx.at.date();
        let date = self.date.unwrap_or(today);
        let earliest = months_on(today, 1 - OPEN_MONTHS, 1);
        // As with `at`, only the manual clock may look ahead.
        let latest = match cx.head.clock {
            Clock::Real => today,
            Clock::Manual => months_on(today, OPEN_MONTHS, 31),
        };
        if date < earliest || date > latest {
            refuse!(Invalid, "`date` must be from {earliest} to {latest}");
        }
        let category = self.category.clone().unwrap_or_else(|| Name::own(DEFAULT_CATEGORY));
        Ok(Event::SpendRecorded(SpendRecorded { amount, date, category }))
    }
}

impl SpendRecorded {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        if counts_as_spend(&self.category) {
            let when = account.moment(at);
            let days = Days { first: self.date, last: self.date };
            account.update_head(|head| {
                head.add_spend(Spread { days, per_day: self.amount.into() }, when)
            })?;
        }
        Ok(())
    }
}
