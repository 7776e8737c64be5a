//! The list of events. Each is defined beside its rules, and says here what readers must know.

use std::fmt;

use serde::de::{
    Deserialize, Deserializer, Error, MapAccess, Visitor, value::MapAccessDeserializer,
};

use crate::money::movements_of;
use crate::name::quoted;
use crate::subscription::milestone_of;
use crate::{Account, Broken, Milestone, Movements, Name, Time};

/// Each row has four columns, and none has a default:
///
/// - about: the `account`, or the `subscription` in the field of that name;
/// - money: `none`, or the function in `movements_of` that gives its movements;
/// - milestone: `none`, or the function in `milestone_of` that says what the subscription became;
/// - notice: `yes` if people are told of it.
macro_rules! events {
    ($($name:ident = $kind:literal: $about:ident, $money:ident, $milestone:ident, $notice:ident;)+) => {
        /// Something that happened to an account.
        #[derive(Debug, Clone, PartialEq, serde::Serialize)]
        #[serde(tag = "type")]
        pub enum Event { $(#[serde(rename = $kind)] $name(crate::$name)),+ }

        keywords! {
            /// An event's type.
            EventKind { $($name = $kind),+ }
        }

        subset! {
            /// An event that people are told of.
            Notice of Event by notice: $($name $notice)+
        }

        impl EventKind {
            pub const ALL: &'static [Self] = &[$(Self::$name),+];

            pub fn moves_money(self) -> bool {
                match self { $(Self::$name => is_set!($money)),+ }
            }

            pub fn is_milestone(self) -> bool {
                match self { $(Self::$name => is_set!($milestone)),+ }
            }

            pub fn is_notice(self) -> bool {
                match self { $(Self::$name => is_set!($notice)),+ }
            }
        }

        impl Event {
            pub fn kind(&self) -> EventKind {
                match self { $(Self::$name(_) => EventKind::$name),+ }
            }

            pub fn subscription(&self) -> Option<&Name> {
                match self { $(Self::$name(_event) => subscription_of!($about, _event)),+ }
            }

            /// All that it does to money. Nothing else classifies an event's amounts.
            pub fn movements(&self) -> Movements<'_> {
                match self { $(Self::$name(event) => movements_of::$money(event)),+ }
            }

            pub fn milestone(&self) -> Option<Milestone<'_>> {
                match self { $(Self::$name(event) => milestone_of::$milestone(event)),+ }
            }

            /// Changes all that its movements do not: everything but the balance and coupons returned.
            pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
                match self { $(Self::$name(event) => event.evolve(account, at)),+ }
            }

            /// Each type of event, with the schema of its own fields.
            pub(super) const SCHEMAS: &[(&str, crate::schema::Describe)] =
                &[$(($kind, <crate::$name as schemars::JsonSchema>::json_schema)),+];

            fn read<'de, D: Deserializer<'de>>(kind: &str, fields: D) -> Result<Self, D::Error> {
                match kind {
                    $($kind => Deserialize::deserialize(fields).map(Self::$name),)+
                    _ => Err(D::Error::custom(format!("unknown event type {}", quoted(kind)))),
                }
            }
        }
    };
}

macro_rules! is_set {
    (none) => {
        false
    };
    (no) => {
        false
    };
    ($other:ident) => {
        true
    };
}

