//! What a subscription is attached to, and how its costs are sorted.

use std::collections::BTreeMap;

use crate::context::{Context, Decision};
use crate::{Account, Broken, Event, Name, Status, Text, Time};

fields! {
    LabelFields {
        /// The project that its costs belong to. An empty text removes it.
        project: Option<Text>,
        /// The region that its costs belong to. An empty text removes it.
        region: Option<Text>,
        /// Up to 20 tags. They replace all earlier ones.
        tags: Option<BTreeMap<Name, Text>>,
    }

    /// Changes the cost labels that are given, from now on.
    SetLabels { subscription: Name, labels: LabelFields }

    /// Marks a subscription as in use, so that it cannot be ended by mistake.
    Bind {
        subscription: Name,
        /// What it is bound to.
        to: Name,
    }

    /// Undoes `bind`.
    Unbind { subscription: Name }
}

stored! {
    #[derive(Default, Eq, Hash, PartialOrd, Ord)]
    Labels {
        project: Option<Text> = default,
        region: Option<Text> = default,
        tags: BTreeMap<Name, Text> = default,
    }

    LabelsSet { subscription: Name, labels: Labels }
    Bound { subscription: Name, to: Name }
    Unbound { subscription: Name }
}

impl LabelFields {
    pub(crate) fn over(&self, old: &Labels) -> Labels {
        let pick = |new: &Option<Text>, old: &Option<Text>| {
            new.as_ref().or(old.as_ref()).filter(|text| !text.as_str().is_empty()).cloned()
        };
        Labels {
            project: pick(&self.project, &old.project),
            region: pick(&self.region, &old.region),
            tags: self.tags.as_ref().unwrap_or(&old.tags).clone(),
        }
    }
}

impl SetLabels {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let labels = self.labels.over(&cx.subscription(&self.subscription)?.labels);
        Ok(Event::LabelsSet(LabelsSet { subscription: self.subscription.clone(), labels }))
    }
}

impl LabelsSet {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, _| {
            it.labels = self.labels.clone();
            Ok(())
        })
    }
}

impl Bind {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { subscription, to } = self.clone();
        cx.subscription(&subscription)?
            .require_status("bind", &[Status::Running, Status::Overdue])?;
        Ok(Event::Bound(Bound { subscription, to }))
    }
}

impl Bound {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, _| {
            it.bound_to = Some(self.to.clone());
            Ok(())
        })
    }
}

impl Unbind {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let subscription = cx.subscription(&self.subscription)?.id.clone();
        Ok(Event::Unbound(Unbound { subscription }))
    }
}

impl Unbound {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, _| {
            it.bound_to = None;
            Ok(())
        })
    }
}
