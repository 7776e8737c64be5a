//! Alerts in words for people, and in figures for programs.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use serde_json::{Value, json};
use subledger_domain::{Billing, Budget, Name};

use super::{Alert, AlertKind};
use crate::Watch;
use crate::anomalies::Anomaly;
use crate::budgets::{Standing, Threshold};

pub(super) fn threshold(
    watch: &Watch,
    name: &Name,
    budget: &Budget,
    standing: &Standing,
    threshold: Threshold,
) -> Alert {
    let (Threshold { on, percent }, Standing { first_day, last_day, .. }) = (threshold, standing);
    // A new amount makes new thresholds. One that follows the cost may move by itself.
    let planned = budget.planned_on(*first_day).filter(|_| !budget.follow_last).unwrap_or_default();
    let mut data = figures(watch, name, budget, standing);
    data["threshold"] = json!(threshold);
    Alert {
        key: format!("threshold {first_day} {last_day} {on} {percent} {planned} {name}"),
        kind: AlertKind::Threshold,
        budget: Some(name.clone()),
        subject: format!("Budget {name}: {on} cost is above {percent}%"),
        text: describe(watch, name, budget, standing),
        data,
    }
}

pub(super) fn report(
    watch: &Watch,
    name: &Name,
    budget: &Budget,
    standing: &Standing,
    through: NaiveDate,
) -> Alert {
    let mut data = figures(watch, name, budget, standing);
    data["through"] = json!(through);
    Alert {
        key: format!("report {through} {name}"),
        kind: AlertKind::Report,
        budget: Some(name.clone()),
        subject: format!("Budget {name}: report through {through}"),
        text: describe(watch, name, budget, standing),
        data,
    }
}

fn figures(watch: &Watch, name: &Name, budget: &Budget, standing: &Standing) -> Value {
    let mut data = json!(standing);
    data["budget"] = json!(name);
    data["period"] = json!(budget.period);
    data["currency"] = json!(watch.head.currency);
    data
}

fn describe(watch: &Watch, name: &Name, budget: &Budget, standing: &Standing) -> String {
    let (account, currency) = (&watch.account, watch.head.currency);
    let Standing { first_day, last_day, .. } = standing;
    let cost = |amount: Decimal, percent: Option<Decimal>| {
        format!("{amount} {currency}{}", percent.map(|it| format!(" ({it}%)")).unwrap_or_default())
    };
    let amount = standing.amount.map(|amount| cost(amount, None));
    let mut lines = vec![
        format!(
            "The {} budget {name} of {account}, from {first_day} through {last_day}:",
            budget.period
        ),
        format!(
            "Amount: {}",
            amount.as_deref().unwrap_or("none, as the period before cost nothing")
        ),
        format!("Actual {} cost: {}", budget.basis, cost(standing.actual, standing.actual_percent)),
        format!("Forecast: {}", cost(standing.forecast, standing.forecast_percent)),
    ];
    if !budget.filter.is_empty() {
        lines.push(format!("Counting only: {}", budget.filter));
    }
    lines.join("\n")
}

pub(super) fn anomaly(watch: &Watch, anomaly: &Anomaly) -> Alert {
    let (account, currency) = (&watch.account, watch.head.currency);
    let Anomaly { billing, first_day, last_day, cost, expected, excess, severity, .. } = anomaly;
    let (what, compared) = match billing {
        Billing::Usage => (format!("pay-per-use cost on {first_day}"), "its forecast range, up to"),
        Billing::Prepaid | Billing::Support => (
            format!("prepaid cost from {first_day} through {last_day}"),
            "last month's same days, at",
        ),
    };
    let mut lines = vec![format!(
        "The {what} of {account} is {cost} {currency}. That is {excess} above {compared} {expected}."
    )];
    let causes = anomaly.subscriptions.iter();
    lines
        .extend(causes.map(|it| format!("{}: {}, against {}", it.subscription, it.cost, it.usual)));
    let mut data = json!(anomaly);
    data["currency"] = json!(currency);
    Alert {
        key: format!("anomaly {billing} {first_day}"),
        kind: AlertKind::Anomaly,
        budget: None,
        subject: format!("Cost anomaly ({severity}): {what}"),
        text: lines.join("\n"),
        data,
    }
}