events! {
    // event and its type, then:                   about         money              milestone notice
    AccountOpened = "account_opened":              account,      opening_balance,   none,     no;
    AccountUpdated = "account_updated":            account,      none,              none,     no;
    WentLive = "went_live":                        account,      none,              none,     no;
    ReferenceDataUpdated = "reference_data_updated": account,    none,              none,     no;
    ToppedUp = "topped_up":                        account,      top_up,            none,     no;
    Withdrawn = "withdrawn":                       account,      withdrawal,        none,     no;
    BalanceAlertSet = "balance_alert_set":         account,      none,              none,     no;
    BalanceLow = "balance_low":                    account,      none,              none,     yes;
    ArrearsBegan = "arrears_began":                account,      none,              none,     yes;
    ArrearsEnded = "arrears_ended":                account,      none,              none,     no;
    CouponGranted = "coupon_granted":              account,      none,              none,     no;
    DiscountGranted = "discount_granted":          account,      none,              none,     no;
    OrderPlaced = "order_placed":                  subscription, none,              none,     no;
    OrderCancelled = "order_cancelled":            subscription, none,              none,     no;
    Subscribed = "subscribed":                     subscription, purchase,          bought,   no;
    Renewed = "renewed":                           subscription, renewal,           none,     no;
    RenewalSet = "renewal_set":                    subscription, none,              none,     no;
    RenewalFailed = "renewal_failed":              subscription, none,              none,     yes;
    ExpiryReminded = "expiry_reminded":            subscription, none,              none,     yes;
    Upgraded = "upgraded":                         subscription, upgrade,           raised,   no;
    Expanded = "expanded":                         subscription, expansion,         raised,   no;
    Downgraded = "downgraded":                     subscription, downgrade,         lowered,  no;
    Unsubscribed = "unsubscribed":                 subscription, unsubscription,    ended,    no;
    RenewalsReturned = "renewals_returned":        subscription, renewals_returned, none,     no;
    Expired = "expired":                           subscription, none,              none,     no;
    Frozen = "frozen":                             subscription, none,              none,     yes;
    Released = "released":                         subscription, none,              ended,    yes;
    Bound = "bound":                               subscription, none,              none,     no;
    Unbound = "unbound":                           subscription, none,              none,     no;
    LabelsSet = "labels_set":                      subscription, none,              labelled, no;
    CostCategorySet = "cost_category_set":         account,      none,              none,     no;
    CostCategoryDeleted = "cost_category_deleted": account,      none,              none,     no;
    BudgetSet = "budget_set":                      account,      none,              none,     no;
    BudgetDeleted = "budget_deleted":              account,      none,              none,     no;
    AnomalyAlertsSet = "anomaly_alerts_set":       account,      none,              none,     no;
    UsageStarted = "usage_started":                subscription, none,              metered,  no;
    WentHourly = "went_hourly":                    subscription, none,              none,     no;
    Resized = "resized":                           subscription, late_resize,       none,     no;
    UsageStopped = "usage_stopped":                subscription, late_stop,         ended,    no;
    UsageSettled = "usage_settled":                subscription, usage,             none,     no;
    Overdue = "overdue":                           subscription, none,              none,     no;
    Resumed = "resumed":                           subscription, none,              none,     no;
    UsageRecorded = "usage_recorded":              account,      none,              none,     no;
    UnitsCharged = "units_charged":                account,      units,             none,     no;
    PackageLow = "package_low":                    subscription, none,              none,     yes;
    SpendRecorded = "spend_recorded":              account,      none,              none,     no;
    SupportShared = "support_shared":              account,      none,              none,     no;
    SupportUnshared = "support_unshared":          account,      none,              none,     no;
    SupportMonthClosed = "support_month_closed":   account,      support_fees,      none,     no;
    QuotaUsed = "quota_used":                      subscription, none,              none,     no;
    AddonBought = "addon_bought":                  subscription, addon,             none,     no;
    SubscriptionImported = "subscription_imported": subscription, import,            imported, no;
    PlanSwitched = "plan_switched":                subscription, none,              switched, no;
    Credited = "credited":                         subscription, credit,            none,     no;
    ChargeAdded = "charge_added":                  subscription, one_off_charge,    none,     no;
    Reversed = "reversed":                         subscription, reversal,          none,     no;
    WriteOffBegan = "write_off_began":             account,      none,              none,     no;
    WrittenOff = "written_off":                    account,      write_off,         none,     no;
    DiscountEnded = "discount_ended":              account,      none,              none,     no;
    CouponEnded = "coupon_ended":                  account,      none,              none,     no;
    Extended = "extended":                         subscription, none,              none,     no;
    PriceSet = "price_set":                        subscription, none,              none,     no;
    AccountSuspended = "account_suspended":        account,      none,              none,     no;
    AccountUnsuspended = "account_unsuspended":    account,      none,              none,     no;
    AccountClosed = "account_closed":              account,      none,              none,     no;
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
