//! Buying, renewing, changing and ending prepaid terms and support plans.

use subledger_domain::{Billing, Status, Subscription};

use super::{TERMS, Wisher, on};
use crate::history::Line;
use crate::history::market::{MACHINES, PREPAID, SUPPORT};

impl Wisher<'_> {
    pub(super) fn subscribe(&self) -> Option<Line> {
        let line = self.purchase(self.dice.pick(PREPAID));
        let line = line.with("quantity", self.dice.maybe(40, || self.quantity()));
        Some(self.labelled(line.with("reward", self.dice.maybe(5, || true))))
    }

    pub(super) fn subscribe_to_support(&self) -> Option<Line> {
        (self.head.support.subscription.is_none() || self.dice.chance(5))
            .then(|| self.purchase(self.dice.pick(SUPPORT)))
    }

    fn purchase(&self, plan: &str) -> Line {
        let line =
            Line::new("subscribe").with("subscription", self.fresh("sub")).with("plan", plan);
        let line = line.with("term", self.dice.pick(TERMS));
        self.ordered(line.with("auto_renew", self.dice.maybe(25, || true)))
    }

    pub(super) fn renew(&self) -> Option<Line> {
        let it = self.subscription(|it| it.tenure.is_some() && !it.status.has_ended())?;
        let day = self.dice.maybe(25, || self.dice.between(1..=32));
        let line = on("renew", it).with("term", self.dice.pick(TERMS));
        Some(self.ordered(match day {
            Some(29..) => line.with("until_day", "last"),
            day => line.with("until_day", day),
        }))
    }

    pub(super) fn change(&self) -> Option<Line> {
        let it = self.subscription(is_paid_and_running)?;
        let family = match it.billing {
            Billing::Support => SUPPORT,
            _ if it.spec.plan.as_str().starts_with("vm.") && self.dice.chance(70) => MACHINES,
            _ => return Some(self.change_quantity(it)),
        };
        let rank =
            |plan: &str| [20, 45, 110, 70][family.iter().position(|it| *it == plan).unwrap_or(0)];
        let plan = self.dice.pick(family);
        match rank(plan).cmp(&rank(it.spec.plan.as_str())) {
            std::cmp::Ordering::Less => Some(on("downgrade", it).with("plan", plan)),
            std::cmp::Ordering::Equal => None,
            std::cmp::Ordering::Greater => Some(self.ordered(on("upgrade", it).with("plan", plan))),
        }
    }

    fn change_quantity(&self, it: &Subscription) -> Line {
        let quantity = self.quantity();
        let line = if quantity < it.spec.quantity {
            on("downgrade", it)
        } else {
            self.ordered(on(self.dice.pick(&["expand", "expand", "upgrade"]), it))
        };
        line.with("quantity", quantity)
    }

    pub(super) fn unsubscribe(&self) -> Option<Line> {
        let it = self.subscription(is_paid_and_running)?;
        let is_renewed = it.tenure.as_ref().is_some_and(|tenure| tenure.blocks.len() > 1);
        let scope = self.dice.maybe(if is_renewed { 60 } else { 3 }, || "renewals");
        Some(on("unsubscribe", it).with("scope", scope))
    }

    pub(super) fn release(&self) -> Option<Line> {
        let has_lapsed = |it: &Subscription| matches!(it.status, Status::Expired | Status::Frozen);
        Some(on("release", self.subscription(has_lapsed)?))
    }

    pub(super) fn set_renewal(&self) -> Option<Line> {
        let (dice, it) = (self.dice, self.subscription(is_paid_and_running)?);
        let mode = dice.pick(&["auto", "auto", "auto", "manual", "none", "pay_per_use"]);
        let often = if mode == "auto" && it.billing == Billing::Prepaid { 40 } else { 2 };
        let line = (on("set_renewal", it).with("mode", mode))
            .with("term", dice.maybe(often, || dice.pick(TERMS)))
            .with("times", dice.maybe(often, || dice.between(1..=3)))
            .with("days_before", dice.maybe(often, || dice.between(1..=27)));
        Some(line)
    }
}

fn is_paid_and_running(it: &Subscription) -> bool {
    it.tenure.is_some() && it.status == Status::Running
}
