//! The list of events. Each is defined beside its rules.

use std::fmt;

use rust_decimal::Decimal;
use serde::de::{
    Deserialize, Deserializer, Error, MapAccess, Visitor, value::MapAccessDeserializer,
};

use crate::money::sum;
use crate::*;

macro_rules! events {
    ($($name:ident($type:ty) = $kind:literal $(on $subscription:ident)?,)+) => {
        /// Something that happened to an account.
        #[derive(Debug, Clone, PartialEq, serde::Serialize)]
        #[serde(tag = "type")]
        pub enum Event { $(#[serde(rename = $kind)] $name($type)),+ }

        impl Event {
            pub const KINDS: &'static [&'static str] = &[$($kind),+];

            pub fn kind(&self) -> &'static str {
                match self { $(Self::$name(_) => $kind),+ }
            }

            pub fn subscription(&self) -> Option<&Name> {
                match self {
                    $($(Self::$name(event) => Some(&event.$subscription),)?)+
                    _ => None,
                }
            }

            /// Changes everything but the balance.
            pub(crate) fn evolve(&self, account: &mut Account, at: Time) {
                match self { $(Self::$name(event) => event.evolve(account, at)),+ }
            }

            /// Each type of event, with the schema of its own fields.
            pub(super) const SCHEMAS: &[(&str, super::schema::Describe)] =
                &[$(($kind, <$type as schemars::JsonSchema>::json_schema)),+];

            fn read<'de, D: Deserializer<'de>>(kind: &str, fields: D) -> Result<Self, D::Error> {
                match kind {
                    $($kind => Deserialize::deserialize(fields).map(Self::$name),)+
                    _ => Err(D::Error::custom(format!("unknown event type {}", name::quoted(kind)))),
                }
            }
        }
    };
}

events! {
    AccountOpened(AccountOpened) = "account_opened",
    AccountUpdated(AccountUpdated) = "account_updated",
    WentLive(WentLive) = "went_live",
    ToppedUp(Transfer) = "topped_up",
    Withdrawn(Transfer) = "withdrawn",
    BalanceAlertSet(BalanceAlertSet) = "balance_alert_set",
    BalanceLow(BalanceLow) = "balance_low",
    ArrearsBegan(ArrearsBegan) = "arrears_began",
    ArrearsEnded(ArrearsEnded) = "arrears_ended",
    CouponGranted(CouponGranted) = "coupon_granted",
    DiscountGranted(DiscountGranted) = "discount_granted",
    OrderPlaced(OrderPlaced) = "order_placed" on subscription,
    OrderCancelled(OrderCancelled) = "order_cancelled" on subscription,
    Subscribed(Subscribed) = "subscribed" on subscription,
    Renewed(Renewed) = "renewed" on subscription,
    RenewalSet(RenewalSet) = "renewal_set" on subscription,
    RenewalFailed(RenewalFailed) = "renewal_failed" on subscription,
    ExpiryReminded(ExpiryReminded) = "expiry_reminded" on subscription,
    Upgraded(Raised) = "upgraded" on subscription,
    Expanded(Raised) = "expanded" on subscription,
    Downgraded(Downgraded) = "downgraded" on subscription,
    Unsubscribed(Unsubscribed) = "unsubscribed" on subscription,
    RenewalsReturned(RenewalsReturned) = "renewals_returned" on subscription,
    Expired(Expired) = "expired" on subscription,
    Frozen(Frozen) = "frozen" on subscription,
    Released(Released) = "released" on subscription,
    Bound(Bound) = "bound" on subscription,
    Unbound(Unbound) = "unbound" on subscription,
    LabelsSet(LabelsSet) = "labels_set" on subscription,
    CostCategorySet(CostCategorySet) = "cost_category_set",
    CostCategoryDeleted(CostCategoryDeleted) = "cost_category_deleted",
    BudgetSet(BudgetSet) = "budget_set",
    BudgetDeleted(BudgetDeleted) = "budget_deleted",
    AnomalyAlertsSet(AnomalyAlerts) = "anomaly_alerts_set",
    UsageStarted(UsageStarted) = "usage_started" on subscription,
    WentHourly(WentHourly) = "went_hourly" on subscription,
    Resized(Resized) = "resized" on subscription,
    UsageStopped(UsageStopped) = "usage_stopped" on subscription,
    UsageSettled(UsageSettled) = "usage_settled" on subscription,
    Overdue(Overdue) = "overdue" on subscription,
    Resumed(Resumed) = "resumed" on subscription,
    SpendRecorded(SpendRecorded) = "spend_recorded",
    SupportShared(SupportShared) = "support_shared",
    SupportUnshared(SupportUnshared) = "support_unshared",
    SupportMonthClosed(SupportMonthClosed) = "support_month_closed",
    QuotaUsed(QuotaUsed) = "quota_used" on subscription,
    AddonBought(AddonBought) = "addon_bought" on subscription,
}

