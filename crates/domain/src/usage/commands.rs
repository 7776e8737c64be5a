//! Starting, resizing and stopping a meter.

use rust_decimal::Decimal;

use crate::context::{Context, Decision, within_limit};
use crate::{
    Account, Billing, Broken, Event, LabelFields, Labels, Meter, Name, Plan, Rate, Refusal,
    Settlement, Spec, Stamp, Status, Subscription, Time,
};

const MAX_LIVE_METERS: u32 = 100_000;
/// A meter's row holds its resizes until they are charged.
const MAX_SEGMENTS: usize = 5_000;

fields! {
    /// Starts a meter.
    StartUsage {
        subscription: Name,
        plan: Name,
        /// Default 1.
        quantity: Option<Decimal>,
        /// When it really happened, if it is reported late.
        occurred_at: Option<Stamp>,
        labels: LabelFields,
    }

    /// Changes a meter's plan or quantity.
    Resize {
        subscription: Name,
        plan: Option<Name>,
        quantity: Option<Decimal>,
        /// When it really happened, if it is reported late.
        occurred_at: Option<Stamp>,
    }

    /// Ends a meter.
    StopUsage {
        subscription: Name,
        /// When it really happened, if it is reported late.
        occurred_at: Option<Stamp>,
    }
}

stored! {
    UsageStarted { subscription: Name, rate: Rate, occurred_at: Time, labels: Labels = default }

    /// A prepaid subscription goes on by the hour, instead of expiring.
    WentHourly { subscription: Name, rate: Rate }

    Resized {
        subscription: Name,
        rate: Rate,
        occurred_at: Time,
        correction: Option<Settlement> = default,
    }

    UsageStopped { subscription: Name, occurred_at: Time, correction: Option<Settlement> = default }
}

impl Rate {
    fn new(name: &Name, plan: &Plan, quantity: Decimal) -> Result<Self, Refusal> {
        let Some(price) = &plan.hourly else {
            refuse!(Invalid, "`plan`: {name} has no hourly price; use subscribe");
        };
        let spec = Spec::new(name, plan, quantity)?;
        Ok(Self { spec, hourly: within_limit(price.of(quantity))?, settle: plan.settle })
    }
}

impl Context<'_> {
    fn occurred_at(&self, reported: Option<Stamp>, meter: Option<&Meter>) -> Result<Time, Refusal> {
        let Some(reported) = reported else { return Ok(self.at) };
        let time = reported.resolve(self.head.zone)?;
        let hours = self.catalog.policy.late_usage_hours;
        if time > self.at {
            refuse!(Invalid, "`occurred_at` must not be after `at`, {}", self.at);
        }
        if self.at.seconds_since(time) > i64::from(hours) * 3_600 {
            refuse!(Invalid, "`occurred_at` must be at most {hours} hours before `at`");
        }
        if let Some(Meter { changed_at, .. }) = meter.filter(|meter| time < meter.changed_at) {
            refuse!(
                Invalid,
                "`occurred_at` must not be before the meter's previous change, at {changed_at}"
            );
        }
        Ok(time)
    }
}

impl Subscription {
    pub(super) fn meter_for(&self, command: &str) -> Result<&Meter, Refusal> {
        match &self.meter {
            Some(meter) => Ok(meter),
            None => {
                refuse!(WrongStatus, "{} is paid by the term, so it takes no {command}", self.id)
            }
        }
    }

    /// At expiry in mode `pay_per_use`; `None` if it must expire instead.
    pub(crate) fn go_on_by_the_hour(&self, cx: &Context) -> Option<Event> {
        let Spec { plan, quantity, .. } = &self.spec;
        let rate = Rate::new(plan, cx.catalog.plans.get(plan)?, *quantity).ok()?;
        (cx.head.arrears.is_none() && cx.head.running_meters < MAX_LIVE_METERS)
            .then(|| Event::WentHourly(WentHourly { subscription: self.id.clone(), rate }))
    }
}

