//! An account's settings for cost anomalies.

use rust_decimal::Decimal;

use crate::context::{Context, Decision};
use crate::{Account, Broken, Event, Item, Name, Time};

const DEFAULT_PREPAID_PERCENT: i64 = 20;
const MAX_PREPAID_PERCENT: i64 = 1_000;

fields! {
    /// Says whether cost anomalies are sent out. They are listed either way.
    SetAnomalyAlerts {
        enabled: bool,
        /// How far prepaid cost may be above that of last month's same days. Default 20.
        prepaid_percent: Option<Decimal>,
    }
}

stored! {
    #[derive(Copy)]
    AnomalyAlerts { enabled: bool, prepaid_percent: Decimal }
}

pub type AnomalyAlertsSet = AnomalyAlerts;

impl Default for AnomalyAlerts {
    fn default() -> Self {
        Self { enabled: false, prepaid_percent: DEFAULT_PREPAID_PERCENT.into() }
    }
}

impl SetAnomalyAlerts {
    pub(crate) fn decide(&self, _: &Context) -> Decision {
        let prepaid_percent = self.prepaid_percent.unwrap_or(DEFAULT_PREPAID_PERCENT.into());
        if prepaid_percent < Decimal::ZERO || prepaid_percent > MAX_PREPAID_PERCENT.into() {
            refuse!(Invalid, "`prepaid_percent` must be from 0 to {MAX_PREPAID_PERCENT}");
        }
        Ok(Event::AnomalyAlertsSet(AnomalyAlerts { enabled: self.enabled, prepaid_percent }))
    }
}

impl AnomalyAlerts {
    /// They are an item, of which an account has only this one.
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.put_item(Name::own("settings"), Item::AnomalyAlerts(*self));
        Ok(())
    }
}
