//! A late report never rewrites a record: it takes back what was charged, and charges it again.

use rust_decimal::Decimal;

use super::rating::fine;
use crate::context::{Context, Decision};
use crate::money::{sum, unsigned_zero};
use crate::*;

impl Meter {
    /// What puts the charged time right, given that from `time` on the meter really ran as `truth`.
    pub(super) fn correction(
        &self,
        cx: &Context,
        truth: &Self,
        time: Time,
    ) -> Decision<Option<Settlement>> {
        if time >= self.settled_to && truth.settled_to == self.settled_to {
            return Ok(None);
        }
        // Start with the whole batch, because its records share their remainders.
        let firsts = [self, truth].into_iter().filter_map(|it| it.segments_after(time).next());
        let starts = firsts.map(|first| first.rate.settle.start_of_period(time, cx.head.zone));
        let Some(from) = starts.min() else { return Ok(None) };
        let charged = self.records_since(cx, from)?;
        let owed = truth.records_since(cx, from)?;
        let unchanged = charged.iter().zip(&owed).take_while(|(a, b)| a == b).count();
        let taken_back = charged[unchanged..].iter().map(UsageRecord::reversed);
        let mut records = joined_by_day(taken_back.chain(owed[unchanged..].iter().cloned()));

        let mut carry = self.carry;
        let policy = &cx.catalog_at(time).policy;
        if policy.usage_remainder == Remainder::Carry {
            let owed = sum(records.iter().map(UsageRecord::net).chain([carry]));
            let due = Exact::from(owed).cut(cx.head.currency.places(), policy.rounding);
            if let Some((last, others)) = records.split_last_mut() {
                let rest = sum(others.iter().map(|record| -record.due).chain([due]));
                last.set_due(cx.head.currency.scaled(rest));
                carry = fine(sum([owed, -due]));
            }
        }
        Ok((!records.is_empty()).then_some(Settlement { records, carry }))
    }

    /// The records of the time from `from` that has been charged.
    fn records_since(&self, cx: &Context, mut from: Time) -> Decision<Vec<UsageRecord>> {
        let mut records = Vec::new();
        let mut carry = Decimal::ZERO;
        while let Some(mut batch) =
            self.batch_after(from, cx.head.zone).filter(|it| it.from < self.settled_to)
        {
            batch.until = batch.until.min(self.settled_to);
            let settlement = self.rate(cx, &batch, carry)?;
            (from, carry) = (batch.until, settlement.carry);
            records.extend(settlement.records);
        }
        Ok(records)
    }
}

impl UsageRecord {
    fn reversed(&self) -> Self {
        let [list, discount, truncated, due] = [self.list, self.discount, self.truncated, self.due]
            .map(|amount| unsigned_zero(-amount));
        Self { seconds: -self.seconds, list, discount, truncated, due, ..self.clone() }
    }

    fn continues(&self, earlier: &Self) -> bool {
        self.from == earlier.until
            && self.from.date() == earlier.from.date()
            && self.seconds.signum() == earlier.seconds.signum()
            && (&self.spec, &self.hourly, &self.discount_id)
                == (&earlier.spec, &earlier.hourly, &earlier.discount_id)
    }
}

/// Joins the hours of each day, so that a correction of weeks stays a small event.
fn joined_by_day(records: impl Iterator<Item = UsageRecord>) -> Vec<UsageRecord> {
    let mut joined: Vec<UsageRecord> = Vec::new();
    for record in records {
        let Some(last) = joined.last_mut().filter(|last| record.continues(last)) else {
            joined.push(record);
            continue;
        };
        last.until = record.until;
        last.seconds += record.seconds;
        last.list = sum([last.list, record.list]);
        last.discount = sum([last.discount, record.discount]);
        last.set_due(sum([last.due, record.due]));
    }
    joined
}
