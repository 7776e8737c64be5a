//! What a balance sets off by itself: the alert, and arrears.

use rust_decimal::Decimal;

use crate::context::{Context, Decision};
use crate::{Account, Broken, Deadlines, Event, Frozen, Name, Status, Time};

fields! {
    /// Asks for one `balance_low` event each time the balance falls below a threshold.
    SetBalanceAlert {
        /// Leave it out to switch the alert off.
        threshold: Option<Decimal>,
    }
}

stored! {
    BalanceAlertSet { threshold: Option<Decimal> = default }
    BalanceLow { threshold: Decimal }
    ArrearsBegan { deadlines: Deadlines }
    ArrearsEnded {}
    Overdue { subscription: Name }
    Resumed { subscription: Name }
}

state! {
    #[derive(Copy)]
    Alert {
        threshold: Decimal,
        /// Whether this spell below the threshold has had its event.
        raised: bool = default,
    }
}

/// The next event that the balance calls for. Each meter gets its own, so no event grows with the
/// account.
pub(crate) fn react(cx: &Context) -> Decision<Option<Event>> {
    let head = cx.head;
    if let Some(Alert { threshold, raised: false }) = head.alert
        && head.balance < threshold
    {
        return Ok(Some(Event::BalanceLow(BalanceLow { threshold })));
    }
    let first = |statuses| cx.account.first_meter(statuses).map(Option::<&Name>::cloned);
    Ok(match (head.available() < Decimal::ZERO, head.arrears.is_some()) {
        (true, false) => {
            Some(Event::ArrearsBegan(ArrearsBegan { deadlines: Deadlines::from_now(cx) }))
        }
        (false, true) => Some(Event::ArrearsEnded(ArrearsEnded {})),
        (true, true) => match first(&[Status::Running])? {
            Some(subscription) => Some(Event::Overdue(Overdue { subscription })),
            None if is_past_debt_limit(cx) => first(&[Status::Overdue])?
                .map(|subscription| Event::Frozen(Frozen { subscription })),
            None => None,
        },
        (false, false) => first(&[Status::Overdue, Status::Frozen])?
            .map(|subscription| Event::Resumed(Resumed { subscription })),
    })
}

fn is_past_debt_limit(cx: &Context) -> bool {
    let limit = cx.catalog.policy.debt_limit(cx.head.tier.as_ref());
    limit.is_some_and(|limit| cx.head.available() < -limit)
}

impl SetBalanceAlert {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let checked = |threshold| cx.head.currency.amount_or_zero("threshold", threshold);
        let threshold = self.threshold.map(checked).transpose()?;
        Ok(Event::BalanceAlertSet(BalanceAlertSet { threshold }))
    }
}

impl BalanceAlertSet {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update_head(|head| {
            let unchanged = head.alert.filter(|alert| Some(alert.threshold) == self.threshold);
            head.alert =
                unchanged.or(self.threshold.map(|threshold| Alert { threshold, raised: false }));
        })
    }
}

impl BalanceLow {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update_head(|head| {
            head.alert = Some(Alert { threshold: self.threshold, raised: true })
        })
    }
}

impl ArrearsBegan {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update_head(|head| head.arrears = Some(self.deadlines))
    }
}

impl ArrearsEnded {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update_head(|head| head.arrears = None)
    }
}

impl Overdue {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, head| {
            it.status = Status::Overdue;
            it.deadlines = head.arrears;
            Ok(())
        })
    }
}

impl Resumed {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, head| {
            it.status = Status::Running;
            it.deadlines = None;
            it.meter.as_mut().ok_or(Broken::NO_METER)?.resume(at, head.zone);
            Ok(())
        })
    }
}
