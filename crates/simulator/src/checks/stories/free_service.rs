//! On a catalog that gives no warning, the least that a customer can buy, add or run is charged for.

use chrono::TimeDelta;
use rust_decimal::Decimal;
use serde_json::json;
use subledger_domain::{Catalog, Role};

use super::{Story, midnight_utc};
use crate::checks::Verdict;
use crate::dice::Dice;
use crate::history::{Line, Market};

/// From the least up.
const QUANTITIES: [&str; 7] = ["0.0000000001", "0.001", "0.02", "0.05", "0.5", "1", "10"];

pub(in crate::checks) fn check(seed: u64) -> Verdict {
    let dice = Dice::new(seed ^ 3 << 40);
    let Market { currency, zone, .. } = Market::new(&dice, "market".into());
    let price = || Decimal::new(dice.pick(&[1, 35, 190, 9_000, 9_000]), currency.places() + 1);
    let bound = || dice.maybe(50, || dice.pick(&QUANTITIES[2..]));
    let plan = json!({
        "prepaid": {"1m": price()}, "hourly": price(), "quantity": {"min": bound(), "step": bound()},
    });
    let catalog = json!({
        "name": "market", "currency": currency, "zone": zone,
        "policy": {"debt_limit": 0}, "plans": {"plan": plan},
    });
    let read = Catalog::from_json(&catalog.to_string()).map_err(|refusal| refusal.message)?;
    if !read.warnings().is_empty() {
        return Ok(());
    }

    let mut story = Story { now: midnight_utc(2024, "06-10"), ..Story::default() };
    story.open(&catalog, 1_000_000.into())?;
    let on = |kind, id| story.line(kind).with("subscription", id);
    let (subscribe, expand) = (on("subscribe", "s").with("plan", "plan"), on("expand", "s"));
    let start = on("start_usage", "m").with("plan", "plan");
    let later = story.now + TimeDelta::hours(4);
    // The least quantity above `old` that is accepted, and its charge.
    let mut least = |line: &Line, old: Decimal| {
        let mut quantities =
            QUANTITIES.iter().flat_map(|it| it.parse::<Decimal>()).map(|it| old + it);
        let found = quantities.find_map(|quantity| {
            let sent = story.send_as(Role::Customer, line.clone().with("quantity", quantity));
            Some((quantity, sent.ok()?))
        });
        found.ok_or_else(|| format!("no quantity is sold by {catalog}"))
    };
    let (bought, purchase) = least(&subscribe.with("term", "2m"), Decimal::ZERO)?;
    let (_, expansion) = least(&expand, bought)?;
    least(&start, Decimal::ZERO)?;
    story.now = later;
    let usage = story.send(story.line("advance"))?;
    let charges = [purchase, expansion, usage];
    ensure!(!charges.contains(&Decimal::ZERO), "it charges {charges:?} for\n{}", story.told);
    Ok(())
}
