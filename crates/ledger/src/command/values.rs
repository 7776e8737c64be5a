//! The simple values that commands take.

use serde_json::Value;

use super::encode::{Encode, encode_as_text};
use crate::keyword::keywords;

/// How long an order runs.
///
/// ```
/// use subledger_ledger::command::{Renew, Term};
///
/// let renew = Renew::new(&"acme".parse()?, &"web".parse()?, Term::Months(6)).build();
/// assert!(renew.to_json().contains(r#""term":"6m""#));
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Term {
    /// 1 to 11 months.
    Months(u32),
    /// 1 to 3 years.
    Years(u32),
}

impl Term {
    pub(crate) fn new(term: subledger_domain::Term) -> Self {
        let count = term.count() as u32;
        if term.in_years() { Self::Years(count) } else { Self::Months(count) }
    }
}

impl Encode for Term {
    fn encode(&self) -> Value {
        match self {
            Self::Months(count) => format!("{count}m").into(),
            Self::Years(count) => format!("{count}y").into(),
        }
    }
}

/// A day that every month has.
///
/// ```
/// use subledger_ledger::command::{DayOfMonth, Renew, Term};
///
/// let renew = Renew::new(&"acme".parse()?, &"web".parse()?, Term::Months(1));
/// let aligned = renew.until_day(DayOfMonth::Day(15)).build();
/// assert!(aligned.to_json().contains(r#""until_day":15"#));
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DayOfMonth {
    /// 1 to 28.
    Day(u32),
    /// The month's last day.
    Last,
}

impl Encode for DayOfMonth {
    fn encode(&self) -> Value {
        match self {
            Self::Day(day) => day.encode(),
            Self::Last => "last".into(),
        }
    }
}

keywords! {
    /// What moves an account's time on.
    Clock = Clock in "subledger_ledger::command", like Manual = "manual" {
        /// The real clock, for live accounts.
        Real,
        /// Only its own commands, for tests and for loading history.
        Manual,
    }

    /// Where an order's cash comes from.
    Pay = Pay in "subledger_ledger::command", like External = "external" {
        /// The account's balance.
        Balance,
        /// The caller has collected it.
        External,
        /// Nowhere yet: the order is unpaid, and its price holds until midnight.
        Later,
    }

    /// A discount's kind. Of two discounts that give the same price, the earlier kind wins.
    DiscountKind = DiscountKind in "subledger_ledger::command", like Partner = "partner" {
        /// Agreed with the customer.
        Commercial,
        /// Given through a partner.
        Partner,
        /// Part of a campaign.
        Promotional,
    }

    /// What happens as a subscription's expiry nears.
    RenewalMode = Mode in "subledger_ledger::command", like PayPerUse = "pay_per_use" {
        /// The customer is reminded to renew.
        Manual,
        /// It is renewed from the balance.
        Auto,
        /// It becomes a meter at expiry.
        PayPerUse,
        /// It is left to expire.
        None,
    }

    /// What an [`Unsubscribe`](super::Unsubscribe) gives back.
    UnsubscribeScope = Scope in "subledger_ledger::command", like Renewals = "renewals" {
        /// The whole subscription.
        All,
        /// Only the renewals that have not started.
        Renewals,
    }

    /// A budget's period, by the calendar of the catalog's zone.
    BudgetPeriod = BudgetPeriod in "subledger_ledger::command", like Monthly = "monthly" {
        /// A day.
        Daily,
        /// A month.
        Monthly,
        /// A quarter.
        Quarterly,
        /// A year.
        Yearly,
    }

    /// When a budget counts a cost.
    BudgetBasis = BudgetBasis in "subledger_ledger::command", like Amortised = "amortised" {
        /// When it is charged.
        Original,
        /// Spread over the days that it pays for.
        Amortised,
    }

    /// How often a budget's report is sent.
    ReportSchedule = ReportSchedule in "subledger_ledger::command", like Weekly = "weekly" {
        /// Each day.
        Daily,
        /// Each week.
        Weekly,
        /// Each month.
        Monthly,
    }
}

encode_as_text!(
    BudgetBasis,
    BudgetPeriod,
    Clock,
    DiscountKind,
    Pay,
    RenewalMode,
    ReportSchedule,
    UnsubscribeScope,
);
