//! No meter starts or gets dearer without the cover that the policy asks for, and none runs on past
//! its debt limit.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;
use subledger_domain::{Book, Event, Exact, Name, Policy, Record, Resized, UsageStarted};

use super::{Verdict, catalog_of};

#[derive(Default)]
struct Exposure {
    tier: Option<Name>,
    credit_limit: Decimal,
    /// The price of an hour of each meter that has not ended.
    hourly: HashMap<Name, Exact>,
    frozen: HashSet<Name>,
    /// The balance and the credit limit, after the event before.
    available: Decimal,
}

pub(super) fn check(book: &Book) -> Verdict {
    for account in book.accounts() {
        let (mut exposure, log) = (Exposure::default(), book.log(account.name()));
        for (index, sealed) in log.iter().enumerate() {
            let (record, policy) = (&sealed.record, &catalog_of(&sealed.record, book).policy);
            let ends_instant = log.get(index + 1).is_none_or(|next| next.record.at > record.at);
            (exposure.read(record, policy))
                .and_then(|()| if ends_instant { exposure.check_limit(policy) } else { Ok(()) })
                .map_err(|cause| format!("{cause}\n  at event {}", sealed.payload))?;
        }
    }
    Ok(())
}

impl Exposure {
    fn read(&mut self, record: &Record, policy: &Policy) -> Verdict {
        let id = record.event.subscription().cloned().unwrap_or_default();
        match &record.event {
            Event::AccountOpened(it) => {
                (self.tier, self.credit_limit) = (it.tier.clone(), it.credit_limit);
            }
            Event::AccountUpdated(it) => {
                self.tier = it.tier.clone().or(self.tier.take());
                self.credit_limit = it.credit_limit.unwrap_or(self.credit_limit);
            }
            Event::UsageStarted(UsageStarted { rate, .. })
            | Event::Resized(Resized { rate, .. }) => {
                let old = self.hourly.insert(id, rate.hourly.clone()).unwrap_or_default();
                if rate.hourly > old {
                    self.check_cover(policy)?;
                }
            }
            Event::WentHourly(it) => _ = self.hourly.insert(id, it.rate.hourly.clone()),
            Event::UsageStopped(_) | Event::Released(_) => _ = self.hourly.remove(&id),
            Event::Frozen(_) => _ = self.frozen.insert(id),
            Event::Resumed(_) | Event::Renewed(_) => _ = self.frozen.remove(&id),
            _ => {}
        }
        self.available = record.balance + self.credit_limit;
        Ok(())
    }

    fn check_cover(&self, policy: &Policy) -> Verdict {
        let tier = self.tier.as_ref().and_then(|tier| policy.tiers.get(tier));
        let hours = tier.and_then(|it| it.usage_cover_hours).or(policy.usage_cover_hours);
        let needed = self.hourly.values().cloned().sum::<Exact>() * i64::from(hours.unwrap_or(0));
        ensure!(needed <= self.available.into(), "{} does not cover {needed}", self.available);
        Ok(())
    }

    fn check_limit(&self, policy: &Policy) -> Verdict {
        let tier = self.tier.as_ref().and_then(|tier| policy.tiers.get(tier));
        let limit = tier.and_then(|it| it.debt_limit).or(policy.debt_limit);
        if limit.is_some_and(|limit| -self.available > limit.0)
            && let Some(id) = self.hourly.keys().find(|id| !self.frozen.contains(*id))
        {
            return Err(format!("{id} runs on with a debt of {}", -self.available));
        }
        Ok(())
    }
}
