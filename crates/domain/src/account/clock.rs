//! When a command takes effect.

use chrono::{DateTime, NaiveDate, Utc};

use crate::calendar::midnight_after;
use crate::{Account, Action, Clock, KnownVersions, Name, Refusal, Stamp, Time, Zone};

/// An account's clock, as a command finds it.
pub(crate) struct AccountClock {
    zone: Zone,
    clock: Clock,
    now: Time,
    latest: Option<Time>,
    backdate_hours: u32,
    /// The last day of its catalog's closed months.
    closed_through: Option<NaiveDate>,
}

/// The catalog of an account that is open, or that `action` opens.
pub(crate) fn catalog_of<'a>(
    account: &'a Account,
    action: &'a Action,
) -> Result<&'a Name, Refusal> {
    match (account.head(), action) {
        (None, Action::OpenAccount(open)) => Ok(&open.catalog),
        _ => Ok(&account.opened()?.catalog),
    }
}

/// The billing zone of an account that is open, or that `action` opens.
pub(crate) fn zone_of(
    account: &Account,
    action: &Action,
    known: KnownVersions,
) -> Result<Zone, Refusal> {
    match (account.head(), action) {
        (None, Action::OpenAccount(open)) => Ok(open.find_catalog(known)?.zone),
        _ => Ok(account.opened()?.zone),
    }
}

impl AccountClock {
    pub fn new(
        account: &Account,
        action: &Action,
        known: KnownVersions,
        now: DateTime<Utc>,
    ) -> Result<Self, Refusal> {
        let zone = zone_of(account, action, known)?;
        let catalog = catalog_of(account, action)?;
        let (clock, is_test) = match (account.head(), action) {
            (None, Action::OpenAccount(open)) => {
                (open.clock.unwrap_or(Clock::Real), open.test == Some(true))
            }
            _ => account.opened().map(|head| (head.clock, head.test))?,
        };
        let policy = known.catalogs.at(catalog, now).map(|version| &version.catalog.policy);
        Ok(Self {
            zone,
            clock,
            now: zone.at(now),
            latest: account.head().map(|head| head.at),
            backdate_hours: policy.map_or(0, |policy| policy.backdate_hours),
            closed_through: known.closed_through(catalog).filter(|_| !is_test),
        })
    }

    /// On the real clock, the time now. It never runs backward, even if this machine's clock does.
    pub fn present(&self) -> Option<Time> {
        (self.clock == Clock::Real)
            .then(|| self.latest.map_or(self.now, |latest| latest.max(self.now)))
    }

    pub fn resolve(&self, at: Option<Stamp>) -> Result<Time, Refusal> {
        match at {
            Some(at) => at.resolve(self.zone),
            None => {
                // Closing a month has taken the manual clock to its end.
                let open_from = self.closed_through.map(|day| self.zone.when(midnight_after(day)));
                let latest = self.latest.map(|at| open_from.map_or(at, |from| at.max(from)));
                Ok(self.present().or(latest).unwrap_or(self.now))
            }
        }
    }

    pub fn require_not_future(&self, at: Time) -> Result<(), Refusal> {
        if self.present().is_some_and(|present| at > present) {
            refuse!(Invalid, "`at`: {at} is in the future, which only the manual clock allows");
        }
        Ok(())
    }

    pub fn require_open(&self, action: &Action, at: Time) -> Result<(), Refusal> {
        match self.closed_through {
            // Its timers were due all along.
            Some(day) if at.date() <= day && !matches!(action, Action::Advance(_)) => {
                refuse!(PeriodClosed, "`at`: the books are closed through {day}; date it later")
            }
            _ => Ok(()),
        }
    }

    pub fn require_recent(&self, at: Time) -> Result<(), Refusal> {
        let hours = self.backdate_hours;
        if self.now.seconds_since(at) > i64::from(hours) * 3_600 {
            refuse!(Invalid, "`at` is more than {hours} h ago; only an admin may backdate so far");
        }
        Ok(())
    }
}
