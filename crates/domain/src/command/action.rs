//! The list of account commands. Each is defined beside its rules.

use serde::ser::{SerializeMap, Serializer};
use serde::{Deserialize, Deserializer, Serialize, de::Error};

use super::{Field, FieldShape, Fields};
use crate::*;

fields! {
    /// Runs the account's timers up to `at`, and nothing else.
    Advance {
        /// The subscription whose status the result gives.
        subscription: Option<Name>,
    }
}

/// A command's type and its own fields, for the API reference.
#[derive(Debug, Clone)]
pub struct Shape {
    pub kind: &'static str,
    pub doc: &'static str,
    pub fields: Vec<FieldShape>,
}

macro_rules! actions {
    ($($name:ident = $kind:literal $(on $subscription:ident)?,)+) => {
        /// What a command asks for.
        #[derive(Debug, Clone, PartialEq)]
        pub enum Action { $($name($name)),+ }

        impl Action {
            pub fn kind(&self) -> &'static str {
                match self { $(Self::$name(_) => $kind),+ }
            }

            pub fn subscription(&self) -> Option<&Name> {
                match self {
                    $($(Self::$name(command) => Option::from(&command.$subscription),)?)+
                    _ => None,
                }
            }

            pub fn shapes() -> Vec<Shape> {
                vec![$(Shape { kind: $kind, doc: $name::DOC.trim(), fields: $name::describe("", "") }),+]
            }

            pub(super) fn read(kind: &Name, mut fields: Fields) -> Result<Self, Refusal> {
                match kind.as_str() {
                    $($kind => {
                        let command = $name::take(&mut fields, "");
                        // A misspelt field explains a missing one, so it is reported first.
                        fields.finish(kind, || $name::describe("", ""))?;
                        command.map(Self::$name)
                    })+
                    _ => refuse!(
                        Invalid,
                        "`type`: {kind} is not a command; use publish_catalog, {}",
                        [$($kind),+].join(", ")
                    ),
                }
            }
        }

        impl Serialize for Action {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let mut map = serializer.serialize_map(None)?;
                map.serialize_entry("type", self.kind())?;
                match self { $(Self::$name(command) => command.put(&mut map, "")?),+ }
                map.end()
            }
        }
    };
}

actions! {
    OpenAccount = "open_account",
    UpdateAccount = "update_account",
    GoLive = "go_live",
    Advance = "advance" on subscription,
    TopUp = "top_up",
    Withdraw = "withdraw",
    SetBalanceAlert = "set_balance_alert",
    GrantCoupon = "grant_coupon",
    GrantDiscount = "grant_discount",
    PayOrder = "pay_order",
    CancelOrder = "cancel_order",
    Subscribe = "subscribe" on subscription,
    Renew = "renew" on subscription,
    Upgrade = "upgrade" on subscription,
    Expand = "expand" on subscription,
    Downgrade = "downgrade" on subscription,
    Unsubscribe = "unsubscribe" on subscription,
    Release = "release" on subscription,
    SetRenewal = "set_renewal" on subscription,
    Bind = "bind" on subscription,
    Unbind = "unbind" on subscription,
    SetLabels = "set_labels" on subscription,
    SetCostCategory = "set_cost_category",
    DeleteCostCategory = "delete_cost_category",
    SetBudget = "set_budget",
    DeleteBudget = "delete_budget",
    SetAnomalyAlerts = "set_anomaly_alerts",
    StartUsage = "start_usage" on subscription,
    Resize = "resize" on subscription,
    StopUsage = "stop_usage" on subscription,
    RecordSpend = "record_spend",
    ShareSupport = "share_support",
    UnshareSupport = "unshare_support",
    UseQuota = "use_quota" on subscription,
    BuyAddon = "buy_addon" on subscription,
}

impl<'de> Deserialize<'de> for Action {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut fields = Fields::deserialize(deserializer)?;
        (Name::take(&mut fields, "type").and_then(|kind| Self::read(&kind, fields)))
            .map_err(D::Error::custom)
    }
}