stored! {
    /// What an event, or a command's events, charged and refunded.
    #[derive(Default, Copy)]
    Totals { charged: Decimal, coupon_used: Decimal, refunded: Decimal }
}

impl Totals {
    pub fn plus(self, other: Self) -> Self {
        Self {
            charged: sum([self.charged, other.charged]),
            coupon_used: sum([self.coupon_used, other.coupon_used]),
            refunded: sum([self.refunded, other.refunded]),
        }
    }

    fn refund(refunded: Decimal) -> Self {
        Self { refunded, ..Self::default() }
    }

    /// A charge, or a refund if `due` is negative.
    fn signed(due: Decimal) -> Self {
        if due < Decimal::ZERO {
            Self::refund(-due)
        } else {
            Self { charged: due, ..Self::default() }
        }
    }
}

impl Event {
    /// How the order that this event carries out was paid.
    pub fn payment(&self) -> Option<&Payment> {
        match self {
            Self::Subscribed(Subscribed { payment, .. })
            | Self::Renewed(Renewed { payment, .. })
            | Self::Upgraded(Raised { payment, .. })
            | Self::Expanded(Raised { payment, .. }) => Some(payment),
            _ => None,
        }
    }

    pub(crate) fn payment_mut(&mut self) -> Option<&mut Payment> {
        match self {
            Self::Subscribed(Subscribed { payment, .. })
            | Self::Renewed(Renewed { payment, .. })
            | Self::Upgraded(Raised { payment, .. })
            | Self::Expanded(Raised { payment, .. }) => Some(payment),
            _ => None,
        }
    }

    /// The usage that this event charges, or corrects.
    pub fn usage(&self) -> Option<&Settlement> {
        match self {
            Self::UsageSettled(UsageSettled { settlement, .. }) => Some(settlement),
            Self::Resized(Resized { correction, .. })
            | Self::UsageStopped(UsageStopped { correction, .. }) => correction.as_ref(),
            _ => None,
        }
    }

    /// An unpaid order charges nothing until it is paid.
    pub fn totals(&self) -> Totals {
        match self {
            Self::Downgraded(Downgraded { refunded, .. })
            | Self::Unsubscribed(Unsubscribed { refunded, .. })
            | Self::RenewalsReturned(RenewalsReturned { refunded, .. }) => {
                Totals::refund(*refunded)
            }
            Self::AddonBought(addon) => Totals::signed(addon.charged),
            Self::SupportMonthClosed(close) => (close.months.iter())
                .fold(Totals::default(), |totals, month| totals.plus(Totals::signed(month.due))),
            _ if let Some(usage) = self.usage() => Totals::signed(usage.due()),
            _ if let Some(payment) = self.payment() => Totals {
                charged: payment.charged,
                coupon_used: payment.coupon_used(),
                refunded: Decimal::ZERO,
            },
            _ => Totals::default(),
        }
    }

    pub fn balance_change(&self) -> Decimal {
        match (self, self.payment()) {
            (Self::ToppedUp(transfer), _) => transfer.amount,
            (Self::Withdrawn(transfer), _) => -transfer.amount,
            (_, Some(Payment { pay: Pay::External, .. })) => Decimal::ZERO,
            _ => {
                let totals = self.totals();
                sum([totals.refunded, totals.coupon_used, -totals.charged])
            }
        }
    }

    /// The coupons that get an amount back.
    pub fn coupons_returned(&self) -> &[CouponUse] {
        match self {
            Self::Unsubscribed(Unsubscribed { coupons, .. })
            | Self::RenewalsReturned(RenewalsReturned { coupons, .. }) => coupons,
            Self::OrderCancelled(cancelled) => cancelled.coupon.as_slice(),
            _ => &[],
        }
    }
}

/// Stored events start with their type, so they are read in one pass, with nothing buffered.
impl<'de> Deserialize<'de> for Event {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(TypeFirst)
    }
}

struct TypeFirst;

impl<'de> Visitor<'de> for TypeFirst {
    type Value = Event;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an event")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Event, A::Error> {
        match map.next_entry::<&str, &str>()? {
            Some(("type", kind)) => Event::read(kind, MapAccessDeserializer::new(map)),
            _ => Err(A::Error::custom("an event must start with its type")),
        }
    }
}
