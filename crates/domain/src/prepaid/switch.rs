//! Another plan or quantity from a renewal on.

use rust_decimal::Decimal;

use crate::context::Context;
use crate::{Account, Broken, Event, Name, Plan, Refusal, Spec, Subscription, Tenure, Time};

stored! {
    /// The renewal that bought another specification has started.
    PlanSwitched { subscription: Name, spec: Spec }
}

state! {
    /// A specification that is bought, and takes effect when its block starts.
    Switch { spec: Spec, at: Time }
}

impl Spec {
    pub(super) fn is_like(&self, other: &Self) -> bool {
        (&self.plan, self.quantity) == (&other.plan, other.quantity)
    }

    /// A subscription moves only within its family, and among plans that are sold alike.
    pub(super) fn require_kin(
        &self,
        plan: &Plan,
        old: &Self,
        old_plan: &Plan,
    ) -> Result<(), Refusal> {
        let family = old_plan.family_of(&old.plan);
        if plan.family_of(&self.plan) != family {
            refuse!(WrongDirection, "`plan`: {} is not of the family {family}", self.plan);
        }
        let sold_as =
            |plan: &Plan| (plan.support.is_some(), plan.prepaid.is_empty(), plan.package.is_some());
        if sold_as(plan) != sold_as(old_plan) {
            refuse!(
                WrongDirection,
                "`plan`: {} is not sold the way that {} is",
                self.plan,
                old.plan
            );
        }
        Ok(())
    }
}

impl Tenure {
    /// When it switches its specification, or else expires.
    pub(crate) fn next_turn(&self) -> Time {
        self.switch.as_ref().map_or(self.expires_at.next_second(), |switch| switch.at)
    }

    pub(super) fn require_no_switch(&self) -> Result<(), Refusal> {
        match &self.switch {
            Some(Switch { spec, at }) => refuse!(
                WrongStatus,
                "a renewal switches it to {spec} at {at}; wait for that, or give the renewal back"
            ),
            None => Ok(()),
        }
    }
}

impl Subscription {
    /// What it has once all that is bought has started, and so what a renewal buys by default.
    pub fn last_spec(&self) -> &Spec {
        self.tenure.as_ref().and_then(|it| it.switch.as_ref()).map_or(&self.spec, |it| &it.spec)
    }

    /// What a command's `plan` and `quantity` ask a renewal for, unless that is what it buys anyway.
    pub(super) fn other_spec(
        &self,
        cx: &Context,
        plan: Option<&Name>,
        quantity: Option<Decimal>,
    ) -> Result<Option<Spec>, Refusal> {
        let (old, Some(tenure)) = (self.last_spec(), &self.tenure) else { return Ok(None) };
        if plan.is_none_or(|it| *it == old.plan) && quantity.is_none_or(|it| it == old.quantity) {
            return Ok(None);
        }
        tenure.require_no_package("other plan or quantity")?;
        tenure.require_no_switch()?;
        let (spec, old_plan, new_plan) = cx.spec_after(old, plan, quantity)?;
        spec.require_kin(new_plan, old, old_plan).map(|()| Some(spec))
    }

    pub(crate) fn switch_plan(&self) -> Option<Event> {
        let spec = self.tenure.as_ref()?.switch.as_ref()?.spec.clone();
        Some(Event::PlanSwitched(PlanSwitched { subscription: self.id.clone(), spec }))
    }

    /// Its own prices go with its plan.
    pub(super) fn set_spec(&mut self, spec: &Spec) {
        if let Some(tenure) = self.tenure.as_mut().filter(|_| spec.plan != self.spec.plan) {
            tenure.own_prices.clear();
        }
        self.spec = spec.clone();
    }
}

impl<'a> Context<'a> {
    /// What a command makes of `old`, with the old plan and the new.
    pub(super) fn spec_after(
        &self,
        old: &Spec,
        plan: Option<&Name>,
        quantity: Option<Decimal>,
    ) -> Result<(Spec, &'a Plan, &'a Plan), Refusal> {
        let old_plan = self.catalog.plan(&old.plan)?;
        let name = plan.unwrap_or(&old.plan);
        let new_plan =
            if *name == old.plan { old_plan } else { self.catalog.plan_on_sale(name)? };
        let of_one_kind = old_plan.support.is_some() == new_plan.support.is_some();
        let kept = if of_one_kind { old.quantity } else { Decimal::ONE };
        Ok((self.spec_on_sale((name, new_plan), quantity, kept)?, old_plan, new_plan))
    }
}

impl PlanSwitched {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, _| {
            it.tenure.as_mut().ok_or(Broken::NO_TENURE)?.switch = None;
            it.set_spec(&self.spec);
            Ok(())
        })
    }
}
