//! A catalog for a person to read.

use std::fmt::Display;

use subledger_domain::{
    Aggregate, Catalog, Counted, Currency, Name, Number, Plan, Policy, Price, Proration, Settle,
    Support,
};

use crate::output::{Table, fields, join};

pub(super) fn describe(catalog: &Catalog) -> String {
    let policy = &catalog.policy;
    let (grace, retention) = (policy.grace_days, policy.retention_days);
    let (days, times) = (policy.free_return_days, policy.free_returns_per_year);
    let heading = fields(&[
        ("Catalog", &catalog.name),
        ("Currency", &format!("{}, rounding: {}", catalog.currency, policy.rounding)),
        ("Zone", &catalog.zone),
        ("After expiry", &format!("{grace} days of grace, {retention} of retention")),
        (
            "Auto-renewal",
            &if policy.renew_after_expiry { "also after expiry" } else { "until expiry" },
        ),
        (
            "Usage cover",
            &policy.usage_cover_hours.map_or("none".into(), |hours| format!("{hours} h")),
        ),
        ("Debt limit", &policy.debt_limit.map_or("none".into(), |it| money(it, catalog.currency))),
        ("Account tiers", &join(policy.tiers.keys())),
        ("Free return", &format!("within {days} days, {times} a year")),
        ("Handling fee", &handling_fees(policy)),
    ]);
    let mut plans = Table::new(&["Plan", "Family", "For", "Price"]);
    for (name, plan) in &catalog.plans {
        let mut lead: [&dyn Display; 2] = [name, plan.family.as_ref().unwrap_or(name)];
        for (what, price) in offers(plan, catalog.currency) {
            plans.row(&[lead[0], lead[1], &what, &price]);
            lead = [&"", &""];
        }
    }
    format!("{heading}\n\n{plans}")
}

fn handling_fees(policy: &Policy) -> String {
    let fees = &policy.handling_fee_percent;
    let by_term = [
        ("monthly", &fees.monthly),
        ("1y", &fees.one_year),
        ("2y", &fees.two_years),
        ("3y", &fees.three_years),
    ];
    join(by_term.iter().filter(|(_, by_year)| !by_year.is_empty()).map(|(term, by_year)| {
        let by_year: Vec<_> = by_year.iter().map(|percent| percent.0.to_string()).collect();
        format!("{term} {}%", by_year.join("/"))
    }))
}

/// What a plan sells, and at what price.
fn offers(plan: &Plan, currency: Currency) -> Vec<(String, String)> {
    let price = |of| price(of, currency);
    let mut offers: Vec<_> =
        plan.prepaid.iter().map(|(term, of_term)| (term.to_string(), price(of_term))).collect();
    offers.extend(plan.hourly.iter().map(|hourly| ("an hour".into(), price(hourly))));
    offers.extend(plan.support.iter().flat_map(|support| support_offers(support, currency)));
    offers.extend(plan.counted.iter().flat_map(|counted| counted_offers(counted, currency)));
    let notes = [
        plan.package.as_ref().map(|it| {
            let how_often = if it.reset == Some(false) { "term" } else { "month" };
            format!("{} of {} a {how_often}", it.units.0, it.plan)
        }),
        plan.terms.as_ref().map(|terms| format!("only for {}", join(terms.iter()))),
        plan.quantity.are_set().then(|| format!("quantity {}", plan.quantity)),
        plan.trial_days.map(|days| format!("trial of {days} d")),
        plan.retired.then(|| "retired".into()),
        (plan.proration == Proration::Day).then(|| "prorated by the day".into()),
        (plan.settle != Settle::Hour).then(|| format!("settled by the {}", plan.settle)),
    ];
    offers.extend(notes.into_iter().flatten().map(|note| (note, String::new())));
    offers
}

fn counted_offers(counted: &Counted, currency: Currency) -> Vec<(String, String)> {
    let unit = counted.unit.as_ref().map_or("unit", Name::as_str);
    let per = counted.per.map_or("1".into(), |per| per.0.to_string());
    let mut offers = vec![(format!("{per} × {unit}"), price(&counted.price, currency))];
    offers.extend(counted.free.map(|free| (format!("{} a month", free.0), "free".into())));
    if counted.aggregate == Aggregate::Max {
        offers.push(("by the month's highest report".into(), String::new()));
    }
    offers
}

fn support_offers(support: &Support, currency: Currency) -> Vec<(String, String)> {
    let mut offers = vec![("a month".into(), money(support.minimum, currency))];
    if !support.tiers.is_empty() {
        let shares = support.tiers.iter().map(|t| tier(format!("{}%", t.percent.0), t.up_to));
        offers.push(("spend, if more".into(), join(shares)));
    }
    for (name, quota) in &support.quotas {
        offers.push((format!("{} × {name}", quota.amount), "included from 1y".into()));
    }
    for (name, addon) in &support.addons {
        offers.push((format!("{} × {name}", addon.units), money(addon.price, currency)));
    }
    offers
}

fn price(price: &Price, currency: Currency) -> String {
    match price {
        Price::PerUnit(unit) => money(*unit, currency),
        Price::Graduated(tiers) => {
            join(tiers.iter().map(|t| tier(money(t.unit, currency), t.up_to)))
        }
    }
}

/// With the currency's places, or more if the price has them.
fn money(Number(mut price): Number, currency: Currency) -> String {
    price.rescale(price.scale().max(currency.places()));
    price.to_string()
}

fn tier(rate: impl Display, up_to: Option<Number>) -> String {
    up_to.map_or_else(|| format!("{rate} beyond"), |bound| format!("{rate} up to {}", bound.0))
}
