//! The values that budgets and cost categories are made of.

use rust_decimal::Decimal;
use serde_json::Value;
use subledger_domain::SplitMethod;

use super::encode::{Encode, Fields};

/// Picks costs. The default picks all.
///
/// ```
/// use subledger_ledger::Decimal;
/// use subledger_ledger::command::{BudgetPeriod, CostFilter, SetBudget};
///
/// let filter = CostFilter::default().only("project", &["web", "shop"]).only("tag:env", &["prod"]);
/// let budget = SetBudget::new(&"acme".parse()?, "production", BudgetPeriod::Monthly);
/// let command = budget.amount(Decimal::from(500)).filter(&filter).build();
/// # subledger_doctest::assert_well_formed(&command);
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct CostFilter(Fields);

impl CostFilter {
    /// Keeps the costs that have one of these values; an empty one stands for none. The dimension is
    /// `account`, `subscription`, `project`, `region`, `service`, `plan`, `billing`, `kind`,
    /// `tag:KEY` or `category:NAME`. Naming it again replaces its values.
    pub fn only(self, dimension: &str, values: &[&str]) -> Self {
        Self(self.0.with(dimension, values))
    }
}

/// A rule of a cost category.
///
/// ```
/// use subledger_ledger::command::{CategoryRule, CostFilter, SetCostCategory};
///
/// let rule = CategoryRule::new("sales", &CostFilter::default().only("project", &["shop"]));
/// let command = SetCostCategory::new(&"acme".parse()?, "team", &[rule]).build();
/// # subledger_doctest::assert_well_formed(&command);
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone)]
pub struct CategoryRule(Fields);

impl CategoryRule {
    /// Gives `value` to the costs that pass `filter`.
    pub fn new(value: &str, filter: &CostFilter) -> Self {
        Self(Fields::default().with("value", value).with("filter", filter))
    }
}

/// Hands all costs of one value of a cost category on to others.
///
/// ```
/// use subledger_ledger::Decimal;
/// use subledger_ledger::command::{CategoryRule, CostFilter, SetCostCategory, Split};
///
/// let rules = ["office", "network", "storage", "sales", "research"]
///     .map(|team| CategoryRule::new(team, &CostFilter::default().only("project", &[team])));
/// let splits = [
///     Split::even("office", &["sales", "research"]),
///     Split::proportional("network", &["sales", "research"]),
///     Split::fixed("storage", &[("sales", Decimal::from(30)), ("research", Decimal::from(70))]),
/// ];
/// let command = SetCostCategory::new(&"acme".parse()?, "team", &rules).splits(&splits).build();
/// # subledger_doctest::assert_well_formed(&command);
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone)]
pub struct Split(Fields);

impl Split {
    /// In equal parts.
    pub fn even(from: &str, to: &[&str]) -> Self {
        Self::new(SplitMethod::Even, from, to)
    }

    /// In proportion to the costs that each has of its own.
    pub fn proportional(from: &str, to: &[&str]) -> Self {
        Self::new(SplitMethod::Proportional, from, to)
    }

    /// By percentages that add up to 100.
    pub fn fixed(from: &str, to: &[(&str, Decimal)]) -> Self {
        let (to, percents): (Vec<_>, Vec<_>) = to.iter().copied().unzip();
        Self(Self::new(SplitMethod::Fixed, from, &to).0.with("percents", &*percents))
    }

    fn new(method: SplitMethod, from: &str, to: &[&str]) -> Self {
        Self(Fields::default().with("method", method.as_str()).with("from", from).with("to", to))
    }
}

impl Encode for CostFilter {
    fn encode(&self) -> Value {
        self.0.encode()
    }
}

impl Encode for CategoryRule {
    fn encode(&self) -> Value {
        self.0.encode()
    }
}

impl Encode for Split {
    fn encode(&self) -> Value {
        self.0.encode()
    }
}
