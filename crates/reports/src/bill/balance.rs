//! From a month's opening balance to its closing one.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Currency, Name, Text, Time, Zone};

use super::BillRecord;
use crate::costs::add;
use crate::source::{Epoch, Stream};
use crate::{Error, Month, Source};

/// `closing` = `opening` + `topped_up` − `withdrawn` − `paid` + `refunded`.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "BillBalance")]
pub struct Balance {
    pub account: Name,
    /// As it was at the end of the month.
    pub name: Option<Text>,
    pub currency: Currency,
    pub zone: Zone,
    pub opening: Decimal,
    pub topped_up: Decimal,
    pub withdrawn: Decimal,
    /// What was due, less what coupons paid and what was collected elsewhere.
    pub paid: Decimal,
    pub refunded: Decimal,
    pub closing: Decimal,
}

impl Balance {
    /// Both ends come from the log's own balances, so that the records can be checked against them.
    pub(super) async fn read(
        source: &mut Source<'_>,
        stream: &Stream,
        month: Month,
    ) -> Result<Self, Error> {
        let (start, end) = stream.calendar.bounds(month.days());
        let Epoch { zone, currency } = stream.calendar.before(end);
        let zero = currency.zero();
        Ok(Self {
            account: stream.account.clone(),
            name: None,
            currency,
            zone,
            opening: balance_before(source, stream, start).await?,
            topped_up: zero,
            withdrawn: zero,
            paid: zero,
            refunded: zero,
            closing: balance_before(source, stream, end).await?,
        })
    }

    pub(super) fn add(&mut self, record: &BillRecord) {
        self.topped_up = add(self.topped_up, record.transferred.max(Decimal::ZERO));
        self.withdrawn = add(self.withdrawn, -record.transferred.min(Decimal::ZERO));
        self.paid = add(self.paid, record.amounts.paid_from_balance());
        self.refunded = add(self.refunded, record.amounts.refunded);
    }

    pub(super) fn check(&self, month: Month) -> Result<(), Error> {
        let moves = [self.topped_up, -self.withdrawn, -self.paid, self.refunded];
        let reached = moves.into_iter().fold(self.opening, add);
        if reached == self.closing {
            return Ok(());
        }
        let what = format!("the bill of {} for {month}", self.account);
        let cause = format!("its records lead to {reached}, but it closes at {}", self.closing);
        Err(subledger_store::Error::damaged(what, cause).into())
    }
}

async fn balance_before(
    source: &mut Source<'_>,
    stream: &Stream,
    time: Time,
) -> Result<Decimal, Error> {
    if stream.head.at < time {
        return Ok(stream.head.balance);
    }
    let last = source.last_before(stream, time.utc()).await?;
    Ok(last.map_or(stream.calendar.before(time).currency.zero(), |record| record.balance))
}
