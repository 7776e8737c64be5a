//! The few events that say what a subscription is, so that a report need not fold all the others.
//! The list of events names these functions.

use crate::{
    Billing, Downgraded, Labels, LabelsSet, PlanSwitched, Raised, Spec, Subscribed,
    SubscriptionImported, UsageStarted,
};

/// What an event's subscription has become.
#[derive(Debug, Clone, Copy)]
pub enum Milestone<'a> {
    Started {
        billing: Billing,
        spec: &'a Spec,
        labels: &'a Labels,
    },
    /// A term has another plan or quantity. A meter's records each say their own.
    Changed(&'a Spec),
    Labelled(&'a Labels),
    Ended,
}

pub(crate) fn none<T>(_: &T) -> Option<Milestone<'_>> {
    None
}

pub(crate) fn bought(event: &Subscribed) -> Option<Milestone<'_>> {
    Some(Milestone::Started { billing: event.billing, spec: &event.spec, labels: &event.labels })
}

pub(crate) fn imported(event: &SubscriptionImported) -> Option<Milestone<'_>> {
    Some(Milestone::Started { billing: event.billing, spec: &event.spec, labels: &event.labels })
}

pub(crate) fn switched(event: &PlanSwitched) -> Option<Milestone<'_>> {
    Some(Milestone::Changed(&event.spec))
}

pub(crate) fn metered(event: &UsageStarted) -> Option<Milestone<'_>> {
    let UsageStarted { rate, labels, .. } = event;
    Some(Milestone::Started { billing: Billing::Usage, spec: &rate.spec, labels })
}

pub(crate) fn raised(event: &Raised) -> Option<Milestone<'_>> {
    Some(Milestone::Changed(&event.change.spec))
}

pub(crate) fn lowered(event: &Downgraded) -> Option<Milestone<'_>> {
    Some(Milestone::Changed(&event.change.spec))
}

pub(crate) fn labelled(event: &LabelsSet) -> Option<Milestone<'_>> {
    Some(Milestone::Labelled(&event.labels))
}

pub(crate) fn ended<T>(_: &T) -> Option<Milestone<'_>> {
    Some(Milestone::Ended)
}
