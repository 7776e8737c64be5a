//! A subscription's paid time, as blocks.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use rust_decimal::Decimal;

use crate::calendar::{self, iso, last_day_before, midnight, midnight_after, months_on};
use crate::money::sum;
use crate::{
    Applied, Billing, Broken, Code, Counts, CouponUse, Days, DiscountKind, Exact, Head, Mode,
    Moment, Name, PackageGrant, Payment, Quotas, Renewal, Spec, Spread, Subscription, Switch, Term,
    Time, Wall, counts_as_spend,
};

/// The day of the month that terms return to after a shorter month.
#[derive(
    Debug, Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "snake_case")]
pub enum Anchor {
    /// Terms run through this day; 31 is the last.
    Through(u32),
    /// Terms end the day before it, as support plans do.
    Before(u32),
}

impl Anchor {
    /// The end of a term that follows one ending at `end`.
    pub(super) fn end_after(self, end: Wall, term: Term) -> Wall {
        let months = term.months() as i32;
        match self {
            Self::Through(day) => midnight_after(months_on(last_day_before(end), months, day)),
            Self::Before(day) => midnight(months_on(end.date(), months, day)),
        }
    }
}

stored! {
    /// What a purchase or a renewal buys. Its list price is `monthly` × `months`.
    #[schemars(rename = "PaidPeriod")]
    Period {
        #[serde(with = "iso")]
        #[schemars(with = "Wall")]
        from: Wall,
        #[serde(with = "iso")]
        #[schemars(with = "Wall")]
        until: Wall,
        term: Term,
        monthly: Exact,
        months: Exact,
        anchor: Anchor,
        quotas: Counts = default,
        package: Option<PackageGrant> = default,
    }
}

state! {
    /// A span, the cash paid for it, and its list price per month.
    Block {
        #[serde(with = "iso")]
        from: Wall,
        #[serde(with = "iso")]
        until: Wall,
        cash: Decimal,
        monthly: Exact,
        term: Term,
        /// Set if a change made this block out of others.
        merged: Option<Merged> = default,
        /// What giving the block back must restore.
        coupon: Option<CouponUse> = default,
        anchor_before: Option<Anchor> = default,
        quotas: Counts = default,
    }

    #[derive(Copy)]
    Merged {
        /// When the first of the merged blocks started, for the handling fee.
        #[serde(with = "iso")]
        since: NaiveDate,
        by_the_year: bool,
    }

    Tenure {
        /// The midnight after expiry.
        #[serde(with = "iso")]
        until: Wall,
        expires_at: Time,
        anchor: Anchor,
        /// The term of the first purchase.
        term: Term,
        blocks: Vec<Block> = default,
        /// Cash paid less refunds, which no refund may exceed.
        refundable: Decimal,
        reward: bool = default,
        /// Whether it has ever been changed or renewed.
        altered: bool = default,
        /// When the last upgrade or expansion counted from.
        raised_from: Option<Wall> = default,
        renewal: Renewal = default,
        attempt_at: Option<Time> = default,
        /// Why the last attempt failed, if there will be another.
        failure: Option<Code> = default,
        remind_at: Option<Time> = default,
        /// The spend still to come from its orders, which an unsubscription takes back.
        spreads: Vec<Spread> = default,
        promotions: Vec<Name> = default,
        quotas: Quotas = default,
        /// List prices per unit that take the place of the catalog's.
        own_prices: BTreeMap<Term, Decimal> = default,
        /// Whether auto-renewal buys `term` itself, and not one month or year.
        renews_as_bought: bool = default,
        /// If it is a package, the counted plan whose units it gives.
        package_of: Option<Name> = default,
        trial_until: Option<Wall> = default,
        /// What auto-renewal is to buy in place of what it has.
        wanted: Option<Spec> = default,
        switch: Option<Switch> = default,
    }
}

impl Period {
    pub fn days(&self) -> Days {
        Days::of(self.from, self.until)
    }
}

impl Block {
    fn new(period: &Period, cash: Decimal) -> Self {
        Self {
            from: period.from,
            until: period.until,
            cash,
            monthly: period.monthly.clone(),
            term: period.term,
            merged: None,
            coupon: None,
            anchor_before: None,
            quotas: period.quotas.clone(),
        }
    }

    pub(super) fn is_by_the_year(&self) -> bool {
        self.merged.map_or(self.term.in_years(), |merged| merged.by_the_year)
    }

    pub(super) fn since(&self) -> NaiveDate {
        self.merged.map_or(self.from.date(), |merged| merged.since)
    }

    pub(super) fn has_started(&self, at: Time) -> bool {
        self.merged.is_some() || self.from <= at.wall()
    }

    /// How much of the block is ahead at `time`, and how long it is: in hours, or for a support
    /// plan in months.
    pub(super) fn ahead_and_whole(&self, time: Wall, billing: Billing) -> (Exact, Exact) {
        let length = |from| match billing {
            Billing::Support => calendar::months(from, self.until),
            Billing::Prepaid | Billing::Usage => calendar::hours(from, self.until).into(),
        };
        (length(time.max(self.from)), length(self.from))
    }

    pub(super) fn value_left(&self, time: Wall, billing: Billing) -> Exact {
        let (ahead, whole) = self.ahead_and_whole(time, billing);
        ahead / whole * self.cash
    }
}

