//! What a charge's own event does not say about its subscription: its plan, and its labels then.

use std::collections::{HashMap, VecDeque};
use std::sync::Arc;

use chrono::NaiveDate;
use subledger_domain::calendar::days_on;
use subledger_domain::{Billing, Event, Labels, Name, Record, Spec, Time};

/// A meter's last month is charged at most this long after it has ended.
const LINGER_DAYS: i64 = 33;

/// The kinds of event that [`Tracker::note`] reads.
pub(super) const TRACKED: &[&str] = &[
    "subscribed",
    "upgraded",
    "expanded",
    "downgraded",
    "unsubscribed",
    "released",
    "labels_set",
    "usage_started",
    "usage_stopped",
];

pub(super) struct Tracked {
    /// As it was bought. Usage says its own billing mode and plan.
    pub billing: Billing,
    pub spec: Spec,
    first_labels: Arc<Labels>,
    later_labels: Vec<(Time, Arc<Labels>)>,
}

impl Tracked {
    pub fn labels_at(&self, time: Time) -> Arc<Labels> {
        let known = &self.later_labels[..self.later_labels.partition_point(|(at, _)| *at <= time)];
        known.last().map_or(&self.first_labels, |(_, labels)| labels).clone()
    }

    pub fn relabelled_after(&self, time: Time) -> Option<Time> {
        let known = self.later_labels.partition_point(|(at, _)| *at <= time);
        self.later_labels.get(known).map(|(at, _)| *at)
    }
}

/// The subscriptions of one account that can still be charged.
#[derive(Default)]
pub(super) struct Tracker {
    subscriptions: HashMap<Name, Tracked>,
    /// Support plans, with their first days. They are kept, as closes correct them for years.
    support: Vec<(NaiveDate, Name)>,
    ended: VecDeque<(NaiveDate, Name)>,
    relabellings: usize,
}

impl Tracker {
    pub fn get(&self, subscription: &Name) -> Option<&Tracked> {
        self.subscriptions.get(subscription)
    }

    /// The last support plan that was bought on or before `day`.
    pub fn support_on(&self, day: NaiveDate) -> Option<&Name> {
        self.support.iter().rfind(|(first, _)| *first <= day).map(|(_, id)| id)
    }

    pub fn held(&self) -> usize {
        self.subscriptions.len() + self.relabellings
    }

    pub fn note(&mut self, record: &Record) {
        let Some(id) = record.event.subscription() else { return };
        let tracked = self.subscriptions.get_mut(id);
        match (&record.event, tracked) {
            (Event::Subscribed(it), _) => {
                if it.billing == Billing::Support {
                    self.support.push((it.period.from.date(), id.clone()));
                }
                self.start(id, it.billing, &it.spec, &it.labels);
            }
            (Event::UsageStarted(it), _) => {
                self.start(id, Billing::Usage, &it.rate.spec, &it.labels)
            }
            (Event::Upgraded(it) | Event::Expanded(it), Some(tracked)) => {
                tracked.spec = it.change.spec.clone();
            }
            (Event::Downgraded(it), Some(tracked)) => tracked.spec = it.change.spec.clone(),
            (Event::LabelsSet(it), Some(tracked)) => {
                tracked.later_labels.push((record.at, Arc::new(it.labels.clone())));
                self.relabellings += 1;
            }
            (
                Event::Unsubscribed(_) | Event::Released(_) | Event::UsageStopped(_),
                Some(tracked),
            ) if tracked.billing != Billing::Support => {
                self.ended.push_back((days_on(record.at.date(), LINGER_DAYS), id.clone()));
            }
            _ => {}
        }
    }

    /// Forgets a subscription that can be charged nothing from `today` on, if there is one.
    pub fn forget_one(&mut self, today: NaiveDate) -> Option<(Name, Tracked)> {
        let (_, id) = self.ended.pop_front_if(|(last_charge, _)| *last_charge < today)?;
        let tracked = self.subscriptions.remove(&id)?;
        self.relabellings -= tracked.later_labels.len();
        Some((id, tracked))
    }

    fn start(&mut self, id: &Name, billing: Billing, spec: &Spec, labels: &Labels) {
        let (spec, first_labels) = (spec.clone(), Arc::new(labels.clone()));
        let tracked = Tracked { billing, spec, first_labels, later_labels: Vec::new() };
        self.subscriptions.insert(id.clone(), tracked);
    }
}
