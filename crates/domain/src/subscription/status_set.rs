//! The events that change a subscription's status, so that a reader need not fold the others.

use crate::{EventKind, Status};

impl EventKind {
    /// The status that it leaves its subscription in, unless it leaves that as it was.
    #[rustfmt::skip]
    pub fn status_set(self) -> Option<Status> {
        match self {
            Self::Subscribed | Self::Renewed | Self::UsageStarted | Self::Resumed => Some(Status::Running),
            Self::Overdue => Some(Status::Overdue),
            Self::Expired => Some(Status::Expired),
            Self::Frozen => Some(Status::Frozen),
            Self::Released | Self::UsageStopped => Some(Status::Released),
            Self::Unsubscribed => Some(Status::Unsubscribed),
            Self::AccountOpened | Self::AccountUpdated | Self::WentLive | Self::ToppedUp
            | Self::Withdrawn | Self::BalanceAlertSet | Self::BalanceLow | Self::ArrearsBegan
            | Self::ArrearsEnded | Self::CouponGranted | Self::DiscountGranted
            | Self::OrderPlaced | Self::OrderCancelled | Self::RenewalSet
            | Self::RenewalFailed | Self::ExpiryReminded | Self::Upgraded | Self::Expanded
            | Self::Downgraded | Self::RenewalsReturned | Self::Bound | Self::Unbound
            | Self::LabelsSet | Self::CostCategorySet | Self::CostCategoryDeleted
            | Self::BudgetSet | Self::BudgetDeleted | Self::AnomalyAlertsSet
            | Self::WentHourly | Self::Resized | Self::UsageSettled | Self::SpendRecorded
            | Self::SupportShared | Self::SupportUnshared | Self::SupportMonthClosed
            | Self::QuotaUsed | Self::AddonBought
            | Self::ReferenceDataUpdated => None,
        }
    }
}
