//! When a command takes effect.

use chrono::{DateTime, Utc};

use crate::{Account, Action, Clock, KnownVersions, Name, Refusal, Stamp, Time, Zone};

/// An account's clock, as a command finds it.
pub(crate) struct AccountClock {
    zone: Zone,
    clock: Clock,
    now: Time,
    latest: Option<Time>,
    backdate_hours: u32,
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
        let (catalog, clock) = match (account.head(), action) {
            (None, Action::OpenAccount(open)) => (&open.catalog, open.clock.unwrap_or(Clock::Real)),
            _ => account.opened().map(|head| (&head.catalog, head.clock))?,
        };
        let policy = known.catalogs.at(catalog, now).map(|version| &version.catalog.policy);
        Ok(Self {
            zone,
            clock,
            now: zone.at(now),
            latest: account.head().map(|head| head.at),
            backdate_hours: policy.map_or(0, |policy| policy.backdate_hours),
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
            None => Ok(self.present().or(self.latest).unwrap_or(self.now)),
        }
    }

    pub fn require_not_future(&self, at: Time) -> Result<(), Refusal> {
        if self.present().is_some_and(|present| at > present) {
            refuse!(Invalid, "`at`: {at} is in the future, which only the manual clock allows");
        }
        Ok(())
    }

    pub fn require_recent(&self, at: Time) -> Result<(), Refusal> {
        let hours = self.backdate_hours;
        if self.now.seconds_since(at) > i64::from(hours) * 3_600 {
            refuse!(Invalid, "`at` is more than {hours} h ago; only an admin may backdate so far");
        }
        Ok(())
    }
}
