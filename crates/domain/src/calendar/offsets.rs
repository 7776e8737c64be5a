//! A zone's offsets from UTC, in the form that the log holds. Reading them takes no zone library,
//! so no update of one changes what a log verifies to.
//!
//! The text is the first offset, then each dated change, then the two that repeat every year:
//! `-05:00, 2007-03-11T07:00:00Z -04:00, M3.2.0+07:00 -04:00, M11.1.0+06:00 -05:00`. `M3.2.0+07:00`
//! is 07:00 UTC on the second Sunday (day 0) of March; week 5 is the last.

use std::collections::BTreeMap;
use std::sync::{PoisonError, RwLock};
use std::{fmt, ops::RangeInclusive, str::FromStr};

use chrono::{DateTime, NaiveDate, Weekday};

use super::midnight;

/// Every year that a command, a term or a deadline can reach.
const YEARS: RangeInclusive<i32> = 1969..=2330;
const MAX_DATED_CHANGES: usize = 1_000;
/// A process keeps each table for good: one for each zone, release and year of opening.
const MAX_TABLES: usize = 10_000;
const DAY: i32 = 86_400;

#[derive(Clone, Copy)]
pub struct Offsets(&'static Table);

struct Table {
    text: String,
    schedule: Schedule,
    /// The dated changes, then the yearly ones written out.
    changes: Vec<Change>,
}

/// Offsets are in seconds east of UTC.
pub(super) struct Schedule {
    pub first: i32,
    pub dated: Vec<Change>,
    /// They apply after the last dated change.
    pub yearly: Vec<YearlyChange>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Change {
    /// A Unix time.
    pub at: i64,
    pub offset: i32,
}

#[derive(Clone, Copy)]
pub(super) struct YearlyChange {
    pub month: u8,
    pub week: u8,
    pub weekday: u8,
    /// From 00:00 UTC on that day.
    pub seconds: i32,
    pub offset: i32,
}

impl Offsets {
    /// The offset at a Unix time.
    pub(super) fn at(self, time: i64) -> i32 {
        self.after(self.passed(time))
    }

    /// The first Unix time at which the clock shows `wall`, or the end of the gap that skips it.
    pub(super) fn when(self, wall: i64) -> i64 {
        let (mut passed, mut start) = (self.passed(wall - i64::from(DAY)), i64::MIN);
        loop {
            let time = wall - i64::from(self.after(passed));
            match self.0.changes.get(passed) {
                Some(next) if next.at <= time => (passed, start) = (passed + 1, next.at),
                _ => return time.max(start),
            }
        }
    }

    pub(super) fn change_times(self) -> impl Iterator<Item = i64> {
        self.0.changes.iter().map(|change| change.at)
    }

    /// The same from `day` on, in a shorter text.
    pub(crate) fn since(self, day: NaiveDate) -> Result<Self, String> {
        let Schedule { dated, yearly, .. } = &self.0.schedule;
        let start = midnight(day).and_utc().timestamp();
        let dated = dated.iter().filter(|change| change.at > start).copied().collect();
        Schedule { first: self.at(start), dated, yearly: yearly.clone() }.to_string().parse()
    }

    fn passed(self, time: i64) -> usize {
        self.0.changes.partition_point(|change| change.at <= time)
    }

    fn after(self, changes: usize) -> i32 {
        self.0.changes[..changes].last().map_or(self.0.schedule.first, |change| change.offset)
    }
}

impl YearlyChange {
    fn in_year(self, year: i32) -> Option<Change> {
        let weekday = Weekday::try_from((self.weekday + 6) % 7).ok()?;
        let nth = |n| NaiveDate::from_weekday_of_month_opt(year, self.month.into(), weekday, n);
        let day = nth(self.week).or_else(|| nth(4))?;
        let at = midnight(day).and_utc().timestamp() + i64::from(self.seconds);
        Some(Change { at, offset: self.offset })
    }

    fn read(when: &str, offset: i32) -> Option<Self> {
        let (day, time) = when.split_at(when.find(['+', '-'])?);
        let numbers: Vec<u8> = day.split('.').map(|it| it.parse().ok()).collect::<Option<_>>()?;
        let [month @ 1..=12, week @ 1..=5, weekday @ 0..=6] = numbers[..] else { return None };
        Some(Self { month, week, weekday, seconds: read_seconds(time)?, offset })
    }
}

impl Schedule {
    fn read(text: &str) -> Option<Self> {
        let read_offset = |text| read_seconds(text).filter(|offset| offset.abs() < DAY);
        let mut parts = text.split(", ");
        let (first, mut dated, mut yearly) = (read_offset(parts.next()?)?, Vec::new(), Vec::new());
        for part in parts {
            let (when, offset) = part.split_once(' ')?;
            let offset = read_offset(offset)?;
            match when.strip_prefix('M') {
                Some(when) => yearly.push(YearlyChange::read(when, offset)?),
                None => {
                    let at = DateTime::parse_from_rfc3339(when).ok()?;
                    dated.push(Change { at: at.timestamp(), offset });
                }
            }
        }
        (dated.is_sorted() && dated.len() <= MAX_DATED_CHANGES && matches!(yearly.len(), 0 | 2))
            .then_some(Self { first, dated, yearly })
    }

    fn changes(&self) -> Vec<Change> {
        let last_dated = self.dated.last().map_or(i64::MIN, |change| change.at);
        let yearly =
            YEARS.flat_map(|year| self.yearly.iter().filter_map(move |it| it.in_year(year)));
        let mut changes = self.dated.clone();
        changes.extend(yearly.filter(|change| change.at > last_dated));
        changes.sort();
        changes
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Seconds(self.first))?;
        for Change { at, offset } in &self.dated {
            let at = DateTime::from_timestamp(*at, 0).unwrap_or_default();
            write!(f, ", {at:?} {}", Seconds(*offset))?;
        }
        for YearlyChange { month, week, weekday, seconds, offset } in &self.yearly {
            write!(f, ", M{month}.{week}.{weekday}{} {}", Seconds(*seconds), Seconds(*offset))?;
        }
        Ok(())
    }
}

/// As `+05:45`, or `-00:44:30`.
struct Seconds(i32);

impl fmt::Display for Seconds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, all) = (if self.0 < 0 { '-' } else { '+' }, self.0.unsigned_abs());
        write!(f, "{sign}{:02}:{:02}", all / 3_600, all / 60 % 60)?;
        if all % 60 == 0 { Ok(()) } else { write!(f, ":{:02}", all % 60) }
    }
}

