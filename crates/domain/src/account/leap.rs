//! On the manual clock a command may be dated far ahead. This bounds the work that it sets off.

use super::Account;
use crate::context::Decision;
use crate::{Meter, Mode, Settle, Status, Subscription, Tenure, Time};

/// Twenty hourly meters reach it in four years.
const MAX_TIMERS_PER_LEAP: i64 = 750_000;
/// A reminder, the expiry, freezing and release.
const TIMERS_OF_A_LAPSE: i64 = 4;

impl Account {
    pub(crate) fn require_bounded_leap(&self, until: Time) -> Decision<()> {
        let Some(head) = self.head() else { return Ok(()) };
        // No subscription is busier than an hourly meter, so most leaps need nothing loaded.
        let hours = until.seconds_since(head.at) / 3_600;
        if hours * i64::from(head.timers) <= MAX_TIMERS_PER_LEAP {
            return Ok(());
        }
        self.require_all_timers()?;
        let timers: i64 = self.subscriptions().map(|it| it.timers_until(until)).sum();
        if timers > MAX_TIMERS_PER_LEAP {
            refuse!(
                Invalid,
                "`at`: reaching {until} could run {timers} timers, and one command runs at most \
                 {MAX_TIMERS_PER_LEAP}; advance in steps"
            );
        }
        Ok(())
    }
}

impl Subscription {
    /// About how many, if the money lasts.
    fn timers_until(&self, until: Time) -> i64 {
        match (&self.meter, &self.tenure) {
            _ if self.next_timer().is_none_or(|(due, _)| due > until) => 0,
            (Some(meter), _) if matches!(self.status, Status::Running | Status::Overdue) => {
                let frozen_at = self.deadlines.and_then(|it| it.freeze_at);
                meter.settlements_until(frozen_at.map_or(until, |at| at.min(until)))
            }
            (_, Some(tenure)) => tenure.timers_until(until),
            _ => 1,
        }
    }
}

impl Meter {
    fn settlements_until(&self, until: Time) -> i64 {
        let hours = until.seconds_since(self.settled_to) / 3_600;
        match self.rate_now().filter(|rate| !rate.is_paused()).map(|rate| rate.settle) {
            Some(Settle::Hour) => hours,
            Some(Settle::Day) => hours / 24,
            Some(Settle::Month) => hours / (24 * 30),
            None => 1,
        }
    }
}

impl Tenure {
    fn timers_until(&self, until: Time) -> i64 {
        let hours_after_expiry = (until.seconds_since(self.expires_at) / 3_600).max(0);
        match self.renewal.mode {
            Mode::Auto => 1 + hours_after_expiry / (24 * 30),
            Mode::PayPerUse => 1 + hours_after_expiry,
            Mode::Manual | Mode::None => (1 + hours_after_expiry).min(TIMERS_OF_A_LAPSE),
        }
    }
}
