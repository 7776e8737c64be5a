//! Entries in hledger's journal format.

use std::fmt::{self, Display, Write};

use rust_decimal::Decimal;
use subledger_domain::{Currency, Name};

use super::entry::{Cause, JournalEntry, LedgerAccount, sides_of};

/// Which letters of a name are written as they are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Letters {
    /// hledger reads these under any locale.
    Ascii,
    /// hledger reads these only under a UTF-8 locale.
    Unicode,
}

/// Collects the text of a journal, which its caller takes away piece by piece.
#[derive(Debug)]
pub struct Hledger {
    letters: Letters,
    declared: Vec<Currency>,
    text: String,
}

impl Hledger {
    pub fn new(letters: Letters) -> Self {
        let accounts = LedgerAccount::SHARED
            .map(|ledger_account| format!("account {}\n", ledger_account.name()));
        Self {
            letters,
            declared: Vec::new(),
            text: format!("decimal-mark .\n\n{}", accounts.concat()),
        }
    }

    pub fn add(&mut self, entry: &JournalEntry) {
        self.write(entry).expect("a string takes any text");
    }

    pub fn pending_bytes(&self) -> usize {
        self.text.len()
    }

    /// The text that has been added since the last call.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    fn write(&mut self, entry: &JournalEntry) -> fmt::Result {
        let JournalEntry { date, currency, .. } = *entry;
        let customer = Escaped(&entry.customer, self.letters);
        let out = &mut self.text;
        match &entry.cause {
            Cause::Opening => return self.declare(&customer, currency),
            Cause::Event { seq, kind, subscription } => {
                write!(out, "\n{date} ({seq}) {customer} | {kind}")?;
                if let Some(subscription) = subscription {
                    write!(out, " {}", Escaped(subscription, self.letters))?;
                }
            }
            Cause::Recognition => write!(out, "\n{date} {customer} | revenue recognised")?,
            Cause::Closing => write!(out, "\n{date} {customer} | closing balance")?,
        }
        writeln!(out)?;

        let sides = sides_of(entry.balance);
        let nothing =
            LedgerAccount::PER_CUSTOMER.map(|ledger_account| (ledger_account, Decimal::ZERO));
        let is_closing = matches!(entry.cause, Cause::Closing);
        for &(ledger_account, amount) in if is_closing { &nothing[..] } else { &entry.postings.0 } {
            let (name, amount) = (ledger_account.name(), currency.scaled(amount));
            match sides.iter().find(|(side, _)| *side == ledger_account) {
                None => writeln!(out, "    {name:<44}  {amount:>12} {currency}")?,
                Some(&(_, stated)) => {
                    let (name, stated) = (format!("{name}:{customer}"), currency.scaled(stated));
                    writeln!(out, "    {name:<44}  {amount:>12} {currency} = {stated} {currency}")?;
                }
            }
        }
        Ok(())
    }

    /// Declares what `hledger check --strict` asks for.
    fn declare(&mut self, customer: &Escaped, currency: Currency) -> fmt::Result {
        writeln!(self.text)?;
        if !self.declared.contains(&currency) {
            self.declared.push(currency);
            let places = "0".repeat(currency.places() as usize);
            writeln!(self.text, "commodity 1000.{places} {currency}")?;
        }
        let mut ledger_accounts = LedgerAccount::PER_CUSTOMER.iter();
        ledger_accounts.try_for_each(|it| writeln!(self.text, "account {}:{customer}", it.name()))
    }
}

/// A name with all but plain characters percent-encoded, as in a URL. `%` itself is not plain, so
/// no two names are written alike.
struct Escaped<'a>(&'a Name, Letters);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(name, letters) = *self;
        for character in name.as_str().chars() {
            let is_letter = character.is_alphanumeric()
                && (character.is_ascii() || letters == Letters::Unicode);
            if is_letter || "-_.@".contains(character) {
                out.write_char(character)?;
            } else {
                let mut bytes = [0; 4];
                let mut bytes = character.encode_utf8(&mut bytes).bytes();
                bytes.try_for_each(|byte| write!(out, "%{byte:02X}"))?;
            }
        }
        Ok(())
    }
}
