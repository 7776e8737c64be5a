//! Taking reports in. The command holds them, so its event has only their sums.

use std::collections::{BTreeMap, HashSet};

use rust_decimal::Decimal;

use super::{IdWindow, Report, ReportKey, Reports};
use crate::calendar::MAX_SECONDS_AHEAD;
use crate::context::{Context, Decision, within_limit};
use crate::money::MAX_AMOUNT;
use crate::{
    Account, Action, Aggregate, Broken, Clock, Event, Name, Outcome, Record, Refusal, Settle,
    Stamp, Time, Zone,
};

/// Hours times plans.
const MAX_PENDING: usize = 10_000;

fields! {
    /// Reports units of a counted plan: one `plan` and `quantity`, or `items`.
    RecordUsage {
        plan: Option<Name>,
        /// 0 or more.
        quantity: Option<Decimal>,
        /// Default `at`.
        occurred_at: Option<Stamp>,
        /// Up to 1,000 reports, each with an `id` that counts once.
        items: Option<Reports>,
    }
}

stored! {
    UsageRecorded {
        /// How many of the command's reports count.
        counted: u32,
        /// The places among its `items`, from 0, of those that were counted before.
        repeats: Vec<u32> = default,
        totals: Vec<HourTotal> = default,
        /// Where it has moved.
        ids: Option<IdWindow> = default,
    }

    HourTotal { hour: Time, plan: Name, quantity: Decimal, aggregate: Aggregate = default }
}

/// A report that counts.
#[derive(Debug, Clone, PartialEq, serde::Serialize, schemars::JsonSchema)]
pub struct CountedReport {
    /// The event that holds it.
    pub seq: u64,
    pub id: Option<Name>,
    pub plan: Name,
    pub quantity: Decimal,
    pub occurred_at: Time,
}

/// What is left of reports that stand alone.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Sifted {
    pub repeats: u32,
    /// By their places.
    pub rejected: Vec<(usize, Refusal)>,
}

/// The reports of one command, so far.
struct Intake<'a> {
    cx: &'a Context<'a>,
    ids: IdWindow,
    keys: HashSet<ReportKey>,
    totals: BTreeMap<(Time, Name), (Decimal, Aggregate)>,
    pending: usize,
}

impl<'a> Intake<'a> {
    fn new(cx: &'a Context<'a>) -> Result<Self, Refusal> {
        cx.head.require_not_closed()?;
        // Ids are forgotten as the real clock goes, however a command is dated.
        let now =
            if cx.head.clock == Clock::Real { cx.at.max(cx.recorded_at) } else { cx.at }.utc();
        let (counting, hours) = (&cx.head.counting, cx.catalog.policy.late_usage_hours);
        let ids = counting.ids.map_or(IdWindow::starting(now, hours), |it| it.moved_to(now, hours));
        Ok(Self { cx, ids, keys: HashSet::new(), totals: BTreeMap::new(), pending: counting.len() })
    }

    /// Whether it counts.
    fn add_item(&mut self, (key, report): &(ReportKey, Report)) -> Result<bool, Refusal> {
        let (time, aggregate) = self.check(&report.plan, report.quantity, report.occurred_at)?;
        if time < self.ids.since {
            refuse!(
                Invalid,
                "`occurred_at`: ids from before {} are no longer known",
                self.ids.since
            );
        }
        if self.keys.contains(key) || self.cx.account.seen.has(key, self.ids.since) {
            return Ok(false);
        }
        self.add(&report.plan, report.quantity, time, aggregate)?;
        Ok(self.keys.insert(*key))
    }

    fn check(
        &self,
        plan: &Name,
        quantity: Decimal,
        sent: Option<Stamp>,
    ) -> Result<(Time, Aggregate), Refusal> {
        let cx = self.cx;
        let aggregate = cx.catalog.counted(plan)?.aggregate;
        if quantity < Decimal::ZERO {
            refuse!(Invalid, "`quantity` must not be below 0");
        }
        let time = sent.map_or(Ok(cx.at), |time| time.resolve(cx.head.zone))?;
        let hours = cx.catalog.policy.late_usage_hours;
        if time.seconds_since(cx.at) > MAX_SECONDS_AHEAD {
            refuse!(Invalid, "`occurred_at`: {time} is more than five minutes after {}", cx.at);
        }
        if cx.at.seconds_since(time) > i64::from(hours) * 3_600 {
            refuse!(Invalid, "`occurred_at`: {time} is more than {hours} hours before {}", cx.at);
        }
        Ok((time.min(cx.at), aggregate))
    }

    fn add(
        &mut self,
        plan: &Name,
        quantity: Decimal,
        time: Time,
        aggregate: Aggregate,
    ) -> Result<(), Refusal> {
        let cx = self.cx;
        let key = (hour_of(time, cx.head.zone), plan.clone());
        let (earlier, so_far) = (cx.head.counting.quantity(key.0, plan), self.totals.get(&key));
        let is_new = earlier.is_none() && so_far.is_none();
        if is_new && self.pending >= MAX_PENDING {
            refuse!(
                Invalid,
                "{MAX_PENDING} hours of plans wait to be charged; send it after the next full hour"
            );
        }
        let total = aggregate.add(so_far.map_or(Decimal::ZERO, |it| it.0), quantity);
        let of_hour = aggregate.add(earlier.unwrap_or_default(), total);
        if of_hour >= MAX_AMOUNT.into() {
            refuse!(Invalid, "`quantity`: an hour's units of {plan} must stay below 10^15");
        }
        within_limit(cx.catalog.counted(plan)?.price_of(of_hour))?;
        self.pending += usize::from(is_new);
        self.totals.insert(key, (total, aggregate));
        Ok(())
    }

