//! Which support plan covered which days.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use rust_decimal::Decimal;

use crate::calendar::{days_on, months_on};
use crate::context::Context;
use crate::{Days, Head, Name, PeriodCount, Refusal, Share, Time, Zone};

stored! {
    /// Days in a row on one plan.
    #[schemars(rename = "SupportStretch")]
    Stretch { plan: Name, days: Days }
}

state! {
    #[derive(Default)]
    Coverage {
        /// The account's one support plan, until it has ended.
        subscription: Option<Name> = default,
        /// The paid days of the months that a close still looks at, in order.
        stretches: Vec<Stretch> = default,
        next_close: Option<Time> = default,
        /// The incremental fee charged so far, by the month's first day.
        charged: BTreeMap<NaiveDate, Decimal> = default,
        changes: PeriodCount = default,
        shares: Vec<Share> = default,
    }
}

impl Coverage {
    /// A day belongs to the last plan that covered it.
    pub(crate) fn cover(&mut self, plan: &Name, days: Days, zone: Zone) {
        self.uncover_from(days.first);
        match self.stretches.last_mut() {
            Some(last) if last.plan == *plan && days_on(last.days.last, 1) == days.first => {
                last.days.last = days.last;
            }
            _ => self.stretches.push(Stretch { plan: plan.clone(), days }),
        }
        self.next_close.get_or_insert_with(|| zone.run_time(months_on(days.first, 1, 1)));
    }

    pub(crate) fn uncover_from(&mut self, first: NaiveDate) {
        self.stretches.retain(|stretch| stretch.days.first < first);
        if let Some(last) = self.stretches.last_mut() {
            last.days.last = last.days.last.min(days_on(first, -1));
        }
    }

    pub(super) fn stretches_in(&self, days: Days) -> impl Iterator<Item = Stretch> {
        (self.stretches.iter()).filter_map(move |it| {
            Some(Stretch { days: it.days.overlap(days)?, plan: it.plan.clone() })
        })
    }

    pub(crate) fn count_change(&mut self, at: Time) {
        self.changes.add_in(month_number(at));
    }

    pub(crate) fn require_change_left(&self, cx: &Context) -> Result<(), Refusal> {
        let limit = cx.catalog.policy.support_changes_per_month;
        if self.changes.count_in(month_number(cx.at)) >= limit {
            refuse!(
                TooManyChanges,
                "a support plan takes {limit} changes a month; wait for the next"
            );
        }
        Ok(())
    }
}

fn month_number(time: Time) -> i32 {
    time.date().year() * 100 + time.date().month() as i32
}

impl Head {
    pub(crate) fn require_no_support_plan(&self) -> Result<(), Refusal> {
        let ordered = self.unpaid_orders.iter().find(|order| order.buys_support);
        match self.support.subscription.as_ref().or(ordered.map(|order| &order.subscription)) {
            Some(id) => {
                refuse!(AlreadyExists, "the account has a support plan, {id}; change that one")
            }
            None => Ok(()),
        }
    }
}
