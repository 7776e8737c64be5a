//! What was accepted, but may not have been meant.

use std::sync::Arc;

use crate::calendar::{last_day_before, months_on};
use crate::{Anchor, Downgraded, Event, Outcome, Raised, Record, SubscriptionImported, Text};

impl Outcome {
    pub fn warnings(&self) -> Vec<String> {
        let own = self.events.iter().filter(|record| record.request.is_some());
        let twice = self.same_reference.iter().map(|(account, seq)| {
            format!(
                "another top-up has this `reference`: event {seq} of account {account}; if they \
                 are one payment, reverse one of them"
            )
        });
        own.filter_map(|record| warning(&record.event)).chain(twice).collect()
    }

    /// The command's own event, if that is a top-up with a reference.
    pub fn referenced_top_up(&self) -> Option<(&Arc<Record>, &Text)> {
        self.events.iter().filter(|record| record.request.is_some()).find_map(|record| {
            let Event::ToppedUp(top_up) = &record.event else { return None };
            Some((record, top_up.reference.as_ref().filter(|it| !it.as_str().is_empty())?))
        })
    }
}

fn warning(event: &Event) -> Option<String> {
    if let Event::OrderPlaced(placed) = event {
        return warning(&placed.when_paid);
    }
    if let Event::SubscriptionImported(imported) = event {
        return uneven_renewal(imported);
    }
    let (Event::Upgraded(Raised { subscription, change, .. })
    | Event::Expanded(Raised { subscription, change, .. })
    | Event::Downgraded(Downgraded { subscription, change, .. })) = event
    else {
        return None;
    };
    change.ends_pay_per_use.then(|| {
        format!(
            "{} has no hourly price, so {subscription} will expire and not go on by the hour: \
             its renewal mode becomes manual",
            change.spec.plan
        )
    })
}

fn uneven_renewal(imported: &SubscriptionImported) -> Option<String> {
    let SubscriptionImported { subscription, period, .. } = imported;
    let (Anchor::Through(day) | Anchor::Before(day)) = period.anchor;
    let last_day = last_day_before(period.until);
    (months_on(last_day, 0, day) != last_day).then(|| {
        format!(
            "{subscription} expires on {last_day} but `renewal_day` is {day}, so its first renewal \
             will be longer or shorter than its term, at the same price"
        )
    })
}
