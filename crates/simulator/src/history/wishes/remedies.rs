//! What the seller puts right.

use subledger_domain::{Billing, Subscription};

use super::{TERMS, Wisher};
use crate::history::Line;

/// How far back in the log it looks for something to reverse.
const RECENT_EVENTS: usize = 300;

impl Wisher<'_> {
    pub(super) fn adjust(&self) -> Option<Line> {
        let line = remedy(self.dice.pick(&["credit", "add_charge"]));
        let id = self.dice.maybe(50, || self.dice.any(&self.customer.subscriptions));
        Some(line.with("amount", self.amount(400)).with("subscription", id))
    }

    /// Mostly the latest that can be, so that some are reversed in several parts.
    pub(super) fn reverse(&self) -> Option<Line> {
        let (dice, careless) = (self.dice, self.dice.chance(5));
        let recent = self.log.iter().rev().take(RECENT_EVENTS).map(|it| &it.record);
        let mut fitting = recent.filter(|it| careless || it.event.is_reversible());
        let original = fitting.nth(dice.pick(&[0, 0, 1, 3]))?;
        let line = match original.command_id().filter(|_| dice.chance(60)) {
            Some(id) => remedy("reverse").with("of", id),
            None => remedy("reverse").with("seq", original.seq),
        };
        Some(line.with("amount", dice.maybe(60, || self.amount(60))))
    }

    pub(super) fn write_off(&self) -> Option<Line> {
        Some(remedy("write_off"))
    }

    pub(super) fn end_offer(&self) -> Option<Line> {
        Some(if self.dice.chance(50) {
            remedy("end_discount").with("discount", self.customer.discounts.last()?)
        } else {
            remedy("end_coupon").with("coupon", self.customer.coupons.last()?)
        })
    }

    pub(super) fn extend(&self) -> Option<Line> {
        let it = self.subscription(|it| is_renewable(it) && it.billing == Billing::Prepaid)?;
        let days = self.dice.between(1..=self.dice.pick(&[3, 30, 366]));
        Some(remedy("extend").with("subscription", &it.id).with("days", days))
    }

    pub(super) fn set_price(&self) -> Option<Line> {
        let line = remedy("set_price").with("subscription", &self.subscription(is_renewable)?.id);
        let price = self.dice.maybe(80, || self.dice.decimal(150, 3));
        Some(line.with("term", self.dice.pick(TERMS)).with("price", price))
    }

    /// It tries to close only an account that cannot be, so that the history can go on.
    pub(super) fn change_standing(&self) -> Option<Line> {
        let has_meters = self.head.running_meters > 0;
        Some(remedy(match self.head.suspended {
            true => "unsuspend_account",
            false if has_meters && self.dice.chance(40) => "close_account",
            false => "suspend_account",
        }))
    }
}

fn remedy(kind: &str) -> Line {
    Line::new(kind).with("reason", "ticket 12")
}

fn is_renewable(it: &Subscription) -> bool {
    it.tenure.is_some() && !it.status.has_ended()
}
