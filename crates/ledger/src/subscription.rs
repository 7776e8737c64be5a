//! A subscription as callers see it.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, Utc};
use rust_decimal::Decimal;
use subledger_domain::Time;
use subledger_queries::view::SubscriptionView;

use crate::command::{RenewalMode, Term};
use crate::id::SubscriptionId;
use crate::keyword::keywords;

/// A prepaid subscription, a support plan or a meter, as of its account's latest event.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, acme| {
/// use subledger_ledger::{Billing, Status};
///
/// let web = ledger.subscription(&acme, &"web".parse()?).await?.expect("it has been bought");
/// assert_eq!((web.billing, web.status), (Billing::Prepaid, Status::Running));
/// assert!(web.expires_at > Some(web.started_at));
/// # Ok(()) });
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Subscription {
    /// What commands call it.
    pub id: SubscriptionId,
    /// Its plan in the catalog.
    pub plan: String,
    /// How many units of the plan.
    pub quantity: Decimal,
    /// The plan's service, as it was when the plan was chosen.
    pub service: Option<String>,
    /// How it is paid for.
    pub billing: Billing,
    /// Where it is in its life.
    pub status: Status,
    /// When it was first bought or started.
    pub started_at: DateTime<Utc>,
    /// The last second that is paid for, if it has a term.
    pub expires_at: Option<DateTime<Utc>>,
    /// What happens as that nears.
    pub renewal_mode: Option<RenewalMode>,
    /// The next attempt at auto-renewal.
    pub renews_at: Option<DateTime<Utc>>,
    /// Its own list prices per unit, which renewals take in place of the catalog's.
    pub own_prices: Vec<(Term, Decimal)>,
    /// The last day of the trial that it began with.
    pub trial_through: Option<NaiveDate>,
    /// The plan that it is to have with a renewal, if that or the quantity will change.
    pub next_plan: Option<String>,
    /// The quantity that goes with that.
    pub next_quantity: Option<Decimal>,
    /// When it switches to those, once the renewal is bought.
    pub switches_at: Option<DateTime<Utc>>,
    /// When it will be frozen, while it is expired or overdue.
    pub freezes_at: Option<DateTime<Utc>>,
    /// When it will be released, while it is expired, overdue or frozen.
    pub releases_at: Option<DateTime<Utc>>,
    /// What it is bound to.
    pub bound_to: Option<String>,
    /// The project that its costs belong to.
    pub project: Option<String>,
    /// The region that its costs belong to.
    pub region: Option<String>,
    /// The tags of its costs.
    pub tags: BTreeMap<String, String>,
}

impl Subscription {
    pub(crate) fn new(subscription: &subledger_domain::Subscription) -> Self {
        let view = SubscriptionView::of(subscription);
        Self {
            id: SubscriptionId(view.subscription),
            plan: view.plan.to_string(),
            quantity: view.quantity,
            service: view.service.map(|service| service.to_string()),
            billing: Billing::new(view.billing),
            status: Status::new(view.status),
            started_at: view.started_at.utc(),
            expires_at: view.expires_at.map(Time::utc),
            renewal_mode: view.renewal_mode.map(RenewalMode::new),
            renews_at: view.renews_at.map(Time::utc),
            own_prices: view
                .own_prices
                .into_iter()
                .map(|(it, price)| (Term::new(it), price))
                .collect(),
            trial_through: view.trial_through,
            next_plan: view.next_plan.map(|plan| plan.to_string()),
            next_quantity: view.next_quantity,
            switches_at: view.switches_at.map(Time::utc),
            freezes_at: view.freezes_at.map(Time::utc),
            releases_at: view.releases_at.map(Time::utc),
            bound_to: view.bound_to.map(|to| to.to_string()),
            project: view.project.map(|project| project.to_string()),
            region: view.region.map(|region| region.to_string()),
            tags: view
                .tags
                .iter()
                .map(|(key, value)| (key.to_string(), value.to_string()))
                .collect(),
        }
    }
}

keywords! {
    /// How a subscription is paid for.
    Billing = Billing in "subledger_ledger", like Usage = "usage" {
        /// In advance, by the term.
        Prepaid,
        /// In advance, and then each month by the account's spend.
        Support,
        /// Afterwards, by the time that it ran.
        Usage,
    }

    /// Where a subscription is in its life.
    Status = Status in "subledger_ledger", like Running = "running" {
        /// Paid for, or metered.
        Running,
        /// A meter whose account is in arrears, in its days of grace.
        Overdue,
        /// Past its term, in its days of grace.
        Expired,
        /// Past its grace, and kept until it is released.
        Frozen,
        /// Ended: released, or a meter that was stopped.
        Released,
        /// Ended by its customer before its term was over.
        Unsubscribed,
    }
}
