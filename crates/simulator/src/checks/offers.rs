//! A discount stays within its limits, and an account has one trial of a family, which is free,
//! takes no change and has no grace.

use std::collections::{HashMap, HashSet};

use subledger_domain::{Account, Event, Name, Offer, Payment, Record, Time, Wall};

use super::{Inspector, Verdict};

#[derive(Default)]
pub(super) struct Offers {
    /// With the purchases and renewals that each has priced.
    discounts: HashMap<Name, (Offer, u32)>,
    tried_families: HashSet<Name>,
    /// By subscription, where its trial ends and where all its time does.
    trials: HashMap<Name, (Wall, Wall)>,
}

impl Inspector for Offers {
    fn read(&mut self, record: &Record) -> Verdict {
        let (event, at) = (&record.event, record.at);
        let id = event.subscription().cloned().unwrap_or_default();
        match event {
            Event::DiscountGranted(it) => {
                self.discounts.insert(it.discount.clone(), (it.offer.clone(), 0));
            }
            Event::DiscountEnded(it) => {
                self.discounts.get_mut(&it.discount).ok_or("it was never granted")?.0.until =
                    Some(at);
            }
            Event::Subscribed(it) if let Some(family) = &it.trial_of => {
                ensure!(self.tried_families.insert(family.clone()), "it is a second trial");
                ensure!(it.payment.charged.is_zero(), "a trial is charged");
                self.trials.insert(id.clone(), (it.period.until, it.period.until));
            }
            _ => {}
        }
        for usage in event.usage().into_iter().filter(|it| it.seconds > 0) {
            if let Some((offer, _)) = usage.discount_id.as_ref().map(|it| &self.discounts[it]) {
                covers(offer, &id, usage.from)?;
            }
        }
        let buys_time = matches!(event, Event::Subscribed(_) | Event::Renewed(_));
        if let Some(payment) = event.payment() {
            self.take(payment, &id, at, buys_time)?;
        }
        let Some((trial_end, end)) = self.trials.get_mut(&id) else { return Ok(()) };
        match event {
            Event::Renewed(it) => *end = it.period.until,
            Event::Extended(it) if trial_end == end => (*trial_end, *end) = (it.until, it.until),
            Event::Extended(it) => *end = it.until,
            Event::RenewalsReturned(it) => {
                (*trial_end, *end) = (it.until.min(*trial_end), it.until)
            }
            Event::Upgraded(_) | Event::Expanded(_) | Event::Downgraded(_) => {
                ensure!(at.wall() >= *trial_end, "it is on trial until {trial_end}");
            }
            Event::Expired(it) if trial_end == end => {
                ensure!(it.deadlines.freeze_at == Some(at), "a trial has grace");
            }
            _ => {}
        }
        Ok(())
    }

    fn compare(&self, _: &Account) -> Verdict {
        for (id, (offer, orders)) in &self.discounts {
            let is_within = offer.max_orders.is_none_or(|most| *orders <= most);
            ensure!(is_within, "{id} has priced {orders} orders");
        }
        Ok(())
    }
}

impl Offers {
    fn take(&mut self, payment: &Payment, id: &Name, at: Time, buys_time: bool) -> Verdict {
        let Some(applied) = &payment.discount else { return Ok(()) };
        let (offer, orders) = self.discounts.get_mut(&applied.id).ok_or("it was never granted")?;
        *orders += u32::from(buys_time);
        // An order that waited was priced when it was placed.
        if payment.reserved { Ok(()) } else { covers(offer, id, at) }
    }
}

fn covers(offer: &Offer, id: &Name, at: Time) -> Verdict {
    ensure!(offer.until.is_none_or(|until| at < until), "the discount has ended");
    let is_named = offer.subscriptions.is_empty() || offer.subscriptions.contains(id);
    ensure!(is_named, "the discount is for other subscriptions");
    Ok(())
}
