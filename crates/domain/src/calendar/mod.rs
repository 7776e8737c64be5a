//! Days and hours on the wall clock, where every day has 24 hours.

mod cutover;
pub(crate) mod iana;
pub(crate) mod iso;
mod offsets;
mod term;
mod time;
pub(crate) mod zone;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike};

use crate::Exact;
pub use offsets::Offsets;
pub use term::Term;
pub use time::{Stamp, Time};
pub use zone::Zone;

/// How far the clocks of servers and callers may differ.
pub(crate) const MAX_SECONDS_AHEAD: i64 = 300;

/// A reading of the billing zone's wall clock.
pub type Wall = NaiveDateTime;

stored! {
    /// Whole days, both ends included.
    #[derive(Copy, Eq)]
    #[schemars(rename = "DayRange")]
    Days {
        #[serde(with = "iso")]
        #[schemars(with = "NaiveDate")]
        first: NaiveDate,
        #[serde(with = "iso")]
        #[schemars(with = "NaiveDate")]
        last: NaiveDate,
    }
}

impl Days {
    /// The days that the span touches.
    pub fn of(from: Wall, until: Wall) -> Self {
        Self { first: from.date(), last: last_day_before(until) }
    }

    pub fn month_of(day: NaiveDate) -> Self {
        Self { first: months_on(day, 0, 1), last: months_on(day, 0, 31) }
    }

    pub fn count(self) -> i64 {
        ((self.last - self.first).num_days() + 1).max(0)
    }

    pub fn overlap(self, other: Self) -> Option<Self> {
        let (first, last) = (self.first.max(other.first), self.last.min(other.last));
        (first <= last).then_some(Self { first, last })
    }

    /// The sum, over calendar months, of the days in the month / the month's days.
    pub fn months(self) -> Exact {
        months(midnight(self.first), midnight_after(self.last))
    }
}

pub fn midnight(day: NaiveDate) -> Wall {
    day.and_time(NaiveTime::MIN)
}

pub fn midnight_after(day: NaiveDate) -> Wall {
    midnight(days_on(day, 1))
}

/// The day of the last second before `end`.
pub fn last_day_before(end: Wall) -> NaiveDate {
    end.checked_sub_signed(TimeDelta::seconds(1)).unwrap_or(end).date()
}

pub fn top_of_hour(wall: Wall) -> Wall {
    hours_on(midnight(wall.date()), wall.hour().into())
}

pub fn hours_on(wall: Wall, hours: i64) -> Wall {
    wall.checked_add_signed(TimeDelta::hours(hours)).unwrap_or(wall)
}

pub fn days_on(day: NaiveDate, days: i64) -> NaiveDate {
    day.checked_add_signed(TimeDelta::days(days)).unwrap_or(day)
}

/// The `day_of_month` of a later (or earlier) month; a shorter month clamps it.
pub fn months_on(day: NaiveDate, months: i32, day_of_month: u32) -> NaiveDate {
    let index = day.year() * 12 + day.month0() as i32 + months;
    NaiveDate::from_ymd_opt(index.div_euclid(12), index.rem_euclid(12) as u32 + 1, 1)
        .and_then(|first| first.with_day(day_of_month.min(first.num_days_in_month().into())))
        .unwrap_or(day)
}

pub fn hours(from: Wall, until: Wall) -> i64 {
    (until - from).num_hours().max(0)
}

/// For each calendar month of the span: its hours in the span, and all its hours.
pub fn hours_by_month(mut from: Wall, until: Wall) -> impl Iterator<Item = (i64, i64)> {
    std::iter::from_fn(move || {
        let start = from;
        from = midnight(months_on(start.date(), 1, 1)).min(until);
        (start < from).then(|| (hours(start, from), i64::from(start.num_days_in_month()) * 24))
    })
}

/// The span in calendar months.
pub fn months(from: Wall, until: Wall) -> Exact {
    hours_by_month(from, until).map(|(inside, all)| Exact::ratio(inside, all)).sum()
}

/// The span's hours, leaving out 29 February.
pub fn hours_without_leap_days(from: Wall, until: Wall) -> i64 {
    let leap_hours: i64 = (from.year()..=until.year())
        .filter_map(|year| NaiveDate::from_ymd_opt(year, 2, 29))
        .map(|day| hours(midnight(day).max(from), midnight_after(day).min(until)))
        .sum();
    hours(from, until) - leap_hours
}

/// The span in years of 365 days.
pub fn years(from: Wall, until: Wall) -> Exact {
    Exact::ratio(hours_without_leap_days(from, until), 365 * 24)
}
