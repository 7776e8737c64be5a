//! Coupons pay for orders, and are never refunded as cash.

use std::cmp::Reverse;

use rust_decimal::Decimal;

use super::MAX_OFFERS;
use crate::context::{Context, Decision};
use crate::{Account, Broken, Event, Item, ItemKind, Name, Stamp, Time, money};

fields! {
    /// Gives the account a coupon.
    GrantCoupon {
        coupon: Name,
        amount: Decimal,
        /// When it ends (exclusive).
        until: Option<Stamp>,
    }
}

stored! {
    CouponGranted { coupon: Name, amount: Decimal, until: Option<Time> = default }

    /// What one coupon paid.
    CouponUse { id: Name, amount: Decimal }
}

state! {
    Coupon { amount: Decimal, left: Decimal, until: Option<Time> = default }
}

impl Coupon {
    pub fn is_valid_at(&self, time: Time) -> bool {
        self.until.is_none_or(|until| time < until)
    }
}

impl GrantCoupon {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let coupon = self.coupon.clone();
        let amount = cx.head.currency.amount("amount", self.amount)?;
        let until = self.until.map(|until| until.resolve(cx.head.zone)).transpose()?;
        if cx.account.item(ItemKind::Coupon, &coupon)?.is_some() {
            refuse!(AlreadyExists, "`coupon`: {coupon} exists already; choose another name");
        }
        if cx.head.coupons >= MAX_OFFERS {
            refuse!(Invalid, "an account has at most {MAX_OFFERS} coupons");
        }
        Ok(Event::CouponGranted(CouponGranted { coupon, amount, until }))
    }
}

impl CouponGranted {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        let Self { amount, until, .. } = *self;
        account.put_item(self.coupon.clone(), Item::Coupon(Coupon { amount, left: amount, until }));
        account.update_head(|head| head.coupons += 1)
    }
}

impl<'a> Context<'a> {
    pub(crate) fn coupon(&self, id: &Name) -> Decision<&'a Coupon> {
        match self.account.item(ItemKind::Coupon, id)? {
            Some(Item::Coupon(coupon)) => Ok(coupon),
            _ => refuse!(NotFound, "`coupon`: {} has no {id}", self.account.name()),
        }
    }

    /// Spends a coupon on `charged`, as far as it goes.
    pub(super) fn use_coupon(&self, id: &Name, charged: Decimal) -> Decision<CouponUse> {
        let coupon = self.coupon(id)?;
        if !coupon.is_valid_at(self.at) {
            refuse!(Invalid, "`coupon`: {id} has ended");
        }
        Ok(CouponUse { id: id.clone(), amount: coupon.left.min(charged) })
    }

    /// The valid coupon with most left; of equals, the lowest id.
    pub(crate) fn fullest_coupon(&self) -> Decision<Option<Name>> {
        let coupons = self.account.items_from(ItemKind::Coupon, Name::default())?;
        let usable = coupons.filter_map(|(id, item)| match item {
            Item::Coupon(it) if it.is_valid_at(self.at) && !it.left.is_zero() => {
                Some((Reverse(it.left), id))
            }
            _ => None,
        });
        Ok(usable.min().map(|(_, id)| id.clone()))
    }

    /// Loads the coupons that an event is about to give back.
    pub(crate) fn returning(&self, event: Event) -> Decision {
        for coupon in event.movements().coupons_returned() {
            self.account.item(ItemKind::Coupon, &coupon.id)?;
        }
        Ok(event)
    }
}

impl Account {
    pub(crate) fn coupon_mut(&mut self, id: &Name) -> Result<&mut Coupon, Broken> {
        match self.item_mut(ItemKind::Coupon, id) {
            Some(Item::Coupon(coupon)) => Ok(coupon),
            _ => Err(Broken::new(format!("there is no coupon {id}"))),
        }
    }

    pub(crate) fn add_to_coupon(&mut self, id: &Name, amount: Decimal) -> Result<(), Broken> {
        let coupon = self.coupon_mut(id)?;
        coupon.left = money::unsigned_zero(coupon.left.saturating_add(amount));
        if coupon.left < Decimal::ZERO || coupon.left > coupon.amount {
            let Coupon { left, amount, .. } = coupon;
            return Err(Broken::new(format!("coupon {id} would have {left} left of {amount}")));
        }
        Ok(())
    }
}
