//! Subscriptions in tables.

use maud::{Markup, html};
use rust_decimal::Decimal;
use subledger_queries::subscriptions::AccountSubscription;
use subledger_queries::view::SubscriptionView;

use super::text::{self, day, number};
use super::{links, widgets};

/// The titles of [`cells`].
pub(crate) const TITLES: [&str; 6] =
    ["Subscription", "?Plan", "Expires", "Status", "?Renewal", "?Next"];

pub(crate) fn cells(row: &AccountSubscription) -> Markup {
    let view = SubscriptionView::of(&row.subscription);
    let mode = view.renewal_mode.filter(|_| !view.status.has_ended());
    html! {
        td { (links::subscription(&row.account, &view.subscription)) }
        td.spare { (plan(&view)) }
        td.date { (expiry(&view)) }
        td { (widgets::status(view.status)) }
        td.date.spare { (mode.map(text::mode).unwrap_or_default()) }
        td.date.muted.spare { (next_step(&view).unwrap_or_default()) }
    }
}

pub(crate) fn plan(view: &SubscriptionView) -> String {
    match view.quantity.normalize() {
        quantity if quantity == Decimal::ONE => view.plan.to_string(),
        quantity => format!("{} × {}", view.plan, number(quantity)),
    }
}

pub(crate) fn expiry(view: &SubscriptionView) -> String {
    view.expires_at.map_or_else(|| "Paid by use".into(), |time| day(time.date()))
}

pub(crate) fn next_step(view: &SubscriptionView) -> Option<String> {
    let steps =
        [(view.renews_at, "Renews"), (view.freezes_at, "Freezes"), (view.releases_at, "Releases")];
    let first = steps.into_iter().filter_map(|(at, step)| Some((at?, step))).min();
    first.map(|(at, step)| format!("{step} {}", day(at.date())))
}
