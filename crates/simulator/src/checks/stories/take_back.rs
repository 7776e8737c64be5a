//! A meter that turns out never to have run gets back just what it was charged, whatever prices,
//! policies, rules and zone data have come since.

use chrono::TimeDelta;
use rust_decimal::Decimal;
use subledger_domain::{RULES, Rules};

use super::{Story, lenient_version, midnight_utc};
use crate::checks::Verdict;
use crate::dice::Dice;
use crate::history::{CHANGED_ZONES, Line, METERED, Market};

const HOUR: i64 = 3_600;

pub(in crate::checks) fn check(seed: u64) -> Verdict {
    let dice = Dice::new(seed ^ 1 << 40);
    let mut market = Market::new(&dice, "market".into());
    if dice.chance(50) {
        market.zone = dice.pick(CHANGED_ZONES).parse()?;
    }
    let hours = |most| TimeDelta::seconds(dice.between(0..=most * HOUR));
    let start = midnight_utc(2026, dice.pick(&["10-29", "11-28"])) + hours(24);
    let (mut story, funds) = (Story { now: start, ..Story::default() }, Decimal::from(1_000_000));
    story.book.set_rules(dice.pick(&[Rules::V1, Rules::V1, RULES]));
    story.open(&lenient_version(&market, &dice), funds)?;
    let meter = story.line("start_usage").with("subscription", "m");
    story.send(meter.with("plan", dice.pick(METERED)).with("quantity", dice.decimal(5, 1)))?;

    for _ in 0..dice.between(1..=4) {
        story.now += hours(40);
        story.send(story.line("advance"))?;
        story.publish(&lenient_version(&market, &dice), start + hours(60) - hours(20))?;
        if dice.chance(40) {
            story.book.set_rules(RULES);
            story.send(Line::new("update_reference_data").with("catalog", "market"))?;
        }
    }
    story.book.set_rules(RULES);
    story.now += hours(30);
    story.send(story.line("stop_usage").with("subscription", "m").with("occurred_at", start))?;
    let balance = story.balance();
    ensure!(balance == funds, "the balance is {balance}, not {funds}, after\n{}", story.told);
    Ok(())
}
