//! One customer's events as entries.

use chrono::{DateTime, NaiveDate, Utc};
use rust_decimal::Decimal;
use subledger_domain::calendar::days_on;
use subledger_domain::*;

use super::deferred::{Deferral, Deferred};
use super::entry::Heading::*;
use super::entry::{Cause, Entry, Heading, Postings, sides_of};

/// How often prepaid days get an entry. Both give the same sums for each month.
#[derive(Debug, Clone, Copy)]
pub(super) enum Grain {
    Day,
    Month,
}

/// Where the books end.
#[derive(Debug, Clone, Copy)]
pub(super) enum End {
    /// With every event, and the days that have ended on the customer's clock.
    Now(DateTime<Utc>),
    /// With the events and the revenue of this day.
    Through(NaiveDate),
}

/// The fold of one customer's log. It holds only the orders that are still being earned.
#[derive(Debug)]
pub(super) struct Books {
    customer: Name,
    currency: Currency,
    zone: Zone,
    clock: Clock,
    grain: Grain,
    end: End,
    /// The first day whose revenue is not recognised yet. It never goes back, though clocks do.
    today: NaiveDate,
    /// The balance by the postings.
    posted: Decimal,
    /// The balance by the latest event.
    stated: Decimal,
    deferred: Deferred,
    /// The support plan, of which an account has one at a time.
    support: Option<Name>,
}

impl Books {
    /// Starts from an account's first event, unless that is after the end.
    pub(super) fn open(
        first: &Record,
        grain: Grain,
        end: End,
        out: &mut impl FnMut(Entry),
    ) -> Result<Option<Self>, String> {
        let Event::AccountOpened(AccountOpened { currency, zone, clock, .. }) = first.event else {
            return Err("the account has not been opened".into());
        };
        let books = Self {
            customer: first.account.clone(),
            currency,
            zone,
            clock,
            grain,
            end,
            today: first.at.date(),
            posted: Decimal::ZERO,
            stated: first.balance,
            deferred: Deferred::default(),
            support: None,
        };
        let books = Some(books).filter(|books| books.covers(first));
        Ok(books.inspect(|it| out(it.entry(it.today, Cause::Opening, Postings::default()))))
    }

    fn covers(&self, record: &Record) -> bool {
        match self.end {
            End::Now(_) => true,
            End::Through(last) => record.at.date().max(self.today) <= last,
        }
    }

    /// Posts the next event, after the days before it. Gives false if it is after the end.
    pub(super) fn post(&mut self, record: &Record, out: &mut impl FnMut(Entry)) -> bool {
        if !self.covers(record) {
            return false;
        }
        self.recognise_before(record.at.date(), out);
        let mut postings = self.postings_of(&record.event);
        self.split_balance(&mut postings);
        self.stated = record.balance;
        if !postings.0.is_empty() {
            let (kind, subscription) = (record.event.kind(), record.event.subscription().cloned());
            let cause = Cause::Event { seq: record.seq, kind, subscription };
            out(self.entry(self.today, cause, postings));
        }
        true
    }

    pub(super) fn close(mut self, out: &mut impl FnMut(Entry)) {
        let (first_open_day, date) = match (self.end, self.clock) {
            (End::Through(last), _) => (days_on(last, 1), last),
            (End::Now(_), Clock::Manual) => (self.today, self.today),
            (End::Now(now), Clock::Real) => {
                let today = self.zone.at(now).date().max(self.today);
                (today, today)
            }
        };
        self.recognise_before(first_open_day, out);
        out(self.entry(date, Cause::Closing, Postings::default()));
    }

    fn recognise_before(&mut self, day: NaiveDate, out: &mut impl FnMut(Entry)) {
        while self.today < day && !self.deferred.is_empty() {
            let through = match self.grain {
                Grain::Day => self.today,
                Grain::Month => Days::month_of(self.today).last.min(days_on(day, -1)),
            };
            let postings = self.deferred.recognise_through(through, self.currency);
            if !postings.0.is_empty() {
                out(self.entry(through, Cause::Recognition, postings));
            }
            self.today = days_on(through, 1);
        }
        self.today = self.today.max(day);
    }

