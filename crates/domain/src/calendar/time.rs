//! Instants, and the zone that ties them to the wall clock.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, SecondsFormat, TimeDelta, TimeZone};
use chrono::{Timelike, Utc};
use chrono_tz::{GapInfo, Tz};

use super::iso::IsoText;
use super::{Wall, days_on, hours_on, midnight, midnight_after};
use crate::Refusal;

/// The years in which a command may be dated.
const YEARS: RangeInclusive<i32> = 1970..=2199;
/// Renewals, reminders and month closes run at 03:00.
const RUN_HOUR: i64 = 3;

/// A whole second, with the offset that the billing zone has then.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(DateTime<FixedOffset>);

impl Time {
    pub fn utc(self) -> DateTime<Utc> {
        self.0.to_utc()
    }

    pub fn wall(self) -> Wall {
        self.0.naive_local()
    }

    pub fn date(self) -> NaiveDate {
        self.0.date_naive()
    }

    /// For comparing only: its offset may no longer be the zone's.
    pub(crate) fn next_second(self) -> Self {
        Self(self.0.checked_add_signed(TimeDelta::seconds(1)).unwrap_or(self.0))
    }

    pub fn seconds_since(self, earlier: Self) -> i64 {
        self.0.timestamp() - earlier.0.timestamp()
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match IsoText::of_instant(&self.0) {
            Some(text) => f.pad(text.as_str()),
            None => f.pad(&self.0.to_rfc3339_opts(SecondsFormat::Secs, false)),
        }
    }
}

impl FromStr for Time {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let time = DateTime::parse_from_rfc3339(text).map_err(|_| "must be an RFC 3339 time")?;
        Ok(Self(time.with_nanosecond(0).unwrap_or(time)))
    }
}

serde_as_text!(Time);
text_schema!(Time, "format": "date-time");

/// The zone of a catalog's days, hours and 03:00.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Zone(Tz);

impl Zone {
    pub const UTC: Self = Self(Tz::UTC);

    /// The instant, cut to the whole second.
    pub fn at(self, instant: DateTime<Utc>) -> Time {
        let whole = instant.with_nanosecond(0).unwrap_or(instant);
        Time(whole.with_timezone(&self.0).fixed_offset())
    }

    /// When the wall clock shows `wall`: the first time if it repeats, the gap's end if skipped.
    pub fn when(self, wall: Wall) -> Time {
        let instant = (self.0.from_local_datetime(&wall).earliest())
            .or_else(|| GapInfo::new(&wall, &self.0)?.end);
        self.at(instant.map_or(wall.and_utc(), |instant| instant.to_utc()))
    }

    pub fn seconds_on(self, time: Time, seconds: i64) -> Time {
        self.at(time.utc().checked_add_signed(TimeDelta::seconds(seconds)).unwrap_or(time.utc()))
    }

    /// 23:59:59 on `day`.
    pub(crate) fn end_of(self, day: NaiveDate) -> Time {
        self.seconds_on(self.when(midnight_after(day)), -1)
    }

    /// 03:00 on `day`.
    pub fn run_time(self, day: NaiveDate) -> Time {
        self.when(hours_on(midnight(day), RUN_HOUR))
    }

    /// The first 03:00 after `time`.
    pub(crate) fn next_run_time(self, time: Time) -> Time {
        Some(self.run_time(time.date()))
            .filter(|today| *today > time)
            .unwrap_or_else(|| self.run_time(days_on(time.date(), 1)))
    }
}

impl Default for Zone {
    fn default() -> Self {
        Self(Tz::Asia__Shanghai)
    }
}

impl FromStr for Zone {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        name.parse().map(Self).map_err(|_| "must be an IANA zone, such as Europe/Paris".into())
    }
}

impl fmt::Display for Zone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.name())
    }
}

serde_as_text!(Zone);
text_schema!(Zone, "description": "An IANA time zone.");

/// A time as it was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stamp {
    Instant(Time),
    /// Sent with no offset, to be read in the billing zone.
    Wall(Wall),
}

impl Stamp {
    pub fn resolve(self, zone: Zone) -> Result<Time, Refusal> {
        let time = match self {
            Self::Instant(time) => zone.at(time.utc()),
            Self::Wall(wall) => zone.when(wall),
        };
        // RFC 3339 cannot write such an offset; Liberia had one until 1972.
        if time.0.offset().local_minus_utc() % 60 != 0 {
            refuse!(Invalid, "{self} is too early: {zone} was then not whole minutes off UTC");
        }
        Ok(time)
    }
}

impl From<DateTime<Utc>> for Stamp {
    fn from(instant: DateTime<Utc>) -> Self {
        Self::Instant(Zone::UTC.at(instant))
    }
}

impl FromStr for Stamp {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let without_offset = || format!("{text}Z").parse().map(|time: Time| time.wall());
        let (stamp, year) = match text.parse::<Time>() {
            Ok(time) => (Self::Instant(time), time.0.year()),
            Err(_) => without_offset()
                .map(|wall| (Self::Wall(wall), wall.year()))
                .map_err(|_| "must be a time such as 2024-03-08T15:50:04+08:00")?,
        };
        if !YEARS.contains(&year) {
            return Err(format!("must be in the years {} to {}", YEARS.start(), YEARS.end()));
        }
        Ok(stamp)
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Instant(time) => time.fmt(f),
            Self::Wall(wall) => write!(f, "{wall:?}"),
        }
    }
}

serde_as_text!(Stamp);
named_schema!(Stamp, "Time", |generator| {
    "description": "RFC 3339. With no offset, it is read in the billing zone.",
    "anyOf": [
        generator.subschema_for::<Time>(),
        {"type": "string", "pattern": "^[0-9]{4}(-[0-9]{2}){2}T[0-9]{2}(:[0-9]{2}){2}$"}
    ]
});
