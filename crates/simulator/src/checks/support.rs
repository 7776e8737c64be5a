//! A support close finds the days on each plan, and the spend on those days, that the logs give.
//! What all closes have charged for a month adds up to its latest fee.

use std::collections::{BTreeMap, HashMap};

use chrono::{Datelike, NaiveDate, TimeDelta};
use rust_decimal::Decimal;
use subledger_domain::{
    Billing, Book, Days, Downgraded, Event, Exact, Name, Raised, Record, Renewed, Sealed,
    StretchFee, Subscribed, SubscriptionImported, SupportMonthClosed, Time, Wall, Zone,
};

use super::Verdict;

/// The same amount on each of some days, as one event reported it.
struct Spend {
    seq: u64,
    at: Time,
    days: Days,
    per_day: Exact,
}

pub(super) fn check(book: &Book) -> Verdict {
    let spends: HashMap<_, _> =
        book.accounts().map(|it| (it.name(), spend_in(book.log(it.name())))).collect();
    for account in book.accounts() {
        let mut plans = Plans::default();
        for sealed in book.log(account.name()) {
            let read = plans.read(&sealed.record, &spends);
            read.map_err(|cause| format!("{cause}\n  at event {}", sealed.payload))?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Plans {
    subscription: Option<Name>,
    plan: Name,
    by_day: BTreeMap<NaiveDate, Name>,
    /// By member, the spans in which its spend is shared.
    shared: BTreeMap<Name, Vec<Days>>,
    charged: BTreeMap<NaiveDate, Decimal>,
}

impl Plans {
    fn read(&mut self, record: &Record, spends: &HashMap<&Name, Vec<Spend>>) -> Verdict {
        let today = record.at.date();
        match &record.event {
            Event::SupportShared(it) => {
                let spans = self.shared.entry(it.member.clone()).or_default();
                let rejoined = spans.pop_if(|span| span.last >= today);
                spans.push(Days {
                    first: rejoined.map_or(today, |it| it.first),
                    last: NaiveDate::MAX,
                });
            }
            Event::SupportUnshared(it) => {
                let span = self.shared.get_mut(&it.member).and_then(|spans| spans.last_mut());
                span.ok_or("it was no member")?.last = today;
            }
            Event::SupportMonthClosed(close) => return self.check_close(record, close, spends),
            Event::Subscribed(it) if it.billing == Billing::Support => {
                (self.subscription, self.plan) =
                    (Some(it.subscription.clone()), it.spec.plan.clone());
                self.cover(&it.spec.plan, days(it.period.from, it.period.until));
            }
            Event::SubscriptionImported(it) if it.billing == Billing::Support => {
                (self.subscription, self.plan) =
                    (Some(it.subscription.clone()), it.spec.plan.clone());
                self.cover(&it.spec.plan, days(today.into(), it.period.until));
            }
            event if event.subscription() != self.subscription.as_ref() => {}
            Event::Renewed(it) => {
                let plan = it.spec.as_ref().map_or(&self.plan, |spec| &spec.plan).clone();
                self.cover(&plan, days(it.period.from, it.period.until));
            }
            Event::PlanSwitched(it) => self.plan = it.spec.plan.clone(),
            Event::Upgraded(Raised { change, .. })
            | Event::Downgraded(Downgraded { change, .. }) => {
                self.plan = change.spec.plan.clone();
                self.cover(&change.spec.plan, days(change.from, change.until));
            }
            Event::Unsubscribed(_) => self.by_day.retain(|day, _| *day <= today),
            Event::RenewalsReturned(it) => self.by_day.retain(|day, _| *day < it.until.date()),
            _ => {}
        }
        Ok(())
    }

    fn cover(&mut self, plan: &Name, days: Days) {
        self.by_day.extend(each_day(days).map(|day| (day, plan.clone())));
    }

    fn check_close(
        &mut self,
        record: &Record,
        close: &SupportMonthClosed,
        spends: &HashMap<&Name, Vec<Spend>>,
    ) -> Verdict {
        let in_month = |day: &NaiveDate| day.with_day(1) == Some(close.month);
        let found = (close.stretches.iter().filter(|it| in_month(&it.days.first)))
            .flat_map(|it| each_day(it.days).map(|day| (day, &it.plan)));
        let paid = self.by_day.range(close.month..).take_while(|(day, _)| in_month(day));
        ensure!(found.eq(paid.map(|(day, plan)| (*day, plan))), "the days on each plan are wrong");

        // A renewal in grace can bring a close after its time. What has come in since waits for the next.
        let due = Wall::from(Days::month_of(record.at.date()).first) + TimeDelta::hours(3);
        let is_late = record.at.wall() > due + TimeDelta::hours(1);
        let had_come = |it: &&Spend| !is_late || it.at.wall() <= due;
        for month in &close.months {
            for StretchFee { stretch, spend, .. } in &month.stretches {
                let own = spends[&record.account].iter().take_while(|it| it.seq < record.seq);
                let mut expected = spent_on(stretch.days, own.filter(had_come));
                for (member, spans) in &self.shared {
                    for days in spans.iter().filter_map(|span| span.overlap(stretch.days)) {
                        expected += spent_on(
                            days,
                            spends[member]
                                .iter()
                                .take_while(|it| it.at <= record.at)
                                .filter(had_come),
                        );
                    }
                }
                ensure!(*spend == expected, "the spend of {stretch:?} is {expected}, not {spend}");
            }
            let charged = self.charged.entry(month.month).or_default();
            *charged += month.due;
            ensure!(*charged == month.fee, "{} has been charged {charged} in all", month.month);
            ensure!(month.fee >= Decimal::ZERO, "the fee is negative");
        }
        Ok(())
    }
}

fn spent_on<'a>(days: Days, spends: impl Iterator<Item = &'a Spend>) -> Exact {
    spends.filter_map(|it| Some(&it.per_day * it.days.overlap(days)?.count())).sum()
}

fn spend_in(log: &[Sealed]) -> Vec<Spend> {
    let mut spends = Vec::new();
    let mut zone = Zone::UTC;
    // By subscription, its category and the orders that can still be taken back.
    let mut orders: HashMap<Name, (Name, Vec<(Days, Exact)>)> = HashMap::new();
    for Record { seq, at, event, .. } in log.iter().map(|sealed| &*sealed.record) {
        let mut add = |category: &Name, days, per_day| {
            if !["support", "professional", "marketplace"].contains(&category.as_str()) {
                spends.push(Spend { seq: *seq, at: *at, days, per_day });
            }
        };
        for usage in event.usage() {
            // Where clocks go back over midnight, the date can be a day behind.
            let last = usage.until.date() + TimeDelta::days(1);
            for day in each_day(Days { first: usage.from.date(), last }) {
                let [from, until] = [day, day + TimeDelta::days(1)]
                    .map(|day| zone.when(day.into()).clamp(usage.from, usage.until));
                let share = Exact::ratio(until.seconds_since(from), usage.seconds.abs());
                add(&usage.spec.category, Days { first: day, last: day }, share * usage.list);
            }
        }
        match event {
            Event::AccountOpened(it) => zone = it.zone_and_currency().0,
            Event::ReferenceDataUpdated(it) => zone = it.zone_after(zone, *at).unwrap_or(zone),
            Event::UnitsCharged(it) => {
                let day = it.from.date();
                add(&it.spec.category, Days { first: day, last: day }, it.list.into());
            }
            Event::SpendRecorded(it) => {
                add(&it.category, Days { first: it.date, last: it.date }, it.amount.into());
            }
            Event::Subscribed(Subscribed { subscription, spec, .. })
            | Event::SubscriptionImported(SubscriptionImported { subscription, spec, .. }) => {
                orders.insert(subscription.clone(), (spec.category.clone(), Vec::new()));
            }
            _ => {}
        }
        let Some((category, orders)) = event.subscription().and_then(|id| orders.get_mut(id))
        else {
            continue;
        };
        if let Some((mut days, price)) = order_in(event) {
            let per_day = price / days.count();
            if let Event::SubscriptionImported(_) = event {
                days.first = at.date();
            }
            orders.push((days, per_day.clone()));
            add(category, days, per_day);
        }
        let first = match event {
            Event::Unsubscribed(_) => at.date() + TimeDelta::days(1),
            Event::RenewalsReturned(it) => it.until.date(),
            _ => continue,
        };
        for (days, per_day) in orders {
            add(category, Days { first: first.max(days.first), ..*days }, -per_day.clone());
            days.last = days.last.min(first - TimeDelta::days(1));
        }
    }
    spends
}

/// The days and the list price of an order.
fn order_in(event: &Event) -> Option<(Days, Exact)> {
    match event {
        Event::Subscribed(Subscribed { period: it, .. })
        | Event::SubscriptionImported(SubscriptionImported { period: it, .. })
        | Event::Renewed(Renewed { period: it, .. }) => {
            Some((days(it.from, it.until), &it.monthly * &it.months))
        }
        Event::Upgraded(Raised { change: it, .. })
        | Event::Expanded(Raised { change: it, .. })
        | Event::Downgraded(Downgraded { change: it, .. }) => {
            Some((days(it.from, it.until), (&it.new_price - &it.old_price) * &it.remaining))
        }
        _ => None,
    }
}

fn days(from: Wall, until: Wall) -> Days {
    Days { first: from.date(), last: (until - TimeDelta::seconds(1)).date() }
}

fn each_day(days: Days) -> impl Iterator<Item = NaiveDate> {
    days.first.iter_days().take_while(move |day| *day <= days.last)
}
