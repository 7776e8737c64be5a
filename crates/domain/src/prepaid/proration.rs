//! The working of a change: from when, for how long, and at which prices.

use rust_decimal::Decimal;

use crate::calendar::{self, hours_on, iso, midnight, midnight_after, top_of_hour};
use crate::context::{Context, within_limit};
use crate::money::FINE_PLACES;
use crate::{
    Billing, Block, Broken, Counts, Days, Exact, Head, Merged, Mode, Moment, Plan, Proration,
    Refusal, Rounding, Rules, Spec, Subscription, Tenure, Term, Time, Wall,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Upgrade,
    Expand,
    Downgrade,
}

stored! {
    /// Prices are per year if `in_years`, else per month.
    #[schemars(rename = "PlanChange")]
    Change {
        spec: Spec,
        #[serde(with = "iso")]
        #[schemars(with = "Wall")]
        from: Wall,
        #[serde(with = "iso")]
        #[schemars(with = "Wall")]
        until: Wall,
        in_years: bool = default,
        /// R, the time from `from` to `until`.
        remaining: Exact,
        /// The term that picks the new price and the discount.
        term: Term,
        old_price: Exact,
        new_price: Exact,
        /// What the blocks are still worth at `from`.
        value_left: Exact,
        /// For an expansion, the old units' price as they were bought, where it is not `old_price`.
        kept_price: Option<Exact> = default,
        /// The new plan has no hourly price, so the mode `pay_per_use` becomes `manual`.
        ends_pay_per_use: bool = default,
    }
}

/// A change that has been found to be allowed.
pub(super) struct Proposal<'a> {
    pub subscription: &'a Subscription,
    pub tenure: &'a Tenure,
    pub direction: Direction,
    pub old_plan: &'a Plan,
    pub new_plan: &'a Plan,
    pub spec: Spec,
}

impl Proposal<'_> {
    pub fn price(&self, cx: &Context) -> Result<Change, Refusal> {
        let billing = self.subscription.billing;
        let blocks = self.tenure.blocks_ahead(cx.at);
        let (from, until) = (self.counts_from(cx.at, blocks), self.tenure.until);

        let in_years = billing == Billing::Prepaid && blocks.iter().any(Block::is_by_the_year);
        let exact = measure(from, until, in_years);
        let places = self.new_plan.proration_places.or(self.old_plan.proration_places);
        let remaining = places.map_or(exact.clone(), |n| exact.cut(n, Rounding::HalfUp).into());

        let term = match (blocks.first(), self.direction) {
            (Some(running), _) if billing == Billing::Support => running.term,
            (_, Direction::Downgrade) => Term::nearest(remaining.floor(), in_years),
            _ => Term::nearest(remaining.ceil(), in_years),
        };
        let months_per_unit = if in_years { 12 } else { 1 };
        let per_unit = |term_price: Exact| term_price / term.months() * months_per_unit;
        let old_price = if self.direction == Direction::Expand {
            per_unit(self.term_price(term, self.subscription.spec.quantity))
        } else {
            price_as_bought(blocks, from, in_years)
        };
        let new_price = per_unit(within_limit(self.term_price(term, self.spec.quantity))?);
        let value_left = blocks.iter().map(|block| block.value_left(from, billing)).sum();
        let spec = self.spec.clone();
        let mut change = Change {
            spec,
            from,
            until,
            in_years,
            remaining,
            term,
            old_price,
            new_price,
            value_left,
            kept_price: None,
            ends_pay_per_use: false,
        };
        change.note_effects(cx, self.tenure, self.direction == Direction::Expand);
        Ok(change)
    }

    /// The new plan's price. A proposal is made only for a plan that has one.
    pub fn term_price(&self, term: Term, quantity: Decimal) -> Exact {
        self.new_plan.price(term, quantity).unwrap_or_default()
    }

    fn counts_from(&self, at: Time, blocks: &[Block]) -> Wall {
        let is_support = self.subscription.billing == Billing::Support;
        let by_the_day =
            [self.old_plan, self.new_plan].iter().any(|it| it.proration == Proration::Day);
        let goes_down = self.direction == Direction::Downgrade;
        let earliest = if is_support {
            midnight(at.date())
        } else if by_the_day || at.date() == self.subscription.started_at.date() {
            midnight_after(at.date())
        } else {
            hours_on(top_of_hour(at.wall()), if goes_down { 0 } else { 1 })
        };
        // Going up and straight down again pays for at least one hour, or day.
        let wait_hours = if is_support || by_the_day { 24 } else { 1 };
        let after_raise =
            self.tenure.raised_from.filter(|_| goes_down).map(|it| hours_on(it, wait_hours));
        let bounds = after_raise.into_iter().chain(blocks.first().map(|block| block.from));
        bounds.fold(earliest, Wall::max).min(self.tenure.until)
    }
}

