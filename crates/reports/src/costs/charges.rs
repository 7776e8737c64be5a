//! An event's charges and refunds, as lines of original cost.

use subledger_domain::calendar::{midnight, midnight_after};
use subledger_domain::{
    Billing, Change, ChargeKind, Currency, Event, MonthFee, Name, Record, Spec, UsageRecord, Wall,
    Zone,
};

use super::tracker::Tracker;
use super::{Amounts, CostLine};

/// One event, with what is known of its account once the event has been noted.
pub(super) struct Charges<'a> {
    pub record: &'a Record,
    pub tracker: &'a Tracker,
    pub currency: Currency,
    pub zone: Zone,
}

impl Charges<'_> {
    /// `None` if the event names a subscription that the log never started.
    pub fn lines(&self) -> Option<Vec<CostLine>> {
        let event = &self.record.event;
        if let Event::SupportMonthClosed(close) = event {
            let fees = close.months.iter().filter(|fee| !fee.due.is_zero());
            return fees.map(|fee| self.support_fee(fee, fee.month == close.month)).collect();
        }
        let Some(id) = event.subscription() else { return Some(Vec::new()) };
        if let Some(settlement) = event.usage() {
            return settlement.records.iter().map(|usage| self.usage(id, usage)).collect();
        }
        let changed = |change: &Change| Some((change.from, change.until));
        let (kind, span) = match event {
            Event::Subscribed(it) => {
                (ChargeKind::Purchase, Some((it.period.from, it.period.until)))
            }
            Event::Renewed(it) => (ChargeKind::Renewal, Some((it.period.from, it.period.until))),
            Event::Upgraded(it) => (ChargeKind::Upgrade, changed(&it.change)),
            Event::Expanded(it) => (ChargeKind::Expansion, changed(&it.change)),
            Event::Downgraded(it) => (ChargeKind::Downgrade, changed(&it.change)),
            Event::Unsubscribed(_) | Event::RenewalsReturned(_) => {
                (ChargeKind::Unsubscription, None)
            }
            Event::AddonBought(_) => (ChargeKind::Addon, None),
            _ => return Some(Vec::new()),
        };
        let totals = event.totals();
        let amounts = match event.payment() {
            Some(payment) => Amounts::of_payment(payment, self.currency),
            None if kind == ChargeKind::Addon => Amounts::of_fee(totals.charged, self.currency),
            None => Amounts::of_refund(totals.refunded, event.coupons_returned(), self.currency),
        };
        let line = self.line(id, kind, amounts)?;
        Some(vec![match span {
            Some((from, until)) if from < until => self.spanning(line, from, until),
            _ => line,
        }])
    }

    /// A line that covers only the instant of the event.
    fn line(&self, id: &Name, kind: ChargeKind, amounts: Amounts) -> Option<CostLine> {
        let Record { account, seq, at, event, .. } = self.record;
        let tracked = self.tracker.get(id)?;
        Some(CostLine {
            account: account.clone(),
            currency: self.currency,
            seq: *seq,
            at: *at,
            day: at.date(),
            from: *at,
            until: *at,
            subscription: id.clone(),
            billing: tracked.billing,
            kind,
            spec: tracked.spec.clone(),
            labels: tracked.labels_at(*at),
            order: event.payment().and_then(|payment| payment.order.clone()),
            seconds: 0,
            cost: amounts.cost(),
            amounts,
        })
    }

    fn spanning(&self, line: CostLine, from: Wall, until: Wall) -> CostLine {
        CostLine { from: self.zone.when(from), until: self.zone.when(until), ..line }
    }

    fn usage(&self, id: &Name, usage: &UsageRecord) -> Option<CostLine> {
        let kind = match self.record.event {
            Event::UsageSettled(_) => ChargeKind::Usage,
            _ => ChargeKind::Correction,
        };
        Some(CostLine {
            from: usage.from,
            until: usage.until,
            billing: Billing::Usage,
            spec: usage.spec.clone(),
            labels: self.tracker.get(id)?.labels_at(usage.from),
            seconds: usage.seconds,
            ..self.line(id, kind, Amounts::of_usage(usage, self.currency))?
        })
    }

    /// A month's fee belongs to the plan that the month ended on.
    fn support_fee(&self, fee: &MonthFee, is_latest: bool) -> Option<CostLine> {
        let (first, last) = (&fee.stretches.first()?.stretch, &fee.stretches.last()?.stretch);
        let id = self.tracker.support_on(last.days.last)?;
        let kind = if is_latest { ChargeKind::SupportFee } else { ChargeKind::Correction };
        let line = self.line(id, kind, Amounts::of_fee(fee.due, self.currency))?;
        let line = self.spanning(line, midnight(first.days.first), midnight_after(last.days.last));
        Some(CostLine {
            spec: Spec { plan: last.plan.clone(), ..line.spec },
            labels: self.tracker.get(id)?.labels_at(line.from),
            ..line
        })
    }
}
