//! The charges that a forecast need not guess: auto-renewals, and meters that are charged monthly.

use std::collections::{HashMap, HashSet};

use chrono::Datelike;
use subledger_domain::{Meter, Mode, Name, Outlook, Record, Settle, Subscription};

use crate::{Error, Month, Source, Watch};

/// Subscriptions times the months ahead. Any more are left to be counted once they are charged.
const MAX_SUBSCRIPTION_MONTHS: usize = 120_000;

/// What the timers of an account and its members will charge in its budgets' current periods.
#[derive(Default)]
pub(crate) struct Expected {
    /// By account, in order of time.
    pub(super) records: HashMap<Name, Vec<Record>>,
    /// By account. Their past days say nothing of what the next ones will be charged.
    pub(super) monthly_meters: HashMap<Name, HashSet<Name>>,
}

impl Expected {
    pub(crate) async fn load(source: &mut Source<'_>, watch: &Watch) -> Result<Self, Error> {
        let mut expected = Self::default();
        let ends = watch.budgets.iter().map(|(_, it)| it.period.of(watch.at.date()).last);
        let Some(last_month) = ends.max().map(Month::of) else { return Ok(expected) };
        let family = source.family(&watch.account, true).await?;
        let months = last_month.days().last.month().saturating_sub(watch.at.date().month()) + 1;
        let mut room = MAX_SUBSCRIPTION_MONTHS / months as usize;
        let mut latest = source.subscriptions(&family, is_foreseeable, room).await?;
        let mut catalogs = None;
        for stream in family.iter().filter(|it| it.head.currency == watch.head.currency) {
            let account = if stream.head.at > watch.at {
                source.past_account(stream, watch.at, is_foreseeable, room).await?
            } else if let Some(subscriptions) = latest.remove(&stream.account) {
                Some(source.account_with(stream, subscriptions).await?)
            } else {
                None
            };
            let Some(account) = account else { continue };
            room = room.saturating_sub(account.subscriptions().count());
            let catalogs = match &mut catalogs {
                Some(catalogs) => catalogs,
                None => catalogs.insert(source.catalogs().await?),
            };
            let monthly = account.subscriptions().filter(|it| is_monthly_meter(it));
            let monthly: HashSet<_> = monthly.map(|it| it.id.clone()).collect();
            let (outlook, (_, end)) =
                (Outlook::new(catalogs), stream.calendar.bounds(last_month.days()));
            let damaged = |cause| Error::damaged(&stream.account, cause);
            let mut records = outlook.settlements(account.clone(), end).map_err(damaged)?;
            records.extend(outlook.renewals(account, end).map_err(damaged)?);
            records.sort_by_key(|record| record.at);
            if !records.is_empty() {
                expected.records.insert(stream.account.clone(), records);
            }
            if !monthly.is_empty() {
                expected.monthly_meters.insert(stream.account.clone(), monthly);
            }
        }
        Ok(expected)
    }
}

fn is_foreseeable(it: &Subscription) -> bool {
    is_monthly_meter(it) || (it.renewal_mode() == Some(Mode::Auto) && !it.status.has_ended())
}

fn is_monthly_meter(it: &Subscription) -> bool {
    it.meter.as_ref().and_then(Meter::rate_now).is_some_and(|rate| rate.settle == Settle::Month)
}
