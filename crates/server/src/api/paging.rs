//! The parameters and the answer that all lists share.

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use subledger_queries::{Cursor, Page, Paging};

use crate::http::{Call, Param, Route};
use crate::problem::Problem;

const DEFAULT_ROWS: u32 = 100;
const MAX_ROWS: u32 = 1_000;

/// A list that is not paged.
#[derive(Serialize, JsonSchema)]
#[schemars(inline)]
pub(super) struct List<T> {
    /// All of them.
    pub(super) items: Vec<T>,
}

impl Route {
    /// Takes `limit` and `cursor`, and gives a page of `T`.
    pub(super) fn returns_page<T: JsonSchema>(self) -> Self {
        self.paged().returns::<Page<T, ()>>()
    }

    pub(super) fn paged(self) -> Self {
        let doc = "The most items to give: 1 to 1000, default 100.";
        let mut limit = Param::within("limit", 1..=MAX_ROWS, doc);
        limit.schema.insert("default".into(), DEFAULT_ROWS.into());
        let cursor = Param::optional::<String>("cursor", "The `next_cursor` of the page before.");
        self.query([limit, cursor])
    }
}

impl Call {
    pub(super) fn paging<K: DeserializeOwned>(&self) -> Result<Paging<K>, Problem> {
        let limit = self.query("limit")?.unwrap_or(DEFAULT_ROWS);
        if !(1..=MAX_ROWS).contains(&limit) {
            return Err(Problem::invalid(format!("limit must be from 1 to {MAX_ROWS}")));
        }
        Ok(Paging { after: self.query("cursor")?.map(|Cursor(key)| key), limit })
    }
}
