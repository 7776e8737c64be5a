//! What can be bought.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::price::{check_bounds, graduated};
use super::{Counted, Number, Package, Price, QuantityBounds, unique_keys};
use crate::{Currency, Exact, Name, Refusal, Term, macros::is_default};

const MAX_PRORATION_PLACES: u32 = 10;
const MAX_TRIAL_DAYS: u32 = 366;
const MAX_QUOTAS: usize = 50;

keywords! {
    /// The smallest part of a term that a change counts.
    #[derive(Default)]
    Proration { #[default] Hour = "hour", Day = "day" }
}

keywords! {
    /// How often a meter is charged.
    #[derive(Default)]
    #[schemars(rename = "SettlementInterval")]
    Settle { #[default] Hour = "hour", Day = "day", Month = "month" }
}

/// What can be bought.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Plan {
    /// Changes stay within one. Default: the plan's name.
    #[serde(skip_serializing_if = "is_default")]
    pub family: Option<Name>,
    /// Groups plans on bills.
    #[serde(skip_serializing_if = "is_default")]
    pub service: Option<Name>,
    /// Decides whether it counts as spend for support.
    #[serde(skip_serializing_if = "is_default")]
    pub category: Option<Name>,
    /// By term. `1m` is required, but for a package.
    #[schemars(with = "BTreeMap<String, Price>")]
    #[serde(skip_serializing_if = "is_default", deserialize_with = "unique_keys")]
    pub prepaid: BTreeMap<Term, Price>,
    /// The terms that it sells. Default: all.
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Option<Vec<Term>>,
    /// The quantities that it sells, by the term or by the hour.
    #[serde(skip_serializing_if = "is_default")]
    pub quantity: QuantityBounds,
    /// The length of its free trial.
    #[schemars(range(min = 1, max = MAX_TRIAL_DAYS))]
    #[serde(skip_serializing_if = "is_default")]
    pub trial_days: Option<u32>,
    /// For pay-per-use.
    #[serde(skip_serializing_if = "is_default")]
    pub hourly: Option<Price>,
    /// In place of `prepaid` and `hourly`.
    #[serde(skip_serializing_if = "is_default")]
    pub support: Option<Support>,
    /// In place of all other prices.
    #[serde(skip_serializing_if = "is_default")]
    pub counted: Option<Counted>,
    /// Makes a `prepaid` plan a package, of which only the listed terms are sold.
    #[serde(skip_serializing_if = "is_default")]
    pub package: Option<Package>,
    /// What a change counts from.
    #[serde(skip_serializing_if = "is_default")]
    pub proration: Proration,
    /// Rounds the remaining time.
    #[schemars(range(max = MAX_PRORATION_PLACES))]
    #[serde(skip_serializing_if = "is_default")]
    pub proration_places: Option<u32>,
    /// How often a meter is charged.
    #[serde(skip_serializing_if = "is_default")]
    pub settle: Settle,
    /// Closes it to new buyers.
    #[serde(skip_serializing_if = "is_default")]
    pub retired: bool,
}

/// The fees of a support plan.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "SupportPlan")]
pub struct Support {
    /// The base fee for a month.
    pub minimum: Number,
    /// The fee on a month's spend.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tiers: Vec<SpendTier>,
    /// One-off services, by name.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "unique_keys")]
    pub quotas: BTreeMap<Name, Quota>,
    /// By name.
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "unique_keys")]
    pub addons: BTreeMap<Name, Addon>,
}

stored! {
    /// Takes a percentage of the spend above the tier before it. The last has no bound.
    SpendTier { up_to: Option<Number> = default, percent: Number }

    /// A one-off service that comes with a support plan.
    Quota {
        /// How many come with a term of a year or more.
        amount: u32,
        /// An upgrade grants it if more months than this remain.
        on_upgrade_over_months: Option<Number> = default,
    }

    /// More of a one-off service: one purchase gives `units` for `price`.
    Addon { units: u32, price: Number }
}

impl Plan {
    /// The list price of a term, if the plan is sold by the term.
    pub fn price(&self, term: Term, quantity: Decimal) -> Option<Exact> {
        if let Some(support) = &self.support {
            return Some(Exact::from(support.minimum.0) * term.months());
        }
        let listed = |term| self.prepaid.get(&term).map(|price| price.of(quantity));
        if self.package.is_some() {
            return listed(term);
        }
        listed(term)
            .or_else(|| Some(listed(Term::YEAR).filter(|_| term.in_years())? * term.count()))
            .or_else(|| Some(listed(Term::MONTH)? * term.months()))
    }

    /// `name` is the plan's own.
    pub fn family_of<'a>(&'a self, name: &'a Name) -> &'a Name {
        self.family.as_ref().unwrap_or(name)
    }

    /// The list price of a term, for a command that names the plan.
    pub(crate) fn require_price(
        &self,
        name: &Name,
        term: Term,
        quantity: Decimal,
    ) -> Result<Exact, Refusal> {
        match self.price(term, quantity) {
            Some(price) => Ok(price),
            None if self.package.is_some() => self.require_sells(name, term).map(|()| Exact::ZERO),
            None if self.counted.is_some() => {
                refuse!(Invalid, "`plan`: {name} is counted; use record_usage")
            }
            None => refuse!(Invalid, "`plan`: {name} is sold only by the hour; use start_usage"),
        }
    }

