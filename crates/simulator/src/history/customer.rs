//! What the generator remembers of an account, so that its commands name things that exist.

use subledger_domain::{Account, Event, Name, Settle};

pub(super) struct Customer {
    pub name: Name,
    /// Its index among the markets.
    pub market: usize,
    pub children: Vec<Name>,
    /// Those that have not ended, and a few that have.
    pub subscriptions: Vec<Name>,
    pub coupons: Vec<Name>,
    pub discounts: Vec<Name>,
}

/// How many of each kind are remembered. Older subscriptions run their course untouched.
const MAX_REMEMBERED: usize = 12;

impl Customer {
    pub fn new(name: Name, market: usize) -> Self {
        let [children, subscriptions, coupons, discounts] = Default::default();
        Self { name, market, children, subscriptions, coupons, discounts }
    }

    pub fn note(&mut self, event: &Event, account: &Account) {
        let (list, name) = match event {
            Event::CouponGranted(it) => (&mut self.coupons, &it.coupon),
            Event::DiscountGranted(it) => (&mut self.discounts, &it.discount),
            Event::Subscribed(it) => (&mut self.subscriptions, &it.subscription),
            Event::SubscriptionImported(it) => (&mut self.subscriptions, &it.subscription),
            Event::UsageStarted(it) => (&mut self.subscriptions, &it.subscription),
            _ => return,
        };
        if list.len() == MAX_REMEMBERED {
            let has_ended =
                |id: &Name| account.loaded_subscription(id).is_some_and(|it| it.status.has_ended());
            list.remove(list.iter().position(has_ended).unwrap_or(0));
        }
        list.push(name.clone());
    }
}

/// The meter that this event starts, unless it is charged only monthly.
pub(super) fn busy_meter(event: &Event) -> Option<&Name> {
    let rate = match event {
        Event::UsageStarted(it) => &it.rate,
        Event::Resized(it) => &it.rate,
        Event::WentHourly(it) => &it.rate,
        _ => return None,
    };
    event.subscription().filter(|_| rate.settle != Settle::Month)
}