    fn into_event(self, counted: usize, repeats: Vec<u32>) -> Event {
        let total =
            |((hour, plan), (quantity, aggregate))| HourTotal { hour, plan, quantity, aggregate };
        let totals = self.totals.into_iter().map(total).collect();
        let ids = Some(self.ids).filter(|ids| self.cx.head.counting.ids != Some(*ids));
        Event::UsageRecorded(UsageRecorded { counted: counted as u32, repeats, totals, ids })
    }
}

impl RecordUsage {
    pub fn of(items: Reports) -> Self {
        Self { plan: None, quantity: None, occurred_at: None, items: Some(items) }
    }

    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let mut intake = Intake::new(cx)?;
        match self {
            Self { plan: Some(plan), quantity: Some(quantity), occurred_at, items: None } => {
                let (time, aggregate) = intake.check(plan, *quantity, *occurred_at)?;
                intake.add(plan, *quantity, time, aggregate)?;
                Ok(intake.into_event(1, Vec::new()))
            }
            Self { plan: None, quantity: None, occurred_at: None, items: Some(reports) } => {
                cx.account.require_reports(reports.keys())?;
                let mut repeats = Vec::new();
                for (place, item) in (0..).zip(reports.items()) {
                    let placed =
                        |it: Refusal| Refusal::new(it.code, format!("items[{place}]: {it}"));
                    if !intake.add_item(item).map_err(placed)? {
                        repeats.push(place);
                    }
                }
                Ok(intake.into_event(reports.items().len() - repeats.len(), repeats))
            }
            _ => refuse!(Invalid, "give `plan` and `quantity`, or else only `items`"),
        }
    }

    /// Those of `reports` that count, if any do, and what became of the others.
    pub(crate) fn sift(cx: &Context, reports: &Reports) -> Decision<(Option<Self>, Sifted)> {
        let mut intake = Intake::new(cx)?;
        cx.account.require_reports(reports.keys())?;
        let (mut kept, mut sifted) = (Vec::new(), Sifted::default());
        for (place, item) in reports.items().iter().enumerate() {
            match intake.add_item(item) {
                Ok(true) => kept.push(item.clone()),
                Ok(false) => sifted.repeats += 1,
                Err(refusal) => sifted.rejected.push((place, refusal)),
            }
        }
        Ok(((!kept.is_empty()).then(|| Self::of(Reports::new(kept))), sifted))
    }

    /// The items that `event` has counted.
    fn counted_items<'a>(
        &'a self,
        event: &'a UsageRecorded,
    ) -> impl Iterator<Item = &'a (ReportKey, Report)> {
        let items = (0..).zip(self.items.iter().flat_map(Reports::items));
        items.filter(|(place, _)| event.repeats.binary_search(place).is_err()).map(|(_, item)| item)
    }
}

/// Where clocks move by half an hour, what is left of that hour is one of its own.
fn hour_of(time: Time, zone: Zone) -> Time {
    let start = Settle::Hour.start_of_period(time, zone);
    Some(Settle::Hour.end_of_period(start, zone)).filter(|end| *end <= time).unwrap_or(start)
}

fn occurred_at(sent: Option<Stamp>, at: Time, zone: Zone) -> Time {
    sent.and_then(|time| time.resolve(zone).ok()).map_or(at, |time| time.min(at))
}

impl UsageRecorded {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let when = account.moment(at);
        account.update_head(|head| {
            self.totals.iter().for_each(|total| head.counting.add(total, when, head.zone));
            head.counting.ids = self.ids.or(head.counting.ids);
        })
    }
}

impl Account {
    /// Takes note of the ids of an event that has just been folded in.
    pub(crate) fn note_reports(&mut self, action: &Action, event: &Event) {
        let (Action::RecordUsage(command), Event::UsageRecorded(event), Some(head)) =
            (action, event, &self.head)
        else {
            return;
        };
        for (key, report) in command.counted_items(event) {
            self.seen.add(*key, occurred_at(report.occurred_at, head.at, head.zone));
        }
        head.counting.ids.iter().for_each(|ids| self.seen.forget_before(ids.since));
    }
}

impl Record {
    /// The reports that this event has counted.
    pub fn reports(&self, zone: Zone) -> Vec<CountedReport> {
        let action = self.request.as_ref().map(|request| &request.command);
        let (Some(Action::RecordUsage(command)), Event::UsageRecorded(event)) =
            (action, &self.event)
        else {
            return Vec::new();
        };
        let report = |id: Option<&Name>, plan: &Name, quantity, sent| CountedReport {
            seq: self.seq,
            id: id.cloned(),
            plan: plan.clone(),
            quantity,
            occurred_at: occurred_at(sent, self.at, zone),
        };
        let single = command.plan.as_ref().zip(command.quantity);
        let single = single
            .map(|(plan, quantity)| report(self.command_id(), plan, quantity, command.occurred_at));
        let items = command.counted_items(event);
        items
            .map(|(_, it)| report(Some(&it.id), &it.plan, it.quantity, it.occurred_at))
            .chain(single)
            .collect()
    }
}

impl Outcome {
    /// For `record_usage`: how many reports count, and how many had been counted before.
    pub fn counted_and_duplicates(&self) -> Option<(u32, u32)> {
        self.events.iter().rev().find_map(|record| {
            let Event::UsageRecorded(it) = &record.event else { return None };
            Some((it.counted, it.repeats.len() as u32))
        })
    }
}