    pub fn sells(&self, term: Term) -> bool {
        self.terms.as_ref().is_none_or(|terms| terms.contains(&term))
            && (self.package.is_none() || self.prepaid.contains_key(&term))
    }

    pub(crate) fn require_sells(&self, name: &Name, term: Term) -> Result<(), Refusal> {
        if !self.sells(term) {
            let sold: Vec<_> =
                Term::all().filter(|it| self.sells(*it)).map(|it| it.to_string()).collect();
            refuse!(Invalid, "`term`: {name} is sold only for {}", sold.join(", "));
        }
        Ok(())
    }

    pub(super) fn check(&self, currency: Currency) -> Result<(), String> {
        let has_prices = !self.prepaid.is_empty() || self.hourly.is_some();
        if [self.support.is_some(), self.counted.is_some(), has_prices]
            .iter()
            .filter(|it| **it)
            .count()
            != 1
        {
            return Err(
                "prepaid: a plan has either `support`, or `counted`, or `prepaid` and/or `hourly`"
                    .into(),
            );
        }
        if let Some(counted) = &self.counted {
            counted.check().map_err(|cause| format!("counted.{cause}"))?;
            if self.quantity.are_set() || self.settle != Settle::Hour {
                return Err("counted: such a plan has no `quantity` or `settle`".into());
            }
        }
        if let Some(package) = &self.package {
            if self.prepaid.is_empty() || self.hourly.is_some() || self.trial_days.is_some() {
                return Err(
                    "package: it needs `prepaid`, and has no `hourly` or `trial_days`".into()
                );
            }
            if package.units.0.is_zero() {
                return Err("package.units: must be above 0".into());
            }
        } else if !self.prepaid.is_empty() && !self.prepaid.contains_key(&Term::MONTH) {
            return Err("prepaid: the price for 1m is required".into());
        }
        match &self.terms {
            Some(terms) if terms.is_empty() => {
                return Err("terms: list at least one, or leave it out to sell all".into());
            }
            Some(_) if self.prepaid.is_empty() && self.support.is_none() => {
                return Err("terms: the plan is not sold by the term".into());
            }
            _ => {}
        }
        if self.support.is_some() && self.quantity.are_set() {
            return Err("quantity: a support plan has none".into());
        }
        self.quantity.check()?;
        match self.trial_days {
            Some(days) if !(1..=MAX_TRIAL_DAYS).contains(&days) => {
                return Err(format!("trial_days: must be 1 to {MAX_TRIAL_DAYS}"));
            }
            Some(_) if self.prepaid.is_empty() => {
                return Err("trial_days: only a plan with `prepaid` has a trial".into());
            }
            _ => {}
        }
        if self.proration_places.is_some_and(|places| places > MAX_PRORATION_PLACES) {
            return Err(format!("proration_places: must be at most {MAX_PRORATION_PLACES}"));
        }
        let support = self.support.as_ref().map_or(Ok(()), |support| support.check(currency));
        support.map_err(|cause| format!("support.{cause}"))
    }

    pub(super) fn lacks_pricing_of(&self, earlier: &Self) -> Option<&'static str> {
        let aggregate = |plan: &Self| plan.counted.as_ref().map(|it| it.aggregate);
        if aggregate(earlier).is_some() && aggregate(self) != aggregate(earlier) {
            return Some(if self.counted.is_some() { "counted.aggregate" } else { "counted" });
        }
        if self.package.as_ref().map(|it| &it.plan) != earlier.package.as_ref().map(|it| &it.plan) {
            return Some("package.plan");
        }
        let pricing = |plan: &Self| [!plan.prepaid.is_empty(), plan.support.is_some()];
        let lost = pricing(earlier).into_iter().zip(pricing(self)).map(|(had, has)| had && !has);
        lost.zip(["prepaid", "support"]).find_map(|(lost, field)| lost.then_some(field))
    }
}

impl Support {
    /// What each tier makes of `spend` in a stretch that is `share` of a month.
    pub(crate) fn tier_fees(&self, spend: &Exact, share: &Exact) -> Vec<Exact> {
        let bound = |tier: &SpendTier| tier.up_to.map(|bound| share * bound.0);
        graduated(spend, self.tiers.iter().map(|t| (bound(t), Exact::percent(t.percent.0))))
            .collect()
    }

    fn check(&self, currency: Currency) -> Result<(), String> {
        if !self.tiers.is_empty() {
            let bounds: Vec<_> = self.tiers.iter().map(|tier| tier.up_to).collect();
            check_bounds(&bounds).map_err(|cause| format!("tiers: {cause}"))?;
        }
        if self.tiers.iter().any(|tier| tier.percent.0 > Decimal::ONE_HUNDRED) {
            return Err("tiers: a `percent` must be at most 100".into());
        }
        if self.quotas.len() + self.addons.len() > MAX_QUOTAS {
            return Err(format!("quotas: there may be at most {MAX_QUOTAS}, add-ons included"));
        }
        self.addons.iter().try_for_each(|(name, addon)| {
            if addon.units == 0 {
                return Err(format!("addons.{name}: `units` must be above 0"));
            }
            let price = currency.amount_or_zero("price", addon.price.0);
            price.map(drop).map_err(|refusal| format!("addons.{name}: {refusal}"))
        })
    }
}
