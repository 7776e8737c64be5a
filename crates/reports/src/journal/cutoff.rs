//! A journal that starts later than the books do.

use chrono::NaiveDate;
use rust_decimal::Decimal;

use super::entry::{Cause, JournalEntry, Postings};

/// Drops each customer's entries before a day, and brings their balance forward.
#[derive(Debug, Default)]
pub(super) struct Cutoff {
    first: Option<NaiveDate>,
    /// The balance after the current customer's latest dropped entry, until it is brought forward.
    balance: Decimal,
}

impl Cutoff {
    pub(super) fn new(first: Option<NaiveDate>) -> Self {
        Self { first, balance: Decimal::ZERO }
    }

    pub(super) fn pass(&mut self, entry: JournalEntry, out: &mut impl FnMut(JournalEntry)) {
        let Some(first) = self.first else { return out(entry) };
        let balance = std::mem::take(&mut self.balance);
        if matches!(entry.cause, Cause::Opening) {
            return out(entry);
        }
        if entry.date < first {
            self.balance = entry.balance;
            return;
        }
        if !balance.is_zero() {
            let (customer, currency) = (entry.customer.clone(), entry.currency);
            let (cause, postings) = (Cause::BroughtForward, Postings::default());
            out(JournalEntry { customer, currency, date: first, cause, postings, balance });
        }
        out(entry);
    }
}
