//! The cost that a period is heading for.

use chrono::NaiveDate;
use subledger_domain::calendar::days_on;
use subledger_domain::{Days, Exact};

use crate::watch::{Daily, each_day};

/// A whole week, so that weekends weigh as they should.
const RATE_DAYS: i64 = 7;

/// The days of use that [`daily_rate`] reads.
pub(super) fn rate_window(last_full_day: NaiveDate) -> Days {
    Days { first: days_on(last_full_day, -RATE_DAYS), last: last_full_day }
}

/// The mean daily pay-per-use cost of the last week. Where use began within it, the mean counts
/// from the day after, as the first day is rarely a whole one.
pub(super) fn daily_rate(usage: &Daily, last_full_day: NaiveDate) -> Exact {
    let Some(began) = usage.first_day() else { return Exact::ZERO };
    let first = days_on(began.max(rate_window(last_full_day).first), 1).min(last_full_day);
    usage.mean(Days { first, last: last_full_day })
}

/// What the days after `last_full_day` will add to the use that they have been charged already.
pub(super) fn usage_to_come(
    period: Days,
    charged: &Daily,
    rate: &Exact,
    last_full_day: NaiveDate,
) -> Exact {
    let open = each_day(Days { first: days_on(last_full_day, 1).max(period.first), ..period });
    open.map(|day| (rate - charged.on(day).max(0.into())).not_below_zero()).sum()
}
