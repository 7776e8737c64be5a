//! Every reported unit is charged once, in its own hour, and an id counts once. Free units go first,
//! no package gives more than it has, and a month drops less than one minor unit.

use std::collections::{HashMap, HashSet};

use chrono::{Datelike, NaiveDate};
use rust_decimal::Decimal;
use serde_json::{Value, json};
use subledger_domain::{
    Account, Action, Event, Name, Record, Time, UnitsCharged, UsageRecorded, Wall,
};

use super::{Inspector, Verdict};
use crate::history::{FREE_UNITS, PACKAGE_UNITS, PEAK};

#[derive(Default)]
pub(super) struct Counting {
    places: u32,
    /// Plans and ids.
    ids: HashSet<[String; 2]>,
    uncharged: Vec<Uncharged>,
    months: HashMap<(Name, Option<NaiveDate>), Month>,
    /// By package and the end of its allowance.
    drawn: HashMap<(Name, Wall), Decimal>,
}

struct Uncharged {
    plan: String,
    quantity: Decimal,
    occurred_at: Time,
    reported_at: Time,
}

#[derive(Default)]
struct Month {
    quantity: Decimal,
    free: Decimal,
    net: Decimal,
    charged: Decimal,
}

impl Inspector for Counting {
    fn read(&mut self, record: &Record) -> Verdict {
        match (&record.event, record.request.as_ref().map(|it| &it.command)) {
            (Event::AccountOpened(it), _) => self.places = it.currency.places(),
            (Event::UsageRecorded(event), Some(command @ Action::RecordUsage(_))) => {
                self.report(&json!(command), event, record.at)?;
            }
            (Event::UnitsCharged(it), _) => self.charge(it)?,
            (Event::WrittenOff(_) | Event::AccountClosed(_), _) => {
                ensure!(self.uncharged.is_empty(), "some units are still to be charged");
            }
            _ => {}
        }
        Ok(())
    }

    fn compare(&self, account: &Account) -> Verdict {
        let latest = account.head().ok_or("it is not open")?.at;
        // Two hours at most, and one more where clocks move.
        let is_late = |it: &Uncharged| latest.seconds_since(it.reported_at) > 3 * 3_600;
        ensure!(!self.uncharged.iter().any(is_late), "some units were never charged");
        Ok(())
    }
}

impl Counting {
    fn report(&mut self, command: &Value, event: &UsageRecorded, at: Time) -> Verdict {
        let items =
            command["items"].as_array().map_or(std::slice::from_ref(command), Vec::as_slice);
        let mut counted = 0;
        for item in items {
            let text = |field: &str| item[field].as_str().map(str::to_owned);
            let plan = text("plan").ok_or("it names no plan")?;
            if text("id").is_some_and(|id| !self.ids.insert([plan.clone(), id])) {
                continue;
            }
            let quantity = text("quantity").and_then(|it| it.parse().ok()).ok_or("no quantity")?;
            let occurred_at = text("occurred_at").map_or(Ok(at), |it| it.parse())?.min(at);
            self.uncharged.push(Uncharged { plan, quantity, occurred_at, reported_at: at });
            counted += 1;
        }
        ensure!(event.counted == counted, "{counted} of its reports count");
        Ok(())
    }

    fn charge(&mut self, it: &UnitsCharged) -> Verdict {
        let (plan, hour) = (&it.spec.plan, it.from..it.until);
        let is_behind =
            |it: &mut Uncharged| it.plan == plan.as_str() && hour.contains(&it.occurred_at);
        let reported =
            Vec::from_iter(self.uncharged.extract_if(.., is_behind).map(|it| it.quantity));
        let highest = *reported.iter().max().ok_or("nothing was reported")?;
        let month = self.months.entry((plan.clone(), it.from.date().with_day(1))).or_default();
        let quantity = match plan.as_str() {
            PEAK => highest.max(month.quantity) - month.quantity,
            _ => reported.iter().sum(),
        };
        ensure!(it.spec.quantity == quantity, "{quantity} were reported");

        let free = quantity.min(Decimal::from(FREE_UNITS) - month.free);
        ensure!(it.free == free, "{free} are free");
        let mut paid = quantity - free;
        for draw in &it.packages {
            let drawn = self.drawn.entry((draw.subscription.clone(), draw.until)).or_default();
            (*drawn, paid) = (*drawn + draw.units, paid - draw.units);
            ensure!(*drawn <= PACKAGE_UNITS.into(), "{} has given {drawn}", draw.subscription);
            ensure!(it.from.wall() < draw.until, "the allowance was over");
        }
        ensure!(it.paid == paid && paid >= Decimal::ZERO, "{paid} are to be paid for");

        (month.quantity, month.free) = (month.quantity + quantity, month.free + free);
        (month.net, month.charged) = (month.net + it.list - it.discount, month.charged + it.due);
        let is_whole = (month.net - month.charged).abs() < Decimal::new(1, self.places);
        ensure!(is_whole, "the month comes to {}, not {}", month.net, month.charged);
        Ok(())
    }
}
