//! The chart of accounts, and what is posted to it.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use subledger_domain::{Currency, Name};

/// An account of the operator's books. To a ledger, "account" already means a customer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Heading {
    Cash,
    Receivables,
    CustomerBalances,
    DeferredRevenue,
    PrepaidRevenue,
    UsageRevenue,
    SupportRevenue,
    HandlingFees,
    UnusedTime,
    Refunds,
    Coupons,
}

impl Heading {
    /// The headings that all customers share.
    pub(super) const SHARED: [Self; 9] = [
        Self::Cash,
        Self::DeferredRevenue,
        Self::PrepaidRevenue,
        Self::UsageRevenue,
        Self::SupportRevenue,
        Self::HandlingFees,
        Self::UnusedTime,
        Self::Refunds,
        Self::Coupons,
    ];
    /// The headings under which each customer has an account of their own.
    pub(super) const PER_CUSTOMER: [Self; 2] = [Self::Receivables, Self::CustomerBalances];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Cash => "assets:cash",
            Self::Receivables => "assets:receivables",
            Self::CustomerBalances => "liabilities:customer-balances",
            Self::DeferredRevenue => "liabilities:deferred-revenue",
            Self::PrepaidRevenue => "revenue:prepaid",
            Self::UsageRevenue => "revenue:usage",
            Self::SupportRevenue => "revenue:support",
            Self::HandlingFees => "revenue:handling-fees",
            Self::UnusedTime => "revenue:unused-time",
            Self::Refunds => "revenue:refunds",
            Self::Coupons => "expenses:coupons",
        }
    }

    pub(super) fn is_revenue(self) -> bool {
        self.name().starts_with("revenue:")
    }
}

/// One transaction of one customer. Its postings add up to zero.
#[derive(Debug)]
pub struct Entry {
    pub(super) customer: Name,
    pub(super) currency: Currency,
    pub(super) date: NaiveDate,
    pub(super) cause: Cause,
    pub(super) postings: Postings,
    /// The customer's balance afterwards as the log states it, which the postings must arrive at.
    pub(super) balance: Decimal,
}

#[derive(Debug)]
pub(super) enum Cause {
    Opening,
    Event {
        seq: u64,
        kind: &'static str,
        subscription: Option<Name>,
    },
    /// Prepaid days have passed.
    Recognition,
    Closing,
}

/// Debits are positive, credits negative.
#[derive(Debug, Default)]
pub(super) struct Postings(pub(super) Vec<(Heading, Decimal)>);

impl Postings {
    pub(super) fn debit(&mut self, heading: Heading, amount: Decimal) {
        match self.0.iter_mut().find(|(posted, _)| *posted == heading) {
            Some((_, sum)) => *sum = sum.saturating_add(amount),
            None => self.0.push((heading, amount)),
        }
        self.0.retain(|(_, sum)| !sum.is_zero());
    }

    /// Debits one heading and credits another.
    pub(super) fn post(&mut self, debit: Heading, credit: Heading, amount: Decimal) {
        self.debit(debit, amount);
        self.debit(credit, -amount);
    }

    /// Removes a heading, and gives its sum.
    pub(super) fn take(&mut self, heading: Heading) -> Decimal {
        self.0.extract_if(.., |(posted, _)| *posted == heading).map(|(_, sum)| sum).sum()
    }
}

/// A balance under [`Heading::PER_CUSTOMER`]: what the customer owes, and what they are owed.
pub(super) fn sides_of(balance: Decimal) -> [(Heading, Decimal); 2] {
    [
        (Heading::Receivables, (-balance).max(Decimal::ZERO)),
        (Heading::CustomerBalances, (-balance).min(Decimal::ZERO)),
    ]
}
