//! How budgets stand: their amounts, the cost so far, and the forecast.

mod expected;
mod forecast;
mod standing;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Currency, Name, Time};

use crate::{Error, Source, Watch};
pub(crate) use expected::Expected;
pub(crate) use standing::Spending;
pub use standing::{BudgetView, Measure, Standing, Threshold};

/// All of an account's budgets at one moment.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(inline)]
pub struct Budgets {
    pub account: Name,
    pub currency: Currency,
    pub as_of: Time,
    pub budgets: Vec<BudgetView>,
}

pub async fn budgets(source: &mut Source<'_>, watch: &Watch) -> Result<Budgets, Error> {
    let (mut budgets, expected) = (Vec::new(), Expected::load(source, watch).await?);
    for (name, budget) in &watch.budgets {
        let mut view = BudgetView::of(name, budget);
        if budget.covers(watch.at.date()) {
            match Spending::load(source, watch, &expected, budget, watch.at.date()).await {
                Ok(spending) => view.current = Some(spending.through(watch.at.date())),
                Err(Error::Refused(refusal)) => view.problem = Some(refusal.message),
                Err(error) => return Err(error),
            }
        }
        budgets.push(view);
    }
    let (account, currency) = (watch.account.clone(), watch.head.currency);
    Ok(Budgets { account, currency, as_of: watch.at, budgets })
}
