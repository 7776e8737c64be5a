//! The working of orders and refunds.

use chrono::NaiveTime;
use rust_decimal::Decimal;

use super::{WallText, joined};
use crate::calendar::{hours_by_month, hours_without_leap_days};
use crate::{
    BlockUnit, Change, Downgraded, Exact, Form, Pay, Payment, Period, Raised, SubscriptionImported,
    Unsubscribed, calendar,
};

pub(super) fn period(period: &Period, payment: &Payment, lines: &mut Vec<String>) {
    let Period { from, until, term, monthly, months, .. } = period;
    let (from, until, list) = (WallText(*from), WallText(*until), payment.list.approximate());
    lines.push(if *months == term.months().into() {
        format!("List price for {term}, {from} to {until}: {list}")
    } else {
        let (monthly, months) = (monthly.approximate(), months.approximate());
        format!("List price, {from} to {until}: {monthly} a month ({term} price) × {months} months = {list}")
    });
    paying(payment, lines);
}

pub(super) fn import(event: &SubscriptionImported, lines: &mut Vec<String>) {
    let SubscriptionImported { period, paid, unearned, .. } = event;
    lines.push(format!(
        "{paid} was paid elsewhere for {} to {}, of which {unearned} is for the days to come; nothing is charged",
        WallText(period.from),
        WallText(period.until)
    ));
}

pub(super) fn raise(raised: &Raised, lines: &mut Vec<String>) {
    let change = &raised.change;
    lines.push(remaining(change));
    let [new, old, remaining, difference] =
        [&change.new_price, &change.old_price, &change.remaining, &change.difference()]
            .map(Exact::approximate);
    let floor = if change.difference() < Exact::ZERO { ", which counts as 0" } else { "" };
    lines.push(format!(
        "(new {new} at the {} price − old {old}) a {} × {remaining} = {difference}{floor}",
        change.term,
        unit(change)
    ));
    if let Some(kept) = &change.kept_price {
        let (kept, all) = (kept.approximate(), change.price_afterwards().approximate());
        lines.push(format!(
            "The old units keep their price of {kept}, so all cost {all} a {}",
            unit(change)
        ));
    }
    paying(&raised.payment, lines);
}

pub(super) fn downgrade(downgraded: &Downgraded, lines: &mut Vec<String>) {
    let Downgraded { change, discount, refunded, .. } = downgraded;
    lines.push(remaining(change));
    let factor = discount.as_ref().map_or(String::new(), |it| {
        format!(" × {} (discount {}: {})", it.factor.approximate(), it.id, it.form)
    });
    let refund = change.refund(discount.as_ref());
    let [left, new, remaining, exact] =
        [&change.value_left, &change.new_price, &change.remaining, &refund].map(Exact::approximate);
    lines.push(format!(
        "Value left {left} − new {new} a {} at the {} price × {remaining}{factor}, not below 0 = {exact}",
        unit(change),
        change.term
    ));
    lines.push(format!("{} refunded", cut(&refund, *refunded)));
}

pub(super) fn unsubscription(event: &Unsubscribed, lines: &mut Vec<String>) {
    let mut refund = Exact::from(event.returned_whole);
    if let Some(block) = &event.running {
        let [ahead, whole, left, fee, rest] =
            [&block.ahead, &block.whole, &block.value_left(), &block.fee(), &block.refund()]
                .map(Exact::approximate);
        let cash = block.cash.normalize();
        let unit = match block.unit {
            Some(BlockUnit::Months) => " months",
            // A support plan counts from a midnight, and has no fee.
            None if block.from.time() == NaiveTime::MIN && block.fee_percent.is_zero() => "",
            Some(BlockUnit::Hours) | None => " h",
        };
        lines.push(format!(
            "Value left from {}: {cash} × {ahead}{unit} ahead / {whole}{unit} in all = {left}",
            WallText(block.from)
        ));
        if !block.fee_percent.is_zero() {
            lines.push(format!(
                "Less a handling fee of {}% × {cash} = {fee}, not below 0: {rest}",
                block.fee_percent
            ));
        }
        refund += block.refund();
    }
    if event.free_return {
        lines.push("A free return: all cash goes back".into());
    } else if !event.returned_whole.is_zero() {
        lines.push(format!("Plus {} for time that has not started", event.returned_whole));
    }
    lines.push(format!("{} refunded", cut(&refund, event.refunded)));
}

fn paying(payment: &Payment, lines: &mut Vec<String>) {
    let mut price = payment.list.clone();
    if let Some(discount) = &payment.discount {
        price = discount.on(&payment.list);
        let step = match discount.form {
            Form::AmountOff(amount) => format!("− {amount}"),
            Form::PercentOff(_) | Form::FixedPrice(_) => {
                format!("× {}", discount.factor.approximate())
            }
        };
        let (list, price) = (payment.list.approximate(), price.approximate());
        lines
            .push(format!("Discount {} ({}): {list} {step} = {price}", discount.id, discount.form));
    }
    let coupon = (payment.coupon.as_ref())
        .map_or(String::new(), |it| format!("{} from coupon {}, ", it.amount, it.id));
    let source = match payment.pay {
        Pay::Balance => "from the balance",
        Pay::External => "collected elsewhere",
        Pay::Later => "still to pay",
    };
    lines.push(format!(
        "{} charged: {coupon}{} {source}",
        cut(&price, payment.charged),
        payment.cash()
    ));
}

/// R, as the sum that gives it.
fn remaining(change: &Change) -> String {
    let Change { from, until, .. } = *change;
    let (sum, exact) = if change.in_years {
        (
            format!("{} h / 8760 h", hours_without_leap_days(from, until)),
            calendar::years(from, until),
        )
    } else {
        let (whole, parts): (Vec<_>, Vec<_>) =
            hours_by_month(from, until).partition(|(inside, all)| inside == all);
        let parts = parts.into_iter().map(|(inside, all)| format!("{inside} h / {all} h"));
        let whole = (!whole.is_empty() || from >= until).then(|| whole.len().to_string());
        (joined(whole.into_iter().chain(parts), " + "), calendar::months(from, until))
    };
    let rounded = if exact == change.remaining {
        String::new()
    } else {
        format!(", rounded to {}", change.remaining)
    };
    let (from, until) = (WallText(from), WallText(until));
    format!(
        "Time left, {from} to {until}: {sum} = {} {}s{rounded}",
        exact.approximate(),
        unit(change)
    )
}

fn unit(change: &Change) -> &'static str {
    if change.in_years { "year" } else { "month" }
}

/// An amount, and the exact one that it was cut from if that differs.
pub(super) fn cut(exact: &Exact, amount: Decimal) -> String {
    match exact.cmp(&amount.into()) {
        std::cmp::Ordering::Equal => amount.to_string(),
        std::cmp::Ordering::Greater => format!("{} is cut to {amount}", exact.approximate()),
        std::cmp::Ordering::Less => format!("{} is rounded to {amount}", exact.approximate()),
    }
}
