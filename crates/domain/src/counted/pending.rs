//! Units that are reported but not yet charged. They change with every report, and so are in the head.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::{HourTotal, IdWindow, PackageLow};
use crate::{CHARGE_DELAY_SECONDS, Moment, Name, Settle, Time, Zone};

state! {
    #[derive(Default)]
    Counting {
        /// By hour.
        pending: Vec<PendingHour> = default,
        ids: Option<IdWindow> = default,
        /// What the latest charge has yet to announce.
        notices: Vec<PackageLow> = default,
    }

    PendingHour {
        hour: Time,
        due: Time,
        /// The first of the events that hold its reports.
        first_seq: u64,
        by_plan: BTreeMap<Name, Decimal>,
    }
}

impl Counting {
    /// The hour that is charged next.
    pub(crate) fn next_due(&self) -> Option<&PendingHour> {
        self.pending.iter().min_by_key(|it| (it.due, it.hour))
    }

    pub(super) fn quantity(&self, hour: Time, plan: &Name) -> Option<Decimal> {
        let place = self.pending.binary_search_by_key(&hour, |it| it.hour).ok()?;
        self.pending[place].by_plan.get(plan).copied()
    }

    pub(super) fn len(&self) -> usize {
        self.pending.iter().map(|it| it.by_plan.len()).sum()
    }

    pub(super) fn add(&mut self, total: &HourTotal, when: Moment, zone: Zone) {
        let HourTotal { hour, quantity, aggregate, .. } = *total;
        let place =
            self.pending.binary_search_by_key(&hour, |it| it.hour).unwrap_or_else(|place| {
                let on_time =
                    zone.seconds_on(Settle::Hour.end_of_period(hour, zone), CHARGE_DELAY_SECONDS);
                let due = on_time.max(Settle::Hour.end_of_period(when.at, zone));
                let new = PendingHour { hour, due, first_seq: when.seq, by_plan: BTreeMap::new() };
                self.pending.insert(place, new);
                place
            });
        let so_far = self.pending[place].by_plan.entry(total.plan.clone()).or_default();
        *so_far = aggregate.add(*so_far, quantity);
    }

    /// Whether it was there.
    pub(super) fn remove(&mut self, hour: Time, plan: &Name) -> bool {
        let of_hour = self.pending.iter_mut().find(|it| it.hour == hour);
        let was_there = of_hour.is_some_and(|it| it.by_plan.remove(plan).is_some());
        self.pending.retain(|it| !it.by_plan.is_empty());
        was_there
    }
}
