//! Why a command is not carried out.

use crate::Name;

keywords! {
    /// The cause of a refusal, for programs.
    #[schemars(rename = "RefusalCode")]
    Code {
        Invalid = "invalid",
        NotFound = "not_found",
        AlreadyExists = "already_exists",
        IdConflict = "id_conflict",
        OutOfOrder = "out_of_order",
        InsufficientFunds = "insufficient_funds",
        OrderPending = "order_pending",
        DiscountNotApplicable = "discount_not_applicable",
        WrongStatus = "wrong_status",
        WrongDirection = "wrong_direction",
        TermTooShort = "term_too_short",
        RewardLocked = "reward_locked",
        StillBound = "still_bound",
        NothingToRefund = "nothing_to_refund",
        InArrears = "in_arrears",
        TooManyChanges = "too_many_changes",
        QuotaExhausted = "quota_exhausted",
        QuotaConsumed = "quota_consumed",
        Suspended = "suspended",
        PeriodClosed = "period_closed",
        AccountBroken = "account_broken",
    }
}

state! {
    /// A refused command. The message names the field or cause, and what to do.
    #[derive(thiserror::Error)]
    #[error("{message}")]
    Refusal { code: Code, message: String }
}

impl Refusal {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(Code::Invalid, message)
    }

    /// For a command whose account was never opened. `near` is one that was, and may be meant.
    pub fn no_account(account: &Name, near: Option<&Name>) -> Self {
        let advice = near.map_or("open it first".into(), |near| near.offered_for(account));
        Self::new(Code::NotFound, format!("`account`: there is no {account}; {advice}"))
    }
}
