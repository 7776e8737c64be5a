//! After prices have changed, more units of a dearer plan cost the same by any route.

use chrono::TimeDelta;
use rust_decimal::Decimal;

use super::{Story, lenient_version, midnight_utc};
use crate::checks::Verdict;
use crate::dice::Dice;
use crate::history::Market;

pub(in crate::checks) fn check(seed: u64) -> Verdict {
    let dice = Dice::new(seed ^ 2 << 40);
    let market = Market::new(&dice, "market".into());
    let now = midnight_utc(dice.between(2008..=2030), dice.pick(&["01-31", "06-10"]));
    let mut story = Story { now, ..Story::default() };
    let on = |story: &Story, kind| story.line(kind).with("subscription", "s");
    let term = || dice.pick(&["1m", "6m", "1y", "3y"]);
    let [first, second, last] = [1, 2, 3].map(|nth| nth * 10 + dice.between(0..=9));

    story.open(&lenient_version(&market, &dice), 1_000_000.into())?;
    let purchase = on(&story, "subscribe").with("plan", "vm.small").with("quantity", first);
    story.send(purchase.with("term", term()))?;
    for renews in [dice.chance(50), false] {
        story.now += TimeDelta::seconds(dice.between(1..=12 * 86_400));
        story.publish(&lenient_version(&market, &dice), story.now)?;
        if renews {
            story.send(on(&story, "renew").with("term", term()))?;
        }
    }

    let cost_by = |expansions: &[i64]| -> Result<_, String> {
        let mut story = story.clone();
        let mut cost = Decimal::ZERO;
        for quantity in expansions {
            cost += story.send(on(&story, "expand").with("quantity", quantity))?;
        }
        cost +=
            story.send(on(&story, "upgrade").with("plan", "vm.large").with("quantity", last))?;
        Ok((cost, story.told))
    };
    let (direct, _) = cost_by(&[])?;
    for expansions in [&[last][..], &[second], &[second, last]] {
        let (cost, told) = cost_by(expansions)?;
        // Each order is cut by itself.
        let cuts = Decimal::new(expansions.len() as i64 + 1, market.currency.places());
        ensure!((cost - direct).abs() < cuts, "it costs {cost}, not {direct}, by\n{told}");
    }
    Ok(())
}
