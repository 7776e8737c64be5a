//! After corrections, each second that a meter ran is charged once, at what it ran as, and no other
//! second is. What a correction takes back had been charged at that price.

use std::collections::{BTreeMap, HashMap};

use rust_decimal::Decimal;
use subledger_domain::{
    Account, Event, Exact, Name, Record, Resized, Rules, Spec, Time, UsageRecord, UsageStarted,
};

use super::{Inspector, Verdict};

/// A meter that settles monthly is charged for a month's first second just after the month ends.
const MAX_UNCHARGED_SECONDS: i64 = (31 * 24 + 3) * 3_600;

type Shape = (Name, Decimal);

#[derive(Default)]
pub(super) struct Metering {
    meters: HashMap<Name, Timeline>,
    is_writing_off: bool,
}

#[derive(Default)]
struct Timeline {
    /// From each of these times on, the plan and quantity; `None` while it is paused or stopped.
    shapes: Vec<(Time, Option<Shape>)>,
    /// When it was frozen, and when it ran again.
    frozen: Vec<(Time, Option<Time>)>,
    /// For each shape, price and discount, how the count of charges changes at each time.
    charged: BTreeMap<(Shape, Exact, Option<Name>), BTreeMap<Time, i64>>,
    /// Whether rules 1 took time back by a catalog that may have come to say something else.
    is_repriced: bool,
}

impl Inspector for Metering {
    fn read(&mut self, record: &Record) -> Verdict {
        let (event, at) = (&record.event, record.at);
        match event {
            Event::WriteOffBegan(_) => self.is_writing_off = true,
            Event::WrittenOff(_) => {
                self.is_writing_off = false;
                // It leaves no second to be charged later.
                self.meters.values().try_for_each(|meter| meter.compare(at))?;
            }
            _ => {}
        }
        let Some(id) = event.subscription() else { return Ok(()) };
        if matches!(event, Event::UsageStarted(_) | Event::WentHourly(_)) {
            self.meters.insert(id.clone(), Timeline::default());
        }
        let Some(meter) = self.meters.get_mut(id) else { return Ok(()) };
        match event {
            Event::UsageStarted(UsageStarted { rate, occurred_at, .. })
            | Event::Resized(Resized { rate, occurred_at, .. }) => {
                let runs = !rate.spec.quantity.is_zero();
                meter.shapes.push((*occurred_at, runs.then(|| shape(&rate.spec))));
            }
            Event::WentHourly(it) => meter.shapes.push((at, Some(shape(&it.rate.spec)))),
            Event::UsageStopped(it) => meter.shapes.push((it.occurred_at, None)),
            Event::Released(_) => meter.shapes.push((at, None)),
            Event::Frozen(_) => meter.frozen.push((at, None)),
            Event::Resumed(_) => {
                meter.frozen.last_mut().map(|(_, until)| until.get_or_insert(at));
            }
            Event::UsageSettled(it) => {
                let is_over = it.until < at || (self.is_writing_off && it.until == at);
                ensure!(is_over, "it charges time that is not over");
            }
            _ => {}
        }
        let takes_back = event.usage().iter().any(|it| it.seconds < 0);
        meter.is_repriced |= takes_back && record.rules == Rules::V1 && record.catalog > 1;
        event.usage().into_iter().try_for_each(|it| meter.charge(it))
    }

    fn compare(&self, account: &Account) -> Verdict {
        let head = account.head().ok_or("it is not open")?;
        let overdue = head.zone.seconds_on(head.at, -MAX_UNCHARGED_SECONDS);
        (self.meters.iter()).try_for_each(|(id, meter)| {
            let until =
                meter.charged.values().flat_map(BTreeMap::keys).copied().fold(overdue, Time::max);
            meter.compare(until).map_err(|cause| format!("{id}: {cause}"))
        })
    }
}

impl Timeline {
    fn charge(&mut self, it: &UsageRecord) -> Verdict {
        ensure!(
            it.seconds.abs() == it.until.seconds_since(it.from),
            "the seconds are not its span"
        );
        ensure!(it.due == it.list - it.discount - it.truncated, "the four amounts do not add up");
        // A correction joins the records of a day, each of which was cut to 8 places.
        let error = &it.hourly * Exact::ratio(it.seconds, 3_600) - it.list;
        let error = error * it.seconds.signum();
        ensure!(
            Exact::ZERO <= error && error < Exact::ratio(1, 1_000_000),
            "the list price is off"
        );
        let key = (shape(&it.spec), it.hourly.clone(), it.discount_id.clone());
        let steps = self.charged.entry(key).or_default();
        for (time, step) in [(it.from, it.seconds.signum()), (it.until, -it.seconds.signum())] {
            add_step(steps, time, step);
        }
        Ok(())
    }

    /// All running time before `until` must be charged.
    fn compare(&self, until: Time) -> Verdict {
        let mut unexplained: BTreeMap<&Shape, BTreeMap<Time, i64>> = BTreeMap::new();
        for ((shape, hourly, _), steps) in &self.charged {
            let mut count = 0;
            for (time, step) in steps {
                count += step;
                let is_once = count == 0 || count == 1;
                ensure!(
                    is_once || self.is_repriced,
                    "at {time}, {hourly} is charged {count} times"
                );
                add_step(unexplained.entry(shape).or_default(), *time, *step);
            }
        }
        let mut edges: Vec<_> = (self.shapes.iter().map(|(time, _)| *time))
            .chain(self.frozen.iter().flat_map(|(from, until)| [Some(*from), *until]).flatten())
            .filter(|time| *time < until)
            .chain([until])
            .collect();
        edges.sort();
        for pair in edges.windows(2) {
            if let Some(shape) = self.running_at(pair[0]) {
                add_step(unexplained.entry(shape).or_default(), pair[0], -1);
                add_step(unexplained.entry(shape).or_default(), pair[1], 1);
            }
        }
        unexplained.retain(|_, steps| !steps.is_empty());
        ensure!(unexplained.is_empty(), "charged less running time steps by {unexplained:?}");
        Ok(())
    }

    fn running_at(&self, time: Time) -> Option<&Shape> {
        let covers = |(from, until): &(Time, Option<Time>)| {
            *from <= time && until.is_none_or(|until| time < until)
        };
        let (_, shape) = self.shapes.iter().rfind(|(from, _)| *from <= time)?;
        shape.as_ref().filter(|_| !self.frozen.iter().any(covers))
    }
}

fn shape(spec: &Spec) -> Shape {
    (spec.plan.clone(), spec.quantity)
}

fn add_step(steps: &mut BTreeMap<Time, i64>, time: Time, step: i64) {
    match steps.remove(&time).unwrap_or(0) + step {
        0 => None,
        total => steps.insert(time, total),
    };
}
