//! A bill's charges, added up.

use std::{collections::BTreeMap, fmt, str::FromStr};

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Currency, Name};

use super::BillRecord;
use crate::{Amounts, Error};

const MAX_ROWS: usize = 200_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "BillBy")]
pub enum SummaryBy {
    Subscription,
    Service,
    Day,
    Billing,
    Account,
}

impl SummaryBy {
    pub const WORDS: &[&str] = &["subscription", "service", "day", "billing", "account"];
    const ALL: [Self; 5] =
        [Self::Subscription, Self::Service, Self::Day, Self::Billing, Self::Account];

    pub fn as_str(self) -> &'static str {
        Self::WORDS[self as usize]
    }

    fn key_of(self, record: &BillRecord) -> Option<String> {
        match self {
            Self::Subscription => record.subscription.as_ref().map(Name::to_string),
            Self::Service => record.service.as_ref().map(Name::to_string),
            Self::Day => Some(record.at.date().to_string()),
            Self::Billing => record.billing.map(|billing| billing.to_string()),
            Self::Account => Some(record.account.to_string()),
        }
    }
}

impl FromStr for SummaryBy {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        (Self::ALL.into_iter().find(|it| it.as_str() == word))
            .ok_or_else(|| format!("must be one of {}", Self::WORDS.join(", ")))
    }
}

/// Its list price and discount are rounded to the minor unit; the other amounts are exact.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "BillSums")]
pub struct SummaryRow {
    /// By subscription, whose it is.
    pub account: Option<Name>,
    /// The subscription, service, day, billing mode or account.
    pub key: Option<String>,
    pub currency: Currency,
    /// The time that meters ran.
    pub seconds: i64,
    #[serde(flatten)]
    pub amounts: Amounts,
    pub cost: Decimal,
}

type Key = (Option<Name>, Option<String>, &'static str);

pub(super) struct Summary {
    by: SummaryBy,
    rows: BTreeMap<Key, SummaryRow>,
    totals: BTreeMap<Key, SummaryRow>,
}

impl Summary {
    pub fn new(by: SummaryBy) -> Self {
        Self { by, rows: BTreeMap::new(), totals: BTreeMap::new() }
    }

    /// Gives the currency a total, even if nothing is charged in it.
    pub fn expect(&mut self, currency: Currency) {
        row(&mut self.totals, None, None, currency);
    }

    pub fn add(&mut self, record: &BillRecord) -> Result<(), Error> {
        if record.is_transfer() {
            return Ok(());
        }
        let account = (self.by == SummaryBy::Subscription).then(|| record.account.clone());
        let own = row(&mut self.rows, account, self.by.key_of(record), record.currency);
        for row in [own, row(&mut self.totals, None, None, record.currency)] {
            row.seconds += record.seconds;
            row.amounts = row.amounts.plus(&record.amounts);
        }
        if self.rows.len() > MAX_ROWS {
            let message = format!("the summary has over {MAX_ROWS} rows; ask for one by service");
            return Err(Error::invalid(message));
        }
        Ok(())
    }

    /// The rows, and the totals.
    pub fn finish(self) -> (Vec<SummaryRow>, Vec<SummaryRow>) {
        let shown = |row: SummaryRow| SummaryRow {
            amounts: row.amounts.rounded(row.currency),
            cost: row.amounts.cost(),
            ..row
        };
        [self.rows, self.totals].map(|rows| rows.into_values().map(shown).collect()).into()
    }
}

fn row(
    rows: &mut BTreeMap<Key, SummaryRow>,
    account: Option<Name>,
    key: Option<String>,
    currency: Currency,
) -> &mut SummaryRow {
    rows.entry((account.clone(), key.clone(), currency.code())).or_insert_with(|| {
        let (amounts, cost) = (Amounts::zero(currency), currency.zero());
        SummaryRow { account, key, currency, seconds: 0, amounts, cost }
    })
}

/// Seconds for people, as in `1 h` or `36 min 50 s`. No time at all is written as nothing.
pub struct Duration(pub i64);

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let seconds = self.0.unsigned_abs();
        let parts = [(seconds / 3_600, "h"), (seconds / 60 % 60, "min"), (seconds % 60, "s")];
        let parts = parts.iter().filter(|(count, _)| *count > 0);
        let words: Vec<_> = parts.map(|(count, unit)| format!("{count} {unit}")).collect();
        write!(f, "{}{}", if self.0 < 0 { "-" } else { "" }, words.join(" "))
    }
}
