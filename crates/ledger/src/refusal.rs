//! Why the rules do not carry a command out.

use crate::keyword::keywords;

/// A command that the rules refuse, or a value that they would. Nothing of it is stored, and its id
/// stays free.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, acme| {
/// use subledger_ledger::command::Withdraw;
/// use subledger_ledger::{Decimal, RefusalCode};
///
/// let too_much = Withdraw::new(&acme, Decimal::from(5_000)).build();
/// let refusal = ledger.send("shop", &too_much).await?.unwrap_err();
/// assert_eq!(refusal.code, RefusalCode::InsufficientFunds);
/// # Ok(()) });
/// ```
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Refusal {
    /// The cause, for programs.
    pub code: RefusalCode,
    /// The field or cause, and what to do. Its wording may change.
    pub message: String,
}

impl Refusal {
    pub(crate) fn new(refusal: subledger_domain::Refusal) -> Self {
        Self { code: RefusalCode::new(refusal.code), message: refusal.message }
    }
}

keywords! {
    /// The cause of a [`Refusal`].
    RefusalCode = Code in "subledger_ledger", like NotFound = "not_found" {
        /// A field is missing, malformed or out of range.
        Invalid,
        /// There is no such account, catalog, plan, subscription, order, coupon or discount.
        NotFound,
        /// The name is taken, or the account has a support plan already.
        AlreadyExists,
        /// The id was used for other content.
        IdConflict,
        /// The command is dated before the account's latest event.
        OutOfOrder,
        /// The balance and the credit limit do not cover it.
        InsufficientFunds,
        /// The subscription has an unpaid order.
        OrderPending,
        /// The named discount does not fit this plan, term or time, or is used up.
        DiscountNotApplicable,
        /// The subscription or order is not in a state that takes this command.
        WrongStatus,
        /// An upgrade is cheaper, a downgrade is not, the family differs, or nothing changes.
        WrongDirection,
        /// The renewal would end in the past.
        TermTooShort,
        /// A subscription bought as a reward cannot be downgraded.
        RewardLocked,
        /// The subscription must be unbound first.
        StillBound,
        /// No renewal is left that could be given back.
        NothingToRefund,
        /// The debt is above the credit limit.
        InArrears,
        /// The support plan has had its changes for this month.
        TooManyChanges,
        /// None of that quota is left.
        QuotaExhausted,
        /// Quota was used that the command would take away.
        QuotaConsumed,
        /// The account is suspended.
        Suspended,
        /// The command is dated in a month that has been closed.
        PeriodClosed,
        /// The account's state breaks an invariant. Send it again once an operator has mended that.
        AccountBroken,
    }
}
