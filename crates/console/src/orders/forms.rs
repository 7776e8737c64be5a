//! The forms that lead to a quote.

use std::collections::BTreeSet;

use maud::{Markup, html};
use subledger_domain::{Billing, Catalog, Mode, Name, Plan, Status, Subscription, Term};

use crate::gate::Visit;
use crate::parts::fields::{hidden, input, select, signed};
use crate::parts::text::{self, MODES, count};

/// Where a form is, and whose it is.
pub(crate) struct Forms<'a> {
    pub(crate) visit: &'a Visit,
    pub(crate) account: &'a Name,
    pub(crate) catalog: &'a Catalog,
}

impl Forms<'_> {
    pub(crate) fn for_account(&self) -> Markup {
        let on_sale =
            |plan: &Plan| !plan.retired && (!plan.prepaid.is_empty() || plan.support.is_some());
        let buy = html! {
            label { "Name" input name="subscription" required; }
            (self.plans(on_sale, ""))
            (input("Quantity", "text", "quantity", 1))
            (terms(self.catalog.plans.values().filter(|plan| on_sale(plan))))
            (select("Renewal", "auto_renew", [("false", "Manual"), ("true", "Automatic")], ""))
            (input("Project (optional)", "text", "project", ""))
            (coupon())
        };
        let top_up = html! {
            label { "Amount in " (self.catalog.currency) input name="amount" inputmode="decimal" required; }
            (input("Reference (optional)", "text", "reference", ""))
        };
        html! {
            @if self.visit.caller.scope().is_none() { (self.panel("top_up", "Top up", None, top_up)) }
            (self.panel("subscribe", "Buy a subscription", None, buy))
        }
    }

    pub(crate) fn for_subscription(&self, it: &Subscription) -> Markup {
        let panel = |kind, title, fields| self.panel(kind, title, Some(&it.id), fields);
        if it.billing == Billing::Usage {
            return panel("stop_usage", "Stop the meter", html! {});
        }
        let plan = self.catalog.plans.get(&it.spec.plan);
        let family = plan.and_then(|plan| plan.family.as_ref());
        let is_kin = |other: &Plan| {
            Some(other) == plan
                || (family.is_some() && other.family.as_ref() == family && !other.retired)
        };
        let change = html! {
            (self.plans(is_kin, it.spec.plan.as_str()))
            @if it.billing == Billing::Prepaid { (input("Quantity", "text", "quantity", it.spec.quantity)) }
        };
        let scopes =
            [("all", "Everything, now"), ("renewals", "Only renewals that have not started")];
        html! {
            (panel("renew", "Renew", html! { (terms(plan)) (renewal_day()) (coupon()) }))
            @if it.status == Status::Running {
                (panel("upgrade", "Upgrade", html! { (change) (coupon()) }))
                (panel("downgrade", "Downgrade", change.clone()))
            }
            (panel("set_renewal", "Renewal mode", modes(it.renewal_mode().unwrap_or_default())))
            (panel("unsubscribe", "Unsubscribe", select("Give back", "scope", scopes, "")))
        }
    }

    pub(crate) fn for_unpaid(&self, order: &Name) -> Markup {
        html! {
            form.row method="post" action="/console/quote" {
                (signed(self.visit)) (hidden("account", self.account)) (hidden("order", order))
                button.quiet name="type" value="pay_order" { "Pay" }
                button.quiet name="type" value="cancel_order" { "Cancel" }
            }
        }
    }

    /// A button that opens into a form. Only one of a page's is open at a time.
    fn panel(
        &self,
        kind: &str,
        title: &str,
        subscription: Option<&Name>,
        fields: Markup,
    ) -> Markup {
        html! {
            details.action id=(kind) name="action" {
                summary.button { (title) }
                form.card.row method="post" action="/console/quote" {
                    (signed(self.visit)) (hidden("type", kind)) (hidden("account", self.account))
                    @if let Some(id) = subscription { (hidden("subscription", id)) }
                    (fields)
                    button.primary { "Get a quote" }
                }
            }
        }
    }

    fn plans(&self, fits: impl Fn(&Plan) -> bool, chosen: &str) -> Markup {
        let plans = self.catalog.plans.iter().filter(|(_, plan)| fits(plan));
        select("Plan", "plan", plans.map(|(name, _)| (name, name)), chosen)
    }
}

/// The controls under a list of subscriptions that can be ticked.
pub(crate) fn for_batch(mode: Mode) -> Markup {
    html! {
        div.batch {
            fieldset.row {
                legend { "Renew those ticked" }
                (terms([])) (renewal_day())
                button.primary name="type" value="renew" { "Get a quote" }
            }
            fieldset.row {
                legend { "Change their renewal mode" }
                (modes(mode))
                button name="type" value="set_renewal" { "Review" }
            }
        }
    }
}

/// The terms that these plans can be bought for: months at the monthly price, years at their own.
fn terms<'a>(plans: impl IntoIterator<Item = &'a Plan>) -> Markup {
    let mut terms: BTreeSet<Term> =
        plans.into_iter().flat_map(|plan| plan.prepaid.keys().copied()).collect();
    if terms.is_empty() {
        terms.extend(["1m", "1y", "2y", "3y"].into_iter().flat_map(str::parse::<Term>));
    }
    if terms.iter().any(|term| term.months() == 1) {
        terms.extend((2..=11).flat_map(|months| format!("{months}m").parse::<Term>()));
    }
    let mut terms: Vec<_> = terms.into_iter().collect();
    terms.sort_by_key(|term| term.months());
    let words = |term: Term| count(term.count(), if term.in_years() { "year" } else { "month" });
    select("Term", "term", terms.into_iter().map(|term| (term, words(term))), "")
}

fn renewal_day() -> Markup {
    let days = (1..=28).map(|day| (day.to_string(), format!("Day {day}")));
    let [same, last] = [("", "No change"), ("last", "Last day")]
        .map(|(value, text)| (value.to_owned(), text.to_owned()));
    select("Common renewal day", "until_day", [same].into_iter().chain(days).chain([last]), "")
}

fn modes(chosen: Mode) -> Markup {
    select("Mode", "mode", MODES.map(|mode| (mode, text::mode(mode))), chosen)
}

fn coupon() -> Markup {
    input("Coupon (optional)", "text", "coupon", "")
}