impl StartUsage {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let plan = cx.catalog.plan_on_sale(&self.plan)?;
        let rate = Rate::new(&self.plan, plan, self.quantity.unwrap_or(Decimal::ONE))?;
        cx.head.require_no_arrears()?;
        cx.require_unused(&self.subscription)?;
        cx.require_no_unpaid_order(&self.subscription)?;
        if cx.head.running_meters >= MAX_LIVE_METERS {
            refuse!(Invalid, "an account runs at most {MAX_LIVE_METERS} meters at once");
        }
        Ok(Event::UsageStarted(UsageStarted {
            subscription: self.subscription.clone(),
            rate,
            occurred_at: cx.occurred_at(self.occurred_at, None)?,
            labels: self.labels.over(&Labels::default()),
        }))
    }
}

impl Resize {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        if self.plan.is_none() && self.quantity.is_none() {
            refuse!(Invalid, "give a `plan`, a `quantity`, or both");
        }
        let subscription = cx.subscription(&self.subscription)?;
        cx.head.require_no_arrears()?;
        let meter = subscription.meter_for("resize")?;
        subscription.require_status("resize", &[Status::Running])?;
        let old = &subscription.spec;
        let name = self.plan.as_ref().unwrap_or(&old.plan);
        let plan = if *name == old.plan {
            cx.catalog.plan(name)?
        } else {
            cx.catalog.plan_on_sale(name)?
        };
        let rate = Rate::new(name, plan, self.quantity.unwrap_or(old.quantity))?;
        let occurred_at = cx.occurred_at(self.occurred_at, Some(meter))?;
        if meter.segments.len() >= MAX_SEGMENTS {
            refuse!(Invalid, "a meter takes at most {MAX_SEGMENTS} resizes between two charges");
        }
        let mut truth = meter.clone();
        truth.resize(&rate, occurred_at, cx.head.zone);
        let correction = meter.correction(cx, &truth, occurred_at)?;
        Ok(Event::Resized(Resized {
            subscription: subscription.id.clone(),
            rate,
            occurred_at,
            correction,
        }))
    }
}

impl StopUsage {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let subscription = cx.subscription(&self.subscription)?;
        let meter = subscription.meter_for("stop_usage")?;
        subscription
            .require_status("stop_usage", &[Status::Running, Status::Overdue, Status::Frozen])?;
        subscription.require_unbound()?;
        let occurred_at = cx.occurred_at(self.occurred_at, Some(meter))?;
        let mut truth = meter.clone();
        truth.halt(occurred_at, cx.head.zone);
        let correction = meter.correction(cx, &truth, occurred_at)?;
        Ok(Event::UsageStopped(UsageStopped {
            subscription: subscription.id.clone(),
            occurred_at,
            correction,
        }))
    }
}

impl UsageStarted {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        let Self { subscription: id, rate, occurred_at, labels } = self;
        let meter = account.head().map(|head| Meter::start(rate, *occurred_at, head.zone));
        let new = Subscription::new(id, Billing::Usage, &rate.spec, labels, *occurred_at);
        account.add_subscription(Subscription { meter, ..new })
    }
}

impl WentHourly {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, head| {
            it.billing = Billing::Usage;
            it.spec = self.rate.spec.clone();
            it.tenure = None;
            it.meter = Some(Meter::start(&self.rate, at, head.zone));
            Ok(())
        })
    }
}

impl Resized {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let when = account.moment(at);
        account.update(&self.subscription, |it, head| {
            let meter = it.meter.as_mut().ok_or(Broken::NO_METER)?;
            it.spec = self.rate.spec.clone();
            meter.resize(&self.rate, self.occurred_at, head.zone);
            if let Some(correction) = &self.correction {
                correction.evolve(meter, head, when);
            }
            Ok(())
        })
    }
}

impl UsageStopped {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let when = account.moment(at);
        account.update(&self.subscription, |it, head| {
            it.end(Status::Released, head, self.occurred_at);
            let meter = it.meter.as_mut().ok_or(Broken::NO_METER)?;
            if let Some(correction) = &self.correction {
                correction.evolve(meter, head, when);
            }
            Ok(())
        })
    }
}