fn measure(from: Wall, until: Wall, in_years: bool) -> Exact {
    if in_years { calendar::years(from, until) } else { calendar::months(from, until) }
}

/// The blocks' list price a year or a month, weighted by their shares of the time after `from`.
fn price_as_bought(blocks: &[Block], from: Wall, in_years: bool) -> Exact {
    let weighted = |it: &Block| measure(from.max(it.from), it.until, in_years) * &it.monthly;
    let whole = blocks.last().map_or(Exact::ZERO, |last| measure(from, last.until, in_years));
    blocks.iter().map(weighted).sum::<Exact>() / whole * if in_years { 12 } else { 1 }
}

impl Change {
    /// Sets what is no part of its price, and so is decided when it is carried out.
    pub(crate) fn note_effects(&mut self, cx: &Context, tenure: &Tenure, is_expansion: bool) {
        if cx.rules < Rules::V2 {
            return;
        }
        let as_bought = || price_as_bought(tenure.blocks_ahead(cx.at), self.from, self.in_years);
        self.kept_price = (is_expansion && !self.remaining.is_zero())
            .then(as_bought)
            .filter(|price| *price != self.old_price);
        self.ends_pay_per_use = tenure.renewal.mode == Mode::PayPerUse
            && cx.hourly_price(&self.spec.plan, cx.at).is_none();
    }

    /// The list price of the block that it leaves.
    pub fn price_afterwards(&self) -> Exact {
        match &self.kept_price {
            Some(kept) => kept + &self.new_price - &self.old_price,
            None => self.new_price.clone(),
        }
    }

    /// (new price − old price) × R, which may be negative.
    pub fn difference(&self) -> Exact {
        (&self.new_price - &self.old_price) * &self.remaining
    }

    pub fn days(&self) -> Days {
        Days::of(self.from, self.until)
    }

    /// Makes the blocks that are not over into one, whose cash grows or shrinks by `cash`.
    pub(super) fn evolve(
        &self,
        it: &mut Subscription,
        head: &mut Head,
        cash: Decimal,
        when: Moment,
    ) -> Result<(), Broken> {
        let tenure = it.tenure.as_mut().ok_or(Broken::NO_TENURE)?;
        let first = tenure.blocks_ahead(when.at).first().ok_or(Broken::NO_TENURE)?;
        tenure.blocks = vec![Block {
            from: self.from,
            until: self.until,
            cash: (&self.value_left + cash).not_below_zero().cut(FINE_PLACES, Rounding::Truncate),
            monthly: self.price_afterwards() / if self.in_years { 12 } else { 1 },
            term: first.term,
            merged: Some(Merged { since: first.since(), by_the_year: self.in_years }),
            coupon: None,
            anchor_before: None,
            quotas: Counts::new(),
        }];
        tenure.altered = true;
        if self.ends_pay_per_use {
            tenure.renewal.mode = Mode::Manual;
        }
        tenure.wanted = None;
        it.set_spec(&self.spec);
        it.book_days(head, self.days(), &self.difference(), when);
        if it.billing == Billing::Support {
            head.support.count_change(when.at);
        }
        Ok(())
    }
}
