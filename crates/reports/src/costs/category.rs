//! A cost category as callers see it.

use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{CostCategory, Name};

/// It has the fields of `set_cost_category`, so it can be edited and sent back.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "CostCategory")]
pub struct CategoryView<'a> {
    category: &'a Name,
    #[serde(flatten)]
    definition: &'a CostCategory,
}

impl<'a> From<&'a (Name, CostCategory)> for CategoryView<'a> {
    fn from((category, definition): &'a (Name, CostCategory)) -> Self {
        Self { category, definition }
    }
}
