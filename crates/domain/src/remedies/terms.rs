//! Free days, and a price of its own, for one prepaid subscription.

use chrono::Datelike;
use rust_decimal::Decimal;

use crate::calendar::{days_on, iso, last_day_before, midnight};
use crate::context::{Context, Decision};
use crate::{
    Account, Anchor, Billing, Broken, Event, Name, RENEWABLE, Reason, Refusal, Status, Term, Time,
    Wall,
};

const MAX_FREE_DAYS: u32 = 366;

fields! {
    /// Adds free days after the expiry. Later terms end on the new day of the month.
    Extend {
        subscription: Name,
        /// 1 to 366.
        days: u32,
        reason: Reason,
    }

    /// Gives a subscription its own list price for renewals of one term, until its plan changes.
    SetPrice {
        subscription: Name,
        term: Term,
        /// Per unit. Leave it out to go back to the catalog's.
        price: Option<Decimal>,
        reason: Reason,
    }
}

stored! {
    Extended {
        subscription: Name,
        days: u32,
        /// The new end of its time.
        #[serde(with = "iso")]
        #[schemars(with = "Wall")]
        until: Wall,
        expires_at: Time,
        reason: Reason,
    }

    PriceSet { subscription: Name, term: Term, price: Option<Decimal> = default, reason: Reason }
}

impl Extend {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { subscription: id, days, reason } = self.clone();
        if !(1..=MAX_FREE_DAYS).contains(&days) {
            refuse!(Invalid, "`days` must be 1 to {MAX_FREE_DAYS}");
        }
        let subscription = cx.orderable(&id)?;
        let tenure = subscription.tenure_for("extend", &RENEWABLE)?;
        tenure.require_no_package("free days")?;
        if subscription.billing == Billing::Support {
            refuse!(WrongStatus, "{id} is a support plan, so it takes no extend; give a credit");
        }
        cx.require_no_unpaid_order(&id)?;
        let until = midnight(days_on(tenure.until.date(), days.into()));
        let expires_at = tenure.expiry_if_extended(cx, "days", until)?;
        Ok(Event::Extended(Extended { subscription: id, days, until, expires_at, reason }))
    }
}

impl Extended {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, head| {
            let tenure = it.tenure.as_mut().ok_or(Broken::NO_TENURE)?;
            let anchor = Anchor::Through(last_day_before(self.until).day());
            tenure.add_free_block(self.until, anchor, at)?;
            tenure.expires_at = self.expires_at;
            it.status = Status::Running;
            it.deadlines = None;
            it.schedule_renewal(at, head.zone);
            Ok(())
        })
    }
}

pub(crate) fn checked_unit_price(price: Option<Decimal>) -> Result<Option<Decimal>, Refusal> {
    if price.is_some_and(|price| price < Decimal::ZERO) {
        refuse!(Invalid, "`price` must not be below 0");
    }
    Ok(price)
}

impl SetPrice {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { subscription, term, price, reason } = self.clone();
        let price = checked_unit_price(price)?;
        cx.subscription(&subscription)?.tenure_for("set_price", &RENEWABLE)?;
        Ok(Event::PriceSet(PriceSet { subscription, term, price, reason }))
    }
}

impl PriceSet {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.update(&self.subscription, |it, _| {
            let prices = &mut it.tenure.as_mut().ok_or(Broken::NO_TENURE)?.own_prices;
            match self.price {
                Some(price) => prices.insert(self.term, price),
                None => prices.remove(&self.term),
            };
            Ok(())
        })
    }
}
