//! The working of counted usage.

use super::{WallText, joined, less};
use crate::money::sum;
use crate::{HourTotal, Name, UnitsCharged, UsageRecorded};

/// A command may report on thousands of hours and plans.
const MAX_TOTALS_SHOWN: usize = 10;

pub(super) fn totals(event: &UsageRecorded, lines: &mut Vec<String>) {
    lines.extend(event.totals.iter().take(MAX_TOTALS_SHOWN).map(|total| {
        let HourTotal { hour, plan, quantity, .. } = total;
        format!("{quantity} of {plan} in the hour from {}", WallText(hour.wall()))
    }));
    if let Some(more @ 1..) = event.totals.len().checked_sub(MAX_TOTALS_SHOWN) {
        lines.push(format!("And {more} more hours of plans"));
    }
}

pub(super) fn charge(event: &UnitsCharged, lines: &mut Vec<String>) {
    let UnitsCharged { spec, free, paid, paid_before, price_before, list, due, .. } = event;
    let unit = event.unit.as_ref().map_or("units", Name::as_str);
    let free = (!free.is_zero()).then(|| format!(" − {free} free"));
    let packages =
        event.packages.iter().map(|it| format!(" − {} from {}", it.units, it.subscription));
    let covered = joined(free.into_iter().chain(packages), "");
    lines.push(format!(
        "{} {unit}{covered} = {paid} to pay for, after {paid_before} this month",
        spec.quantity
    ));
    lines.push(format!(
        "The month's first {} cost {}, less {price_before} for the first {paid_before} = {list}",
        sum([*paid_before, *paid]).normalize(),
        sum([*price_before, *list]).normalize(),
    ));
    let discount =
        event.discount_id.as_ref().map(|id| format!(" {} discount {id}", less(event.discount)));
    let remainder =
        if event.truncated.is_sign_negative() { "carried in or rounded up" } else { "carried on" };
    lines.push(format!(
        "{list}{} {} {remainder} = {due} due",
        discount.unwrap_or_default(),
        less(event.truncated)
    ));
}