fn read_seconds(text: &str) -> Option<i32> {
    let (sign, clock) = text.split_at_checked(1).filter(|(sign, _)| ["+", "-"].contains(sign))?;
    let part = |(digits, unit): (&str, i32)| Some(i32::from(digits.parse::<u8>().ok()?) * unit);
    let seconds: i32 = clock.splitn(3, ':').zip([3_600, 60, 1]).map(part).sum::<Option<_>>()?;
    Some(if sign == "-" { -seconds } else { seconds })
}

impl FromStr for Offsets {
    type Err = String;

    /// Equal texts share one table, so that a zone stays `Copy` and quick to read.
    fn from_str(text: &str) -> Result<Self, String> {
        static TABLES: RwLock<BTreeMap<&str, Offsets>> = RwLock::new(BTreeMap::new());
        if let Some(known) = TABLES.read().unwrap_or_else(PoisonError::into_inner).get(text) {
            return Ok(*known);
        }
        let schedule = Schedule::read(text).ok_or("must be a list of a zone's offsets")?;
        let mut tables = TABLES.write().unwrap_or_else(PoisonError::into_inner);
        if tables.len() >= MAX_TABLES {
            return Err(format!("a process reads at most {MAX_TABLES} lists of offsets"));
        }
        let table =
            Box::leak(Box::new(Table { text: text.into(), changes: schedule.changes(), schedule }));
        Ok(*tables.entry(&table.text).or_insert(Self(table)))
    }
}

impl fmt::Display for Offsets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.text)
    }
}

impl fmt::Debug for Offsets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.text.fmt(f)
    }
}

impl PartialEq for Offsets {
    fn eq(&self, other: &Self) -> bool {
        self.0.text == other.0.text
    }
}

serde_as_text!(Offsets);
text_schema!(Offsets, "description": "A zone's offsets from UTC, and when they change.");
