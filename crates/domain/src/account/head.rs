//! The part of an account that every command loads.

use rust_decimal::Decimal;

use crate::{
    Alert, Clock, Coverage, Currency, Deadlines, ItemKind, Name, PeriodCount, SpendBuffer, Text,
    Time, UnpaidOrder, Zone,
};

state! {
    Head {
        catalog: Name,
        currency: Currency,
        zone: Zone,
        clock: Clock,
        name: Option<Text> = default,
        parent: Option<Name> = default,
        /// How many ancestors it has.
        depth: u8 = default,
        tier: Option<Name> = default,
        credit_limit: Decimal,
        balance: Decimal,
        /// The time of the latest event.
        at: Time,
        arrears: Option<Deadlines> = default,
        alert: Option<Alert> = default,
        unpaid_orders: Vec<UnpaidOrder> = default,
        free_returns: PeriodCount = default,
        spend: SpendBuffer = default,
        support: Coverage = default,
        coupons: u32 = default,
        discounts: u32 = default,
        /// How many subscriptions have a timer.
        timers: u32 = default,
        running_meters: u32 = default,
        /// How many meters are overdue or frozen.
        held_meters: u32 = default,
    }
}

impl Head {
    pub(crate) fn meters(&self, held: bool) -> u32 {
        if held { self.held_meters } else { self.running_meters }
    }

    pub(super) fn meters_mut(&mut self, held: bool) -> &mut u32 {
        if held { &mut self.held_meters } else { &mut self.running_meters }
    }

    /// The kinds of which there is nothing to load.
    pub(super) fn unused_item_kinds(&self) -> impl Iterator<Item = ItemKind> {
        [
            (ItemKind::Coupon, self.coupons),
            (ItemKind::Discount, self.discounts),
            (ItemKind::Spend, self.spend.chunks),
        ]
        .into_iter()
        .filter_map(|(kind, count)| (count == 0).then_some(kind))
    }
}
