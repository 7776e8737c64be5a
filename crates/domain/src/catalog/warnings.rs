//! What a valid catalog leaves open.

use rust_decimal::Decimal;

use super::{Catalog, Plan, Remainder};
use crate::{Exact, Name, Term};

const MAX_PLANS_NAMED: usize = 5;

impl Catalog {
    /// Each is a sentence that starts with the field to set.
    pub fn warnings(&self) -> Vec<String> {
        let Self { zone, policy, currency, .. } = self;
        let is_lost = |price: Exact| {
            !price.is_zero() && price.cut(currency.places(), policy.rounding).is_zero()
        };
        let hour = |plan: &Plan, quantity| plan.hourly.as_ref().map(|price| price.of(quantity));
        let metered =
            self.plans_where(|plan| hour(plan, Decimal::ONE).is_some_and(|it| !it.is_zero()));
        let free_hour =
            self.plans_where(|plan| hour(plan, plan.quantity.smallest()).is_some_and(is_lost));
        let free_step = self.plans_where(|plan| {
            plan.price(Term::MONTH, plan.quantity.smallest_step()).is_some_and(is_lost)
        });
        let zero = currency.zero();
        let warnings = [
            zone.is_left_to_default()
                .then(|| format!("zone: none is set, so days and 03:00 are those of {zone}, for good")),
            metered.filter(|_| policy.debt_limit.is_none()).map(|plans| {
                format!(
                    "policy.debt_limit: none is set, so meters of {plans} can run up any debt in {} \
                     days of grace; see also policy.usage_cover_hours",
                    policy.grace_days
                )
            }),
            free_hour.filter(|_| policy.usage_remainder == Remainder::Drop).map(|plans| {
                format!(
                    "policy.usage_remainder: the smallest hour of {plans} is cut to {zero}, so it \
                     runs for free; set \"carry\", or a larger quantity.min"
                )
            }),
            free_step.map(|plans| {
                format!(
                    "quantity.step: a month of the smallest step of {plans} is cut to {zero}, so it \
                     can be expanded for free; set a larger one"
                )
            }),
        ];
        warnings.into_iter().flatten().collect()
    }

    /// The names of the plans on sale that pass `test`, if there are any.
    fn plans_where(&self, test: impl Fn(&Plan) -> bool) -> Option<String> {
        let found = self.plans.iter().filter(|(_, plan)| !plan.retired && test(plan));
        let mut names = found.map(|(name, _)| name).map(Name::as_str);
        let first: Vec<_> = names.by_ref().take(MAX_PLANS_NAMED).collect();
        match names.count() {
            0 => (!first.is_empty()).then(|| first.join(", ")),
            more => Some(format!("{} and {more} more", first.join(", "))),
        }
    }
}
