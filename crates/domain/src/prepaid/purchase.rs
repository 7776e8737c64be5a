//! Buying a first term.

use chrono::Datelike;
use rust_decimal::Decimal;

use crate::calendar::{last_day_before, midnight, midnight_after, top_of_hour};
use crate::context::{Context, Decision};
use crate::{
    Account, Anchor, Billing, Broken, Event, Goods, LabelFields, Labels, Mode, Name, OrderFields,
    Payment, Period, Quotas, Renewal, Spec, Subscription, Tenure, Term, Time,
};

fields! {
    /// Buys a prepaid subscription or a support plan.
    Subscribe {
        subscription: Name,
        plan: Name,
        term: Term,
        /// Default 1.
        quantity: Option<Decimal>,
        /// Starts it in renewal mode `auto`.
        auto_renew: Option<bool>,
        /// A reward purchase cannot be downgraded.
        reward: Option<bool>,
        order: OrderFields,
        labels: LabelFields,
    }
}

stored! {
    Subscribed {
        subscription: Name,
        billing: Billing,
        spec: Spec,
        period: Period,
        expires_at: Time,
        payment: Payment,
        auto_renew: bool = default,
        reward: bool = default,
        labels: Labels = default,
    }
}

impl Subscribe {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let plan = cx.catalog.plan_on_sale(&self.plan)?;
        let spec = cx.spec_on_sale((&self.plan, plan), self.quantity, Decimal::ONE)?;
        let Some(list) = plan.price(self.term, spec.quantity) else {
            refuse!(Invalid, "`plan`: {} is sold only by the hour; use start_usage", self.plan);
        };
        plan.require_sells(&self.plan, self.term)?;
        cx.head.require_no_arrears()?;
        cx.require_unused(&self.subscription)?;
        cx.require_no_unpaid_order(&self.subscription)?;

        let today = cx.at.date();
        let (billing, from, anchor, counted_from) = if plan.support.is_some() {
            cx.head.require_no_support_plan()?;
            (Billing::Support, midnight(today), Anchor::Before(today.day()), midnight(today))
        } else {
            let hour = top_of_hour(cx.at.wall());
            (Billing::Prepaid, hour, Anchor::Through(today.day()), midnight_after(today))
        };
        let period = Period {
            from,
            until: anchor.end_after(counted_from, self.term),
            term: self.term,
            monthly: &list / self.term.months(),
            months: self.term.months().into(),
            anchor,
            quotas: plan.quotas_with(self.term),
        };
        let goods = Goods { spec: &spec, term: self.term, term_price: &list, promotions: &[] };
        let payment = self.order.pay(cx, &goods, list.clone())?;
        Ok(cx.place(Event::Subscribed(Subscribed {
            subscription: self.subscription.clone(),
            billing,
            spec,
            expires_at: cx.head.zone.end_of(last_day_before(period.until)),
            period,
            payment,
            auto_renew: self.auto_renew.unwrap_or(false),
            reward: self.reward.unwrap_or(false),
            labels: self.labels.over(&Labels::default()),
        })))
    }
}

impl Subscribed {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let Self { subscription: id, period, payment, .. } = self;
        let mode = if self.auto_renew { Mode::Auto } else { Mode::Manual };
        let mut tenure = Tenure {
            until: period.until,
            expires_at: self.expires_at,
            anchor: period.anchor,
            term: period.term,
            blocks: Vec::new(),
            refundable: Decimal::ZERO,
            reward: self.reward,
            altered: false,
            raised_from: None,
            renewal: Renewal { mode, ..Renewal::default() },
            attempt_at: None,
            failure: None,
            remind_at: None,
            spreads: Vec::new(),
            promotions: Vec::new(),
            quotas: Quotas::default(),
        };
        tenure.add_block(period, payment, at);

        let when = account.moment(at);
        payment.evolve(account, id, at)?;
        let new = Subscription::new(id, self.billing, &self.spec, &self.labels, at);
        account.add_subscription(Subscription { tenure: Some(tenure), ..new })?;
        account.update(id, |it, head| {
            it.book_days(head, period.days(), &payment.list, when);
            it.schedule_renewal(at, head.zone);
            if self.billing == Billing::Support {
                head.support.subscription = Some(id.clone());
            }
            Ok(())
        })
    }
}
