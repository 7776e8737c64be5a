//! A meter whose changes are reported late costs, in the end, what it costs if they are on time.

use chrono::{DateTime, TimeDelta, Utc};
use rust_decimal::Decimal;

use super::{Story, lenient_version, midnight_utc, on_account};
use crate::checks::Verdict;
use crate::dice::Dice;
use crate::history::{Line, METERED, Market};

const HOUR: i64 = 3_600;

struct Report {
    line: Line,
    occurred_at: DateTime<Utc>,
    sent_at: DateTime<Utc>,
}

pub(in crate::checks) fn check(seed: u64) -> Verdict {
    let dice = Dice::new(!seed);
    let catalog = lenient_version(&Market::new(&dice, "market".into()), &dice);
    // Late in March and October, months end and clocks move.
    let start = midnight_utc(dice.between(2008..=2024), dice.pick(&["03-28", "10-28"]));
    let later = |time, most_hours| time + TimeDelta::seconds(dice.between(0..=most_hours * HOUR));
    let discount = (Line::new("grant_discount").with("discount", "d").with("kind", "partner"))
        .with("percent_off", dice.decimal(40, 2))
        .with("from", later(start, 100))
        .with("until", later(start + TimeDelta::hours(101), 100));
    let opening = [
        Line::new("publish_catalog").with("catalog", catalog),
        on_account(Line::new("open_account").with("catalog", "market").with("clock", "manual")),
        on_account(Line::new("top_up").with("amount", 1_000_000)),
        on_account(discount),
    ];

    let resizes = dice.between(0..=6);
    let (mut occurred_at, mut sent_at) = (later(start, 96), start);
    let reports: Vec<_> = (0..=resizes + 1)
        .map(|index| {
            let sized = |kind| {
                Line::new(kind)
                    .with("plan", dice.pick(METERED))
                    .with("quantity", dice.decimal(5, 1))
            };
            let line = match index {
                0 => sized("start_usage"),
                _ if index <= resizes && dice.chance(15) => Line::new("resize").with("quantity", 0),
                _ if index <= resizes => sized("resize"),
                _ => Line::new("stop_usage"),
            };
            occurred_at = later(occurred_at, dice.pick(&[0, 0, 1, 4, 30]));
            sent_at = later(occurred_at, dice.pick(&[0, 3, 3, 40])).max(sent_at);
            Report { line: on_account(line.with("subscription", "m")), occurred_at, sent_at }
        })
        .collect();

    let run = |sent_at: fn(&Report) -> DateTime<Utc>| {
        let reports = (reports.iter())
            .map(|it| it.line.clone().with("at", sent_at(it)).with("occurred_at", it.occurred_at));
        let end = on_account(Line::new("advance").with("at", start + TimeDelta::days(90)));
        let opening = opening.iter().map(|line| line.clone().with("at", start));
        opening.chain(reports).chain([end]).collect::<Vec<_>>()
    };
    let late = run(|report| report.sent_at);
    let (balance, expected) = (final_balance(&late)?, final_balance(&run(|it| it.occurred_at))?);
    ensure!(
        balance == expected,
        "the balance is {balance}, not {expected}, after\n{}",
        late.into_iter().map(Line::finish).collect::<Vec<_>>().join("\n")
    );
    Ok(())
}

fn final_balance(lines: &[Line]) -> Result<Decimal, String> {
    let mut story = Story::default();
    lines.iter().try_for_each(|line| story.send(line.clone()).map(drop))?;
    Ok(story.balance())
}
