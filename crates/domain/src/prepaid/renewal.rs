//! Adding time after the old expiry.

use chrono::Datelike;
use serde::{Deserialize, Serialize};

use crate::calendar::{self, last_day_before, midnight_after, months_on};
use crate::command::Value;
use crate::context::{Context, Decision};
use crate::{
    Account, Anchor, Broken, Days, Event, Exact, FieldKind, Goods, Name, OrderFields, Payment,
    Period, Refusal, Status, Subscription, Tenure, Term, Time, Wall,
};

const MAX_BLOCKS: usize = 240;
const LAST_YEAR: i32 = 2299;
pub(crate) const RENEWABLE: [Status; 3] = [Status::Running, Status::Expired, Status::Frozen];

fields! {
    /// Adds a term after the old expiry, at today's price.
    Renew {
        subscription: Name,
        term: Term,
        /// Adds the days up to the next such day of the month, on which later terms then end.
        until_day: Option<DayOfMonth>,
        order: OrderFields,
    }
}

/// 1 to 28, or the last day, which is held as 31.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
pub struct DayOfMonth(u32);

impl DayOfMonth {
    const LAST: Self = Self(31);
}

impl Value for DayOfMonth {
    const KIND: FieldKind = FieldKind::DayOfMonth;

    fn read(json: &str) -> Result<Self, String> {
        match u32::read(json) {
            Ok(day @ 1..=28) => Ok(Self(day)),
            _ if json == r#""last""# => Ok(Self::LAST),
            _ => Err("must be a day from 1 to 28, or \"last\"".into()),
        }
    }
}

impl Serialize for DayOfMonth {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if *self == Self::LAST {
            "last".serialize(serializer)
        } else {
            self.0.serialize(serializer)
        }
    }
}

stored! {
    Renewed {
        subscription: Name,
        period: Period,
        expires_at: Time,
        payment: Payment,
        automatic: bool = default,
    }
}

/// How far a renewal goes.
#[derive(Clone, Copy)]
pub(super) enum Reach {
    Term(Term, Option<DayOfMonth>),
    /// To the end of the current month, as a support plan renews itself.
    RestOfMonth,
}

impl Reach {
    /// The term that sets the price, the new end, the months paid for, and the new anchor.
    fn measure(self, tenure: &Tenure, at: Time) -> (Term, Wall, Exact, Anchor) {
        let Self::Term(term, until_day) = self else {
            let until = midnight_after(Days::month_of(at.date()).last);
            let months = calendar::months(tenure.until, until);
            return (Term::MONTH, until, months, Anchor::Through(DayOfMonth::LAST.0));
        };
        let end = tenure.anchor.end_after(tenure.until, term);
        let Some(DayOfMonth(day)) = until_day else {
            return (term, end, term.months().into(), tenure.anchor);
        };
        let expiry = last_day_before(end);
        let later = Some(months_on(expiry, 0, day)).filter(|same_month| *same_month >= expiry);
        let until = midnight_after(later.unwrap_or_else(|| months_on(expiry, 1, day)));
        (term, until, calendar::months(end, until) + term.months(), Anchor::Through(day))
    }
}

impl Renew {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let reach = Reach::Term(self.term, self.until_day);
        let subscription = cx.orderable(&self.subscription)?;
        subscription.require_renews_for(cx, self.term)?;
        let renewed = subscription.renew(cx, reach, &self.order)?;
        Ok(cx.place(Event::Renewed(renewed)))
    }
}

impl Subscription {
    pub(super) fn require_renews_for(&self, cx: &Context, term: Term) -> Result<(), Refusal> {
        if self.tenure.as_ref().is_none_or(|tenure| tenure.has_bought(term)) {
            return Ok(());
        }
        cx.catalog.plan(&self.spec.plan)?.require_sells(&self.spec.plan, term)
    }

    pub(super) fn renew(
        &self,
        cx: &Context,
        reach: Reach,
        order: &OrderFields,
    ) -> Decision<Renewed> {
        cx.head.require_no_arrears()?;
        let tenure = self.tenure_for("renew", &RENEWABLE)?;
        cx.require_no_unpaid_order(&self.id)?;

        let (term, until, months, anchor) = reach.measure(tenure, cx.at);
        let expires_at = cx.head.zone.end_of(last_day_before(until));
        if expires_at < cx.at {
            refuse!(
                TermTooShort,
                "`term`: {term} from the old expiry ended at {expires_at}; choose a longer one"
            );
        }
        if expires_at.date().year() > LAST_YEAR || tenure.blocks_ahead(cx.at).len() >= MAX_BLOCKS {
            refuse!(
                Invalid,
                "`term`: at most {MAX_BLOCKS} terms, to the end of {LAST_YEAR}, can be paid ahead"
            );
        }
        let plan = cx.catalog.plan(&self.spec.plan)?;
        let Some(term_price) = plan.price(term, self.spec.quantity) else {
            refuse!(Invalid, "{} is no longer sold by the term", self.spec.plan);
        };
        let monthly = &term_price / term.months();
        let goods = Goods {
            spec: &self.spec,
            term,
            term_price: &term_price,
            promotions: &tenure.promotions,
        };
        let payment = order.pay(cx, &goods, &monthly * &months)?;
        let quotas = plan.quotas_with(term);
        let period = Period { from: tenure.until, until, term, monthly, months, anchor, quotas };
        Ok(Renewed { subscription: self.id.clone(), period, expires_at, payment, automatic: false })
    }
}

impl Renewed {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let when = account.moment(at);
        self.payment.evolve(account, &self.subscription, at)?;
        account.update(&self.subscription, |it, head| {
            let tenure = it.tenure.as_mut().ok_or(Broken::NO_TENURE)?;
            tenure.add_block(&self.period, &self.payment, at);
            tenure.expires_at = self.expires_at;
            tenure.altered = true;
            if self.automatic {
                tenure.renewal.count_success();
            }
            it.status = Status::Running;
            it.deadlines = None;
            it.book_days(head, self.period.days(), &self.payment.list, when);
            it.schedule_renewal(at, head.zone);
            Ok(())
        })
    }
}
