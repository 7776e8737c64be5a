//! A renewal has the list price of what it buys, or the subscription's own. Another specification
//! takes effect when its block starts, and nothing is changed meanwhile.

use std::collections::{BTreeMap, HashMap};

use rust_decimal::Decimal;
use subledger_domain::{
    Account, Book, Catalog, Downgraded, Event, Exact, Name, Raised, Record, Renewed, Spec, Term,
    Wall,
};

use super::{Verdict, catalog_of};

struct Held {
    spec: Spec,
    own_prices: BTreeMap<Term, Decimal>,
    /// What is bought, from when, and the event's own time.
    switch: Option<(Spec, Wall, Wall)>,
}

pub(super) fn check(book: &Book) -> Verdict {
    for account in book.accounts() {
        let mut all = HashMap::<Name, Held>::new();
        for sealed in book.log(account.name()) {
            let read = read(&mut all, &sealed.record, catalog_of(&sealed.record, book));
            read.map_err(|cause| format!("{cause}\n  at event {}", sealed.payload))?;
        }
        compare(&all, account)?;
    }
    Ok(())
}

fn read(all: &mut HashMap<Name, Held>, record: &Record, catalog: &Catalog) -> Verdict {
    let Some(id) = record.event.subscription() else { return Ok(()) };
    let new = |spec: &Spec, price: Option<(Term, Decimal)>| Held {
        spec: spec.clone(),
        own_prices: price.into_iter().collect(),
        switch: None,
    };
    match &record.event {
        Event::Subscribed(it) => _ = all.insert(id.clone(), new(&it.spec, None)),
        Event::SubscriptionImported(it) => {
            all.insert(id.clone(), new(&it.spec, it.price.map(|price| (it.period.term, price))));
        }
        Event::Unsubscribed(_) | Event::Released(_) | Event::WentHourly(_) => _ = all.remove(id),
        _ => {}
    }
    let Some(held) = all.get_mut(id) else { return Ok(()) };
    match &record.event {
        Event::PriceSet(it) => match it.price {
            Some(price) => _ = held.own_prices.insert(it.term, price),
            None => _ = held.own_prices.remove(&it.term),
        },
        Event::Renewed(it) => held.renew(it, record.at.wall(), catalog)?,
        Event::PlanSwitched(it) => {
            let (spec, from, bought_at) = held.switch.take().ok_or("no renewal bought it")?;
            ensure!(is_same(&spec, &it.spec), "{spec} was bought");
            // A zone may skip the midnight, or the whole day.
            let is_on_time = record.at.wall() >= from
                && (record.at.wall() == bought_at || (record.at.wall() - from).num_hours() <= 24);
            ensure!(is_on_time, "its block starts at {from}");
            held.change_to(&spec);
        }
        Event::Upgraded(Raised { change, .. })
        | Event::Expanded(Raised { change, .. })
        | Event::Downgraded(Downgraded { change, .. }) => {
            ensure!(held.switch.is_none(), "it is changed while a switch waits");
            held.change_to(&change.spec);
        }
        Event::RenewalsReturned(_) => held.switch = None,
        Event::Expired(_) => ensure!(held.switch.is_none(), "it never switched"),
        _ => {}
    }
    Ok(())
}

impl Held {
    fn renew(&mut self, it: &Renewed, at: Wall, catalog: &Catalog) -> Verdict {
        let (spec, term) = (it.spec.as_ref().unwrap_or(&self.spec), it.period.term);
        match &self.switch {
            Some((next, ..)) => ensure!(is_same(next, spec), "further renewals buy {next}"),
            None if is_same(spec, &self.spec) => {}
            None => self.switch = Some((spec.clone(), it.period.from, at)),
        }
        let own = self.own_prices.get(&term).filter(|_| spec.plan == self.spec.plan);
        let list = (own.map(|price| Exact::from(*price) * spec.quantity))
            .or_else(|| catalog.plans[&spec.plan].price(term, spec.quantity));
        // An order that waited was priced when it was placed.
        let is_right = it.payment.reserved || list == Some(&it.period.monthly * term.months());
        ensure!(is_right, "its term lists at {list:?}");
        Ok(())
    }

    fn change_to(&mut self, spec: &Spec) {
        if spec.plan != self.spec.plan {
            self.own_prices.clear();
        }
        self.spec = spec.clone();
    }
}

fn compare(all: &HashMap<Name, Held>, account: &Account) -> Verdict {
    let (zone, latest) = account.head().map(|it| (it.zone, it.at)).ok_or("it is not open")?;
    for (id, held) in all {
        let live = account.loaded_subscription(id).ok_or("a subscription is missing")?;
        ensure!(is_same(&live.spec, &held.spec), "{id} should be {}", held.spec);
        let is_late = held.switch.as_ref().is_some_and(|(_, from, _)| zone.when(*from) <= latest);
        ensure!(!is_late, "{id} should have switched");
    }
    Ok(())
}

fn is_same(a: &Spec, b: &Spec) -> bool {
    (&a.plan, a.quantity) == (&b.plan, b.quantity)
}