impl Tenure {
    /// With the block of `period`, which cost `cash`.
    pub(super) fn new(period: &Period, expires_at: Time, cash: Decimal, auto_renew: bool) -> Self {
        let mode = if auto_renew { Mode::Auto } else { Mode::Manual };
        Self {
            until: period.until,
            expires_at,
            anchor: period.anchor,
            term: period.term,
            blocks: vec![Block::new(period, cash)],
            refundable: Decimal::ZERO,
            reward: false,
            altered: false,
            raised_from: None,
            renewal: Renewal { mode, ..Renewal::default() },
            attempt_at: None,
            failure: None,
            remind_at: None,
            spreads: Vec::new(),
            promotions: Vec::new(),
            quotas: Quotas { granted: period.quotas.clone(), ..Quotas::default() },
            own_prices: BTreeMap::new(),
            renews_as_bought: period.package.is_some(),
            package_of: period.package.as_ref().map(|grant| grant.plan.clone()),
            trial_until: None,
            wanted: None,
            switch: None,
        }
    }

    /// Whether all its time is a trial.
    pub fn is_only_a_trial(&self) -> bool {
        self.trial_until == Some(self.until)
    }

    /// The blocks that are not over at `at`.
    pub(super) fn blocks_ahead(&self, at: Time) -> &[Block] {
        &self.blocks[self.blocks.partition_point(|block| block.until <= at.wall())..]
    }

    /// What was bought before renews, even if the plan no longer sells it.
    pub(super) fn has_bought(&self, term: Term) -> bool {
        self.term == term
            || self.own_prices.contains_key(&term)
            || self.blocks.last().is_some_and(|block| block.term == term)
    }

    pub(super) fn add_block(&mut self, period: &Period, payment: &Payment, at: Time) {
        let block = Block { coupon: payment.coupon.clone(), ..Block::new(period, payment.cash()) };
        self.push(block, period.anchor, at);
        self.quotas.grant(&period.quotas);
        self.note_payment(payment);
    }

    /// A block with no cash, otherwise like the last. After a trial it lengthens the trial.
    pub(crate) fn add_free_block(
        &mut self,
        until: Wall,
        anchor: Anchor,
        at: Time,
    ) -> Result<(), Broken> {
        let last = self.blocks.last().ok_or(Broken::NO_TENURE)?;
        let by_the_year = last.is_by_the_year() && !last.term.in_years();
        let period = Period {
            from: self.until,
            until,
            term: if by_the_year { Term::YEAR } else { last.term },
            monthly: last.monthly.clone(),
            months: Exact::ZERO,
            anchor,
            quotas: Counts::new(),
            package: None,
        };
        if self.is_only_a_trial() {
            self.trial_until = Some(until);
        }
        self.push(Block::new(&period, Decimal::ZERO), anchor, at);
        Ok(())
    }

    fn push(&mut self, block: Block, anchor: Anchor, at: Time) {
        self.blocks.retain(|block| block.until > at.wall());
        let anchor_before = Some(self.anchor).filter(|before| *before != anchor);
        (self.until, self.anchor) = (block.until, anchor);
        // Most have one or two, and a cache holds thousands of subscriptions.
        self.blocks.reserve_exact(1);
        self.blocks.push(Block { anchor_before, ..block });
    }

    pub(super) fn note_payment(&mut self, payment: &Payment) {
        self.refundable = sum([self.refundable, payment.cash()]);
        if let Some(Applied { id, kind: DiscountKind::Promotional, .. }) = &payment.discount {
            self.promotions.retain(|used| used != id);
            self.promotions.push(id.clone());
        }
    }

    pub(super) fn note_refund(&mut self, refunded: Decimal) {
        self.refundable = sum([self.refundable, -refunded]);
    }

    /// Drops what an ended subscription no longer needs.
    pub(crate) fn close(&mut self) {
        self.blocks.clear();
        self.spreads.clear();
        self.attempt_at = None;
        self.failure = None;
        self.wanted = None;
        self.switch = None;
        self.remind_at = None;
    }
}

impl Subscription {
    /// Books an order's days: as the account's spend, and as days on a support plan.
    pub(super) fn book_days(&mut self, head: &mut Head, days: Days, list: &Exact, when: Moment) {
        let Some(tenure) = self.tenure.as_mut().filter(|_| days.count() > 0) else { return };
        let spec = tenure.switch.as_ref().map_or(&self.spec, |switch| &switch.spec);
        if self.billing == Billing::Support {
            head.support.cover(&spec.plan, days, head.zone);
        }
        if !counts_as_spend(&spec.category) {
            return;
        }
        let spread = Spread { days, per_day: list / days.count() };
        head.add_spend(spread.clone(), when);

        // Only the days to come can be taken back, so spreads that differ in their past are one.
        let mut spreads: Vec<Spread> = Vec::with_capacity(tenure.spreads.len() + 1);
        for mut spread in tenure.spreads.drain(..).chain([spread]) {
            spread.days.first = spread.days.first.max(when.at.date());
            match spreads.iter_mut().find(|other| other.days == spread.days) {
                Some(same) => same.per_day += spread.per_day,
                None if spread.days.count() > 0 => spreads.push(spread),
                None => {}
            }
        }
        tenure.spreads = spreads;
    }

    /// Undoes [`Self::book_days`] for `first` and all later days.
    pub(super) fn unbook_from(&mut self, head: &mut Head, first: NaiveDate, when: Moment) {
        if self.billing == Billing::Support {
            head.support.uncover_from(first);
        }
        let Some(tenure) = &mut self.tenure else { return };
        for spread in tenure.spreads.extract_if(.., |spread| spread.days.last >= first) {
            let days = Days { first: first.max(spread.days.first), ..spread.days };
            head.add_spend(Spread { days, per_day: -spread.per_day }, when);
        }
    }
}
