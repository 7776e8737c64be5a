//! An account's rows other than its head and its subscriptions.

use crate::{
    AnomalyAlerts, Budget, CostCategory, Coupon, Discount, Order, SpendEntry, log::to_json,
};

keywords! {
    ItemKind {
        Order = "order",
        Coupon = "coupon",
        Discount = "discount",
        Spend = "spend",
        CostCategory = "cost_category",
        Budget = "budget",
        AnomalyAlerts = "anomaly_alerts",
    }
}

#[derive(Debug, Clone, PartialEq, serde::Serialize)]
#[serde(untagged)]
pub enum Item {
    Order(Order),
    Coupon(Coupon),
    Discount(Box<Discount>),
    Spend(Vec<SpendEntry>),
    CostCategory(CostCategory),
    /// `None` once it has been deleted.
    Budget(Option<Box<Budget>>),
    AnomalyAlerts(AnomalyAlerts),
}

impl Item {
    pub fn kind(&self) -> ItemKind {
        match self {
            Self::Order(_) => ItemKind::Order,
            Self::Coupon(_) => ItemKind::Coupon,
            Self::Discount(_) => ItemKind::Discount,
            Self::Spend(_) => ItemKind::Spend,
            Self::CostCategory(_) => ItemKind::CostCategory,
            Self::Budget(_) => ItemKind::Budget,
            Self::AnomalyAlerts(_) => ItemKind::AnomalyAlerts,
        }
    }

    pub fn to_json(&self) -> String {
        to_json(self)
    }

    pub fn from_json(kind: ItemKind, json: &str) -> Result<Self, serde_json::Error> {
        match kind {
            ItemKind::Order => serde_json::from_str(json).map(Self::Order),
            ItemKind::Coupon => serde_json::from_str(json).map(Self::Coupon),
            ItemKind::Discount => serde_json::from_str(json).map(Self::Discount),
            ItemKind::Spend => serde_json::from_str(json).map(Self::Spend),
            ItemKind::CostCategory => serde_json::from_str(json).map(Self::CostCategory),
            ItemKind::Budget => serde_json::from_str(json).map(Self::Budget),
            ItemKind::AnomalyAlerts => serde_json::from_str(json).map(Self::AnomalyAlerts),
        }
    }
}
