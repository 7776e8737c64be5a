//! Ending a discount or a coupon. What it has priced or paid stays.

use crate::context::{Context, Decision};
use crate::{Account, Broken, Event, Name, Reason, Refusal, Time};

fields! {
    /// Ends a discount now.
    EndDiscount { discount: Name, reason: Reason }

    /// Ends a coupon now.
    EndCoupon { coupon: Name, reason: Reason }
}

stored! {
    DiscountEnded { discount: Name, reason: Reason }
    CouponEnded { coupon: Name, reason: Reason }
}

impl EndDiscount {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { discount, reason } = self.clone();
        require_not_ended(cx, "discount", &discount, cx.discount(&discount)?.offer.until)?;
        Ok(Event::DiscountEnded(DiscountEnded { discount, reason }))
    }
}

impl EndCoupon {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { coupon, reason } = self.clone();
        require_not_ended(cx, "coupon", &coupon, cx.coupon(&coupon)?.until)?;
        Ok(Event::CouponEnded(CouponEnded { coupon, reason }))
    }
}

fn require_not_ended(
    cx: &Context,
    field: &str,
    id: &Name,
    until: Option<Time>,
) -> Result<(), Refusal> {
    match until {
        Some(until) if until <= cx.at => refuse!(WrongStatus, "`{field}`: {id} ended at {until}"),
        _ => Ok(()),
    }
}

impl DiscountEnded {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        account.discount_mut(&self.discount)?.offer.until = Some(at);
        Ok(())
    }
}

impl CouponEnded {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        account.coupon_mut(&self.coupon)?.until = Some(at);
        Ok(())
    }
}
