//! Buying, renewing, changing and ending prepaid terms and support plans.

use chrono::Datelike;
use subledger_domain::calendar::days_on;
use subledger_domain::{Billing, Status, Subscription};

use super::{TERMS, Wisher, on};
use crate::history::Line;
use crate::history::market::{MACHINES, PREPAID, SUPPORT, TRIED};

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
        let line = self.respecified(on("renew", it).with("term", self.dice.pick(TERMS)), it);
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
        Some(if mode == "auto" { self.respecified(line, it) } else { line })
    }

    /// Now and then asks a renewal for another plan or quantity.
    fn respecified(&self, line: Line, it: &Subscription) -> Line {
        let plan = |family| self.newer(35, || self.dice.pick(family));
        if it.billing == Billing::Support {
            return line.with("plan", plan(SUPPORT));
        }
        let is_machine = it.spec.plan.as_str().starts_with("vm.");
        line.with("plan", plan(MACHINES).filter(|_| is_machine))
            .with("quantity", self.newer(20, || self.quantity()))
    }

    pub(super) fn start_trial(&self) -> Option<Line> {
        let line = (Line::new("subscribe").with("subscription", self.fresh("trial")))
            .with("plan", self.dice.pick(TRIED))
            .with("term", self.dice.pick(TERMS));
        Some(line.with("trial", true).with("auto_renew", self.dice.chance(50)))
    }

    pub(super) fn import(&self) -> Option<Line> {
        let dice = self.dice;
        let is_support = self.head.support.subscription.is_none() && dice.chance(30);
        let day = |days| days_on(self.at.date(), dice.between(days));
        let expires = day(if dice.chance(30) { -20..=0 } else { 0..=27 });
        let line = (Line::new("import_subscription").with("subscription", self.fresh("old")))
            .with("plan", dice.pick(if is_support { SUPPORT } else { PREPAID }))
            .with("term", dice.pick(TERMS))
            .with("expires", expires)
            .with("paid", if dice.chance(15) { 0.into() } else { self.amount(900) })
            .with("quantity", dice.maybe(40, || self.quantity()).filter(|_| !is_support))
            .with("starts", dice.maybe(30, || day(-400..=-20)))
            .with("renewal_day", dice.maybe(30, || dice.between(expires.day().into()..=31)))
            .with("auto_renew", dice.chance(50))
            .with("price", dice.maybe(40, || dice.decimal(150, 3)));
        Some(self.labelled(line))
    }
}

fn is_paid_and_running(it: &Subscription) -> bool {
    it.tenure.is_some() && it.status == Status::Running
}
