//! Named rules that sort costs into teams, and split what the teams share.

use std::collections::BTreeSet;

use rust_decimal::Decimal;

use crate::command::Value;
use crate::context::{Context, Decision};
use crate::money::sum;
use crate::{
    Account, Broken, CostFilter, Dimension, Event, FieldKind, Item, ItemKind, Name, Number,
    Refusal, Time,
};

/// Deleted ones count too, because their rows stay.
const MAX_NAMES: usize = 200;
const MAX_RULES: usize = 200;
const MAX_SPLITS: usize = 20;
const MAX_TARGETS: usize = 100;

keywords! {
    SplitMethod { Even = "even", Fixed = "fixed", Proportional = "proportional" }
}

fields! {
    /// Defines a cost category, or replaces it. It sorts past costs too.
    SetCostCategory {
        category: Name,
        /// A cost gets the `value` of the first rule whose `filter` it passes.
        rules: Vec<CategoryRule>,
        /// The value of costs that pass no rule.
        default: Option<Name>,
        /// Each hands all costs of the value `from` on to the values `to`.
        splits: Option<Vec<Split>>,
    }

    /// Removes a cost category.
    DeleteCostCategory { category: Name }
}

stored! {
    CategoryRule { value: Name, filter: CostFilter }

    #[schemars(rename = "CostSplit")]
    Split {
        from: Name,
        to: Vec<Name>,
        method: SplitMethod,
        /// For `fixed`, the percentage of each of `to`.
        percents: Vec<Number> = default,
    }

    /// One with no rules has been deleted.
    #[derive(Default)]
    #[schemars(rename = "CostCategoryDefinition")]
    CostCategory {
        rules: Vec<CategoryRule>,
        default: Option<Name> = default,
        splits: Vec<Split> = default,
    }

    CostCategorySet { category: Name, definition: CostCategory }
    CostCategoryDeleted { category: Name }
}

impl Value for Vec<CategoryRule> {
    const KIND: FieldKind = FieldKind::CategoryRules;
}

impl Value for Vec<Split> {
    const KIND: FieldKind = FieldKind::Splits;
}

impl CostCategory {
    pub fn is_deleted(&self) -> bool {
        self.rules.is_empty()
    }

    fn check(&self) -> Result<(), Refusal> {
        if self.rules.is_empty() || self.rules.len() > MAX_RULES {
            refuse!(Invalid, "`rules`: must list 1 to {MAX_RULES}");
        }
        let mut dimensions = self.rules.iter().flat_map(|rule| rule.filter.dimensions());
        if let Some(other) = dimensions.find(|it| matches!(it, Dimension::Category(_))) {
            refuse!(Invalid, "`rules`: a rule cannot filter by {other}; repeat its rules instead");
        }
        if self.splits.len() > MAX_SPLITS {
            refuse!(Invalid, "`splits`: must list at most {MAX_SPLITS}");
        }
        let mut sources = BTreeSet::new();
        for Split { from, .. } in &self.splits {
            if !self.rules.iter().map(|rule| &rule.value).chain(&self.default).any(|it| it == from)
            {
                refuse!(Invalid, "`splits`: {from} is neither a rule's value nor the default");
            }
            if !sources.insert(from) {
                refuse!(Invalid, "`splits`: {from} is split twice");
            }
        }
        self.splits.iter().try_for_each(|split| split.check(&sources))
    }
}

impl Split {
    fn check(&self, sources: &BTreeSet<&Name>) -> Result<(), Refusal> {
        let Self { from, to, method, percents } = self;
        if to.is_empty() || to.len() > MAX_TARGETS || BTreeSet::from_iter(to).len() < to.len() {
            refuse!(
                Invalid,
                "`splits`: {from}: `to` must list 1 to {MAX_TARGETS} different values"
            );
        }
        if let Some(target) = to.iter().find(|target| sources.contains(target)) {
            refuse!(Invalid, "`splits`: {target} is split itself, so it cannot take from {from}");
        }
        let total = sum(percents.iter().map(|percent| percent.0));
        match method {
            SplitMethod::Fixed if percents.len() != to.len() => {
                refuse!(Invalid, "`splits`: {from}: `percents` must list one for each of `to`")
            }
            SplitMethod::Fixed if total != Decimal::ONE_HUNDRED => {
                refuse!(Invalid, "`splits`: {from}: `percents` add up to {total}, not 100")
            }
            SplitMethod::Even | SplitMethod::Proportional if !percents.is_empty() => {
                refuse!(Invalid, "`splits`: {from}: only the method fixed takes `percents`")
            }
            _ => Ok(()),
        }
    }
}

impl SetCostCategory {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let Self { category, rules, default, splits } = self.clone();
        let definition = CostCategory { rules, default, splits: splits.unwrap_or_default() };
        definition.check()?;
        let names = cx.account.items_from(ItemKind::CostCategory, Name::default())?;
        if names.filter(|(name, _)| **name != category).count() >= MAX_NAMES {
            refuse!(Invalid, "`category`: an account uses at most {MAX_NAMES} names; reuse one");
        }
        Ok(Event::CostCategorySet(CostCategorySet { category, definition }))
    }
}

impl DeleteCostCategory {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let category = self.category.clone();
        match cx.account.item(ItemKind::CostCategory, &category)? {
            Some(Item::CostCategory(it)) if !it.is_deleted() => {
                Ok(Event::CostCategoryDeleted(CostCategoryDeleted { category }))
            }
            _ => refuse!(NotFound, "`category`: {} has no {category}", cx.account.name()),
        }
    }
}

impl CostCategorySet {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.put_item(self.category.clone(), Item::CostCategory(self.definition.clone()));
        Ok(())
    }
}

impl CostCategoryDeleted {
    pub(crate) fn evolve(&self, account: &mut Account, _: Time) -> Result<(), Broken> {
        account.put_item(self.category.clone(), Item::CostCategory(CostCategory::default()));
        Ok(())
    }
}
