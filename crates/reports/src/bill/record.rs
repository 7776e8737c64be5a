//! A bill's transactions: charges, refunds, top-ups and withdrawals.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Serialize;
use subledger_domain::schema::{define, one_of_words};
use subledger_domain::{Billing, ChargeKind, Currency, Movement, Name, Record, Text, Time};

use crate::costs::{Fold, add};
use crate::source::{Calendar, Names, Stream, Visitor};
use crate::{Amounts, Basis, CostLine, Error, Interval, Month, Source};

/// A charge, a refund, a top-up or a withdrawal.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct BillRecord {
    pub account: Name,
    /// The event that it comes from, which holds the working.
    pub seq: u64,
    pub at: Time,
    /// A kind of charge, or of transfer.
    #[schemars(schema_with = "kind_schema")]
    pub kind: &'static str,
    pub subscription: Option<Name>,
    pub billing: Option<Billing>,
    pub service: Option<Name>,
    pub plan: Option<Name>,
    pub quantity: Option<Decimal>,
    /// The start of the time that it pays for.
    pub from: Option<Time>,
    /// Its end, which is not included.
    pub until: Option<Time>,
    /// The time that a meter ran.
    pub seconds: i64,
    pub order: Option<Name>,
    pub reference: Option<Text>,
    pub project: Option<Text>,
    pub region: Option<Text>,
    pub tags: BTreeMap<Name, Text>,
    pub currency: Currency,
    #[serde(flatten)]
    pub amounts: Amounts,
    /// `due` − `refunded` − `coupon_returned`.
    pub cost: Decimal,
    /// A top-up or, if negative, a withdrawal.
    pub transferred: Decimal,
    /// The account's balance after it.
    pub balance: Decimal,
}

fn kind_schema(generator: &mut SchemaGenerator) -> Schema {
    let kinds = [ChargeKind::WORDS, &BillRecord::TRANSFERS].concat();
    define(generator, "BillRecordKind", |_| one_of_words(&kinds))
}

impl BillRecord {
    /// The kinds that move money without being a cost.
    pub const TRANSFERS: [&str; 2] = ["top_up", "withdrawal"];

    /// One that says nothing yet of what happened.
    fn blank(record: &Record, kind: &'static str, currency: Currency) -> Self {
        Self {
            account: record.account.clone(),
            seq: record.seq,
            at: record.at,
            kind,
            subscription: None,
            billing: None,
            service: None,
            plan: None,
            quantity: None,
            from: None,
            until: None,
            seconds: 0,
            order: None,
            reference: record.event.movements().iter().find_map(Movement::reference).cloned(),
            project: None,
            region: None,
            tags: BTreeMap::new(),
            currency,
            amounts: Amounts::zero(currency),
            cost: currency.zero(),
            transferred: currency.zero(),
            balance: record.balance,
        }
    }

    fn of_transfer(record: &Record, movement: &Movement, currency: Currency) -> Self {
        let [top_up, withdrawal] = Self::TRANSFERS;
        let transferred = movement.balance_change();
        let kind = if transferred < Decimal::ZERO { withdrawal } else { top_up };
        Self { transferred, ..Self::blank(record, kind, currency) }
    }

    fn of_line(record: &Record, line: CostLine, balance: Decimal) -> Self {
        let has_span = line.from < line.until;
        Self {
            subscription: line.subscription,
            billing: line.billing,
            service: line.spec.as_ref().and_then(|spec| spec.service.clone()),
            quantity: line.spec.as_ref().map(|spec| spec.quantity),
            plan: line.spec.map(|spec| spec.plan),
            from: has_span.then_some(line.from),
            until: has_span.then_some(line.until),
            seconds: line.seconds,
            order: line.order,
            project: line.labels.project.clone(),
            region: line.labels.region.clone(),
            tags: line.labels.tags.clone(),
            amounts: line.amounts,
            cost: line.cost,
            balance,
            ..Self::blank(record, line.kind.as_str(), line.currency)
        }
    }

    pub fn is_transfer(&self) -> bool {
        Self::TRANSFERS.contains(&self.kind)
    }
}

/// Hands `sink` the month's records of those accounts, one at a time. Gives the names that
/// they had at its end.
pub(crate) async fn for_each_record(
    source: &mut Source<'_>,
    streams: &[Stream],
    month: Month,
    sink: impl FnMut(BillRecord) -> Result<(), Error>,
) -> Result<Names, Error> {
    let fold = Fold::new(month.days(), Basis::Original, Interval::Day, Vec::new());
    let mut wanted = fold.wanted();
    wanted.through.extend(Names::KINDS);
    let mut both = (Recorder { fold, calendar: None, sink }, Names::default());
    source.walk_streams(streams, &wanted, &mut both).await?;
    Ok(both.1)
}

struct Recorder<F> {
    fold: Fold<Vec<CostLine>>,
    calendar: Option<Calendar>,
    sink: F,
}

impl<F: FnMut(BillRecord) -> Result<(), Error>> Visitor for Recorder<F> {
    fn begin(&mut self, stream: &Stream) {
        self.calendar = Some(stream.calendar.clone());
        self.fold.begin(stream);
    }

    fn record(&mut self, record: &Record) -> Result<(), Error> {
        let Some(calendar) = &self.calendar else { return Ok(()) };
        let (currency, movements) =
            (calendar.of_event(record.seq).currency, record.event.movements());
        for transfer in movements.iter().filter(|it| it.kind.charge().is_none()) {
            (self.sink)(BillRecord::of_transfer(record, transfer, currency))?;
        }
        self.fold.record(record)?;
        let mut balance = add(record.balance, -movements.balance_change());
        self.fold.sink.drain(..).try_for_each(|line| {
            balance = add(add(balance, line.amounts.refunded), -line.amounts.paid_from_balance());
            (self.sink)(BillRecord::of_line(record, line, balance))
        })
    }

    fn end(&mut self) -> Result<(), Error> {
        self.fold.end()
    }
}
