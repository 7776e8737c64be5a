//! What was accepted, but may not have been meant.

use std::sync::Arc;

use crate::{Downgraded, Event, Outcome, Raised, Record, Text};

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
