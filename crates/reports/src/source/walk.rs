//! Hands a report the events that it wants, a page at a time.

use chrono::{DateTime, TimeDelta, Utc};
use subledger_domain::{Days, EventKind, Name, Record};
use subledger_queries::spans::{self, Range};

use super::{Scope, Source, Stream};
use crate::Error;

/// The most events in memory at once.
const PAGE_EVENTS: u64 = 2_000;

/// The events that a report needs. Days are those of each account's zone.
pub(crate) struct Wanted {
    pub days: Days,
    /// The kinds that matter only on those days.
    pub during: Vec<EventKind>,
    /// The kinds that matter from the start of the log through those days.
    pub through: Vec<EventKind>,
    /// Leaves out the events after this.
    pub as_of: Option<DateTime<Utc>>,
}

/// Takes accounts one after another, and each one's events in order.
pub(crate) trait Visitor {
    fn begin(&mut self, stream: &Stream);
    fn record(&mut self, record: &Record) -> Result<(), Error>;
    fn end(&mut self) -> Result<(), Error>;
}

/// Two reports in one walk.
impl<A: Visitor, B: Visitor> Visitor for (A, B) {
    fn begin(&mut self, stream: &Stream) {
        self.0.begin(stream);
        self.1.begin(stream);
    }

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        self.0.record(record).and_then(|()| self.1.record(record))
    }

    fn end(&mut self) -> Result<(), Error> {
        self.0.end().and_then(|()| self.1.end())
    }
}

impl Wanted {
    /// The events of these kinds, from the start of the log through those days.
    pub fn through(days: Days, kinds: &[EventKind]) -> Self {
        Self { days, during: Vec::new(), through: kinds.to_vec(), as_of: None }
    }

    fn range<'a>(&self, stream: &'a Stream) -> Range<'a> {
        let (start, end) = stream.calendar.bounds(self.days);
        let end = self.as_of.map_or(end.utc(), |at| end.utc().min(at + TimeDelta::seconds(1)));
        Range { account: &stream.account, after: 0, last: stream.seq, start: start.utc(), end }
    }

    fn includes(&self, range: &Range, record: &Record) -> bool {
        let (at, kind) = (record.at.utc(), record.event.kind());
        (range.after < record.seq && record.seq <= range.last && at < range.end)
            && (self.through.contains(&kind) || (at >= range.start && self.during.contains(&kind)))
    }
}

impl Source<'_> {
    pub(crate) async fn walk(
        &mut self,
        scope: &Scope,
        wanted: &Wanted,
        visitor: &mut impl Visitor,
    ) -> Result<(), Error> {
        if let Some(root) = scope.owner() {
            let family = self.family(root, matches!(scope, Scope::Family(_))).await?;
            return self.walk_streams(&family, wanted, visitor).await;
        }
        let mut after = Name::default();
        loop {
            let mut streams = self.streams_after(&after).await?;
            let Some(last) = streams.last() else { return Ok(()) };
            after = last.account.clone();
            streams.retain(|it| !it.head.test);
            self.walk_streams(&streams, wanted, visitor).await?;
        }
    }

    pub(crate) async fn walk_streams(
        &mut self,
        mut streams: &[Stream],
        wanted: &Wanted,
        visitor: &mut impl Visitor,
    ) -> Result<(), Error> {
        while let Some(first) = streams.first() {
            let mut events = 0;
            let fits = |stream: &&Stream| {
                events += stream.seq;
                events <= PAGE_EVENTS
            };
            let short = streams.iter().take_while(fits).count();
            match short {
                0 => self.walk_long(first, wanted, visitor).await?,
                _ => self.walk_short(&streams[..short], wanted, visitor).await?,
            }
            streams = &streams[short.max(1)..];
        }
        Ok(())
    }

    /// Accounts that fit on one page together.
    async fn walk_short(
        &mut self,
        streams: &[Stream],
        wanted: &Wanted,
        visitor: &mut impl Visitor,
    ) -> Result<(), Error> {
        let ranges: Vec<_> = streams.iter().map(|stream| wanted.range(stream)).collect();
        let mut records = self.page(&ranges, wanted).await?.into_iter().peekable();
        for stream in streams {
            visitor.begin(stream);
            while let Some(record) = records.next_if(|record| record.account == stream.account) {
                visitor.record(&record)?;
            }
            visitor.end()?;
        }
        Ok(())
    }

    async fn walk_long(
        &mut self,
        stream: &Stream,
        wanted: &Wanted,
        visitor: &mut impl Visitor,
    ) -> Result<(), Error> {
        let mut range = wanted.range(stream);
        range.last = self.last_before(stream, range.end).await?.map_or(0, |record| record.seq);
        visitor.begin(stream);
        while range.after < range.last {
            let records = self.page(std::slice::from_ref(&range), wanted).await?;
            records.iter().try_for_each(|record| visitor.record(record))?;
            range.after = records.get(PAGE_EVENTS as usize - 1).map_or(range.last, |it| it.seq);
        }
        visitor.end()
    }

    /// The first wanted events of each range, range by range.
    async fn page(&mut self, ranges: &[Range<'_>], wanted: &Wanted) -> Result<Vec<Record>, Error> {
        Ok(match self {
            Self::Database(connection) => {
                spans::page(connection, ranges, &wanted.through, &wanted.during, PAGE_EVENTS)
                    .await?
            }
            Self::Book(book) => (ranges.iter())
                .flat_map(|range| {
                    (book.log(range.account).iter().map(|sealed| &*sealed.record))
                        .filter(|record| wanted.includes(range, record))
                        .take(PAGE_EVENTS as usize)
                })
                .cloned()
                .collect(),
        })
    }
}
