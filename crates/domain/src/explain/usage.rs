//! The working of usage records and of the support fee on spend.

use chrono::{Datelike, NaiveDate};

use super::fees::cut;
use super::{WallText, joined, less};
use crate::{Exact, Settlement, Stretch, StretchFee, SupportMonthClosed, UsageRecord};

pub(super) fn settlement(settlement: &Settlement, lines: &mut Vec<String>) {
    lines.extend(settlement.records.iter().map(|record| {
        let UsageRecord { spec, seconds, list, truncated, due, .. } = record;
        // A negative one is what an earlier record passed on, or what rounding adds.
        let is_added = !truncated.is_zero() && truncated.is_sign_negative() != (*seconds < 0);
        let remainder = if is_added { "carried in or rounded up" } else { "truncated" };
        let taken_back = if *seconds < 0 { "Taken back: " } else { "" };
        let discount = (record.discount_id.as_ref()).map_or(String::new(), |id| format!(" {} discount {id}", less(record.discount)));
        format!(
            "{taken_back}{spec}, {} to {}: {} an hour × {seconds} s / 3600 = {list}{discount} {} {remainder} = {due} due",
            WallText(record.from.wall()),
            WallText(record.until.wall()),
            record.hourly.approximate(),
            less(*truncated),
        )
    }));
    match settlement.carry {
        carry if carry.is_zero() => {}
        carry if carry.is_sign_negative() => {
            lines.push(format!("{} was rounded up, and comes off the next record", carry.abs()));
        }
        carry => lines.push(format!("{carry} is carried to the next record")),
    }
}

pub(super) fn close(close: &SupportMonthClosed, lines: &mut Vec<String>) {
    for fee in &close.months {
        for stretch in &fee.stretches {
            let Stretch { plan, days } = &stretch.stretch;
            let (spend, parts) = (stretch.spend.approximate(), parts(close, &stretch.stretch));
            lines.push(format!("{plan}, {} to {}: spend {spend}{parts}", days.first, days.last));
            let tiers = joined(stretch.tiers.iter().map(Exact::approximate), " + ");
            lines.push(format!(
                "Tiers {} − minimum {} × {} of the month, not below 0 = {}",
                if tiers.is_empty() { "0" } else { &tiers },
                stretch.minimum,
                stretch.share.approximate(),
                stretch.fee().approximate()
            ));
        }
        let total = match fee.stretches.as_slice() {
            // They are withheld from a reader who may not see the members' spend.
            [] => fee.fee.to_string(),
            stretches => cut(&stretches.iter().map(StretchFee::fee).sum(), fee.fee),
        };
        lines.push(match fee.fee.saturating_sub(fee.due) {
            before if before.is_zero() => format!("{}: {total} charged", month(fee.month)),
            before => format!(
                "{}: {total}, less {before} charged before = {} due",
                month(fee.month),
                fee.due
            ),
        });
    }
}

/// Who spent what in a stretch, if the plan is shared.
fn parts(close: &SupportMonthClosed, stretch: &Stretch) -> String {
    let index = close.stretches.iter().position(|other| other == stretch);
    let Some(index) = index.filter(|_| close.parts.len() > 1) else { return String::new() };
    let parts = close.parts.iter().filter_map(|part| {
        Some(format!("{} {}", part.account, part.spend.get(index)?.approximate()))
    });
    format!(" ({})", joined(parts, ", "))
}

pub(super) fn month(first: NaiveDate) -> String {
    format!("{}-{:02}", first.year(), first.month())
}
