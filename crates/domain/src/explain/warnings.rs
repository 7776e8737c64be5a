//! What was accepted, but may not have been meant.

use crate::{Downgraded, Event, Outcome, Raised};

impl Outcome {
    pub fn warnings(&self) -> Vec<String> {
        let own = self.events.iter().filter(|record| record.request.is_some());
        own.filter_map(|record| warning(&record.event)).collect()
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
