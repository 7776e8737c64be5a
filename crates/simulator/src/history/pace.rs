//! How time passes: bursts of commands, and leaps that favour the instants where rules change.

use chrono::{DateTime, NaiveDate, TimeDelta, Utc};
use subledger_domain::Zone;
use subledger_domain::calendar::{midnight, midnight_after, months_on};

use super::Size;
use crate::dice::Dice;

const HOUR: i64 = 3_600;
const DAY: i64 = 24 * HOUR;

pub(super) struct Pace {
    pub now: DateTime<Utc>,
    /// Where an even pace would be. It keeps a history of any length to its years.
    even: DateTime<Utc>,
    per_command: TimeDelta,
}

impl Pace {
    /// Without a `middle_year`, the history ends by 2025, give or take its last leap.
    pub fn new(dice: &Dice, Size { commands, years, .. }: Size, middle_year: Option<i64>) -> Self {
        let first_year = match middle_year {
            Some(year) => year - i64::from(years / 2) + 1,
            None => (2025 - i64::from(years) - dice.between(0..=15)).max(1975),
        };
        let first_day = NaiveDate::from_yo_opt(first_year as i32, 1).unwrap_or_default();
        let now = midnight(first_day).and_utc() - TimeDelta::seconds(dice.between(0..=365 * DAY));
        let span_ms = i64::from(years) * 365 * DAY * 1_000;
        Self {
            now,
            even: now,
            per_command: TimeDelta::milliseconds(span_ms / commands.max(1) as i64),
        }
    }

    pub fn count_command(&mut self) {
        self.even += self.per_command;
    }

    /// Moves on by up to a few hours, or to a nearby edge.
    pub fn stroll(&mut self, dice: &Dice, zone: Zone) {
        if self.now > self.even + self.per_command * 200 {
            return;
        }
        let here = zone.at(self.now);
        let seconds_to = |time: subledger_domain::Time| time.seconds_since(here);
        let seconds = match dice.between(1..=100) {
            ..=20 => 0,
            21..=55 => dice.between(1..=120),
            56..=82 => dice.between(1..=HOUR),
            83..=92 => dice.between(1..=8 * HOUR),
            93..=97 => HOUR - here.wall().and_utc().timestamp() % HOUR + jitter(dice),
            98 => seconds_to(zone.run_time(here.date())) + jitter(dice),
            _ => seconds_to(zone.when(midnight_after(here.date()))) + jitter(dice),
        };
        self.now += TimeDelta::seconds(seconds.max(0));
    }

    /// Where to leap to, if it is time for a leap. `due_at` is some account's next timer.
    pub fn plan_leap(
        &self,
        dice: &Dice,
        zone: Zone,
        due_at: Option<DateTime<Utc>>,
    ) -> Option<DateTime<Utc>> {
        if self.now > self.even || !dice.chance(10) {
            return None;
        }
        let next_month = months_on(zone.at(self.now).date(), 1, 1);
        let anywhere = |days| self.now + TimeDelta::seconds(dice.between(1..=days * DAY));
        let edge = match dice.between(1..=10) {
            1 => Some(zone.when(midnight(next_month)).utc()),
            2 => Some(zone.run_time(next_month).utc()),
            3 | 4 => due_at.filter(|due| *due < anywhere(90)),
            5..=7 => {
                self.next_shift(zone).map(|it| it - TimeDelta::seconds(dice.between(0..=2 * HOUR)))
            }
            _ => None,
        };
        let target = edge.unwrap_or_else(|| anywhere(dice.pick(&[3, 10, 45])));
        Some(self.now.max(target + TimeDelta::seconds(jitter(dice))))
    }

    /// The first hour, within two months, at which the zone has another offset.
    fn next_shift(&self, zone: Zone) -> Option<DateTime<Utc>> {
        let offset = |time: DateTime<Utc>| zone.at(time).wall() - time.naive_utc();
        let has_shifted = |time: &DateTime<Utc>| offset(*time) != offset(self.now);
        let day = (1..=60).map(|days| self.now + TimeDelta::days(days)).find(has_shifted)?;
        (-23..=0).map(|hours| day + TimeDelta::hours(hours)).find(has_shifted)
    }
}

fn jitter(dice: &Dice) -> i64 {
    dice.pick(&[-600, -1, 0, 0, 1])
}