    fn entry(&self, date: NaiveDate, cause: Cause, postings: Postings) -> Entry {
        let (customer, currency) = (self.customer.clone(), self.currency);
        Entry { customer, currency, date, cause, postings, balance: self.stated }
    }

    /// A balance below zero is a receivable, so a posting that crosses zero becomes two.
    fn split_balance(&mut self, postings: &mut Postings) {
        let before = self.posted;
        self.posted = before.saturating_sub(postings.take(CustomerBalances));
        for ((heading, was), (_, is)) in sides_of(before).into_iter().zip(sides_of(self.posted)) {
            postings.debit(heading, is.saturating_sub(was));
        }
    }

    fn postings_of(&mut self, event: &Event) -> Postings {
        let mut postings = Postings::default();
        let Totals { charged, refunded, .. } = event.totals();
        postings.post(Refunds, CustomerBalances, refunded);
        if let Some(payment) = event.payment() {
            let payer = if payment.pay == Pay::External { Cash } else { CustomerBalances };
            postings.post(payer, DeferredRevenue, payment.cash());
            postings.post(Coupons, DeferredRevenue, payment.coupon_used());
        }
        match event {
            Event::ToppedUp(it) => postings.post(Cash, CustomerBalances, it.amount),
            Event::Withdrawn(it) => postings.post(CustomerBalances, Cash, it.amount),
            Event::AddonBought(_) | Event::SupportMonthClosed(_) => {
                postings.post(CustomerBalances, SupportRevenue, charged);
            }
            _ if event.usage().is_some() => postings.post(CustomerBalances, UsageRevenue, charged),
            Event::WentLive(_) => self.clock = Clock::Real,
            Event::Subscribed(it) => {
                if it.billing == Billing::Support {
                    self.support = Some(it.subscription.clone());
                }
                let deferral = self.deferral(&it.subscription, it.period.days(), charged);
                self.deferred.add(&it.subscription, deferral);
            }
            Event::Renewed(it) => {
                let deferral = self.deferral(&it.subscription, it.period.days(), charged);
                self.deferred.add(&it.subscription, deferral.of_renewal());
            }
            Event::Upgraded(it) | Event::Expanded(it) => {
                let unearned = self.deferred.take_all(&it.subscription);
                self.defer_anew(&it.subscription, &it.change, unearned.saturating_add(charged));
            }
            Event::Downgraded(it) => {
                let unearned = self.deferred.take_all(&it.subscription);
                let unused = refunded.min(unearned);
                postings.post(DeferredRevenue, UnusedTime, unused);
                self.defer_anew(&it.subscription, &it.change, unearned.saturating_sub(unused));
            }
            Event::Unsubscribed(it) => {
                let unearned = self.deferred.take_all(&it.subscription);
                postings.post(DeferredRevenue, UnusedTime, unearned);
                postings.post(UnusedTime, HandlingFees, it.handling_fee);
                return_coupons(&it.coupons, &mut postings);
            }
            Event::RenewalsReturned(it) => {
                let unearned = self.deferred.take_renewals(&it.subscription, it.until.date());
                postings.post(DeferredRevenue, UnusedTime, unearned);
                return_coupons(&it.coupons, &mut postings);
            }
            _ => {}
        }
        postings
    }

    fn deferral(&self, subscription: &Name, days: Days, amount: Decimal) -> Deferral {
        let is_support = self.support.as_ref() == Some(subscription);
        let revenue: Heading = if is_support { SupportRevenue } else { PrepaidRevenue };
        Deferral::new(days, amount, revenue)
    }

    /// A change makes one block of all paid time, so all that is unearned is spread over it anew.
    fn defer_anew(&mut self, subscription: &Name, change: &Change, amount: Decimal) {
        let days = Days { first: self.today, last: change.days().last };
        self.deferred.add(subscription, self.deferral(subscription, days, amount));
    }
}

fn return_coupons(coupons: &[CouponUse], postings: &mut Postings) {
    coupons.iter().for_each(|coupon| postings.post(UnusedTime, Coupons, coupon.amount));
}
