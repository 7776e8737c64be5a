//! Entries as CSV for an accounting system: one row for each posting.

use rust_decimal::Decimal;

use super::Writer;
use super::entry::{Cause, JournalEntry};
use crate::export::sheet::{Cell, row};

const HEADER: &str = "\u{feff}date,entry,account,debit,credit,currency,customer,\
    type,subscription,reverses,reference,reason\r\n";

#[derive(Debug)]
pub struct Csv(String);

impl Default for Csv {
    fn default() -> Self {
        Self(HEADER.into())
    }
}

impl Writer for Csv {
    fn add(&mut self, entry: &JournalEntry) {
        let JournalEntry { customer, currency, date, .. } = entry;
        let id_of = |seq: &u64| format!("{customer}/{seq}");
        let (id, details) = match &entry.cause {
            Cause::Event { seq, kind, subscription, reverses, reference, reason } => {
                let details = [
                    Cell::plain(kind),
                    Cell::optional(subscription.as_ref()),
                    Cell::optional(reverses.as_ref().map(id_of)),
                    Cell::optional(reference.as_ref()),
                    Cell::optional(reason.as_ref()),
                ];
                (id_of(seq), details)
            }
            Cause::Recognition => {
                let mut details: [Cell; _] = Default::default();
                details[0] = Cell::plain("revenue_recognised");
                (format!("{customer}/{date}"), details)
            }
            Cause::Opening | Cause::BroughtForward | Cause::Closing => return,
        };
        let side = |amount: Decimal| match amount > Decimal::ZERO {
            true => Cell::plain(currency.scaled(amount)),
            false => Cell::default(),
        };
        for &(ledger_account, amount) in &entry.postings.0 {
            let posting = [
                Cell::plain(date),
                Cell::text(&id),
                Cell::plain(ledger_account.name()),
                side(amount),
                side(-amount),
                Cell::plain(currency),
                Cell::text(customer),
            ];
            self.0 += &row(posting.into_iter().chain(details.clone()));
        }
    }

    fn text(&mut self) -> &mut String {
        &mut self.0
    }
}
