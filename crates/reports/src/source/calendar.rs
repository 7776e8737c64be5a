//! The zone's offsets and the currency's places that an account had at each of its events. Its head
//! has only the latest places, and the latest offsets for times that were still ahead.
//! Also the months that are closed for it.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use subledger_domain::calendar::{days_on, midnight};
use subledger_domain::{Currency, Days, Event, EventKind, Head, Name, Record, Time, Zone};
use subledger_queries::closings::{ClosedMonths, Closings};

use super::{Source, Stream, Visitor, Wanted};
use crate::{Error, Month};

#[derive(Debug, Clone)]
pub(crate) struct Calendar {
    first: Epoch,
    later: Arc<[Update]>,
    closed: ClosedMonths,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Epoch {
    pub zone: Zone,
    pub currency: Currency,
}

#[derive(Debug)]
struct Update {
    seq: u64,
    at: Time,
    epoch: Epoch,
}

impl Calendar {
    /// As if the account had always had its latest data.
    pub(super) fn of(head: &Head) -> Self {
        let first = Epoch { zone: head.zone, currency: head.currency };
        Self { first, later: Arc::default(), closed: ClosedMonths::default() }
    }

    /// The first day that was still open when the event was recorded, if any was closed.
    pub fn open_from(&self, record: &Record) -> Option<NaiveDate> {
        self.closed.last_day_at(record.catalog).map(|day| days_on(day, 1))
    }

    /// What the event was decided with.
    pub fn of_event(&self, seq: u64) -> Epoch {
        self.later.iter().rfind(|it| it.seq <= seq).map_or(self.first, |it| it.epoch)
    }

    pub fn before(&self, time: Time) -> Epoch {
        self.later.iter().rfind(|it| it.at < time).map_or(self.first, |it| it.epoch)
    }

    /// When the day began on the account's clock. No later update changes that.
    pub fn start_of(&self, day: NaiveDate) -> Time {
        self.later.iter().fold(self.first.zone.when(midnight(day)), |start, update| {
            if start <= update.at {
                start
            } else {
                update.epoch.zone.when(midnight(day)).max(update.at)
            }
        })
    }

    /// The first instant of these days, and the first after them.
    pub fn bounds(&self, days: Days) -> (Time, Time) {
        (self.start_of(days.first), self.start_of(days_on(days.last, 1)))
    }
}

impl Source<'_> {
    /// Reads the closed months, and the epochs of those that may have been updated.
    pub(super) async fn read_calendars(&mut self, streams: &mut [Stream]) -> Result<(), Error> {
        let closings = match self {
            Self::Database(connection) => {
                let mut catalogs =
                    Vec::from_iter(streams.iter().map(|it| it.head.catalog.as_str()));
                catalogs.dedup();
                Closings::load(connection, Some(&catalogs)).await?
            }
            Self::Book(book) => Closings::among(book.catalogs()),
        };
        streams.iter_mut().for_each(|it| it.calendar.closed = closings.of_account(&it.head));
        // An update is a later version of the catalog than the first.
        let updated: Vec<_> =
            streams.iter().filter(|it| it.head.reference_data > 1).cloned().collect();
        let Some(last) = updated.iter().map(|it| it.head.at.date()).max() else { return Ok(()) };
        let kinds = [EventKind::AccountOpened, EventKind::ReferenceDataUpdated];
        let wanted = Wanted::through(Month::of(days_on(last, 1)).days(), &kinds);
        let mut found = Epochs::default();
        self.walk_streams(&updated, &wanted, &mut found).await?;
        for stream in streams {
            if let Some((first, later)) = found.0.remove(&stream.account) {
                (stream.calendar.first, stream.calendar.later) = (first, later.into());
            }
        }
        Ok(())
    }
}

#[derive(Default)]
struct Epochs(HashMap<Name, (Epoch, Vec<Update>)>);

impl Visitor for Epochs {
    fn begin(&mut self, _: &Stream) {}

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        let Record { ref account, seq, at, ref event, .. } = *record;
        if let Event::AccountOpened(opened) = event {
            let (zone, currency) = opened.zone_and_currency();
            self.0.insert(account.clone(), (Epoch { zone, currency }, Vec::new()));
        } else if let Event::ReferenceDataUpdated(updated) = event
            && let Some((first, later)) = self.0.get_mut(account)
        {
            let (zone, currency) = updated.reference_data.apply(first.zone, first.currency);
            later.push(Update { seq, at, epoch: Epoch { zone, currency } });
        }
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        Ok(())
    }
}
