//! The parameters and the answer that all lists share.

use serde::de::DeserializeOwned;
use subledger_queries::{Cursor, Paging};

use crate::http::{Call, Param};
use crate::openapi::Schema;
use crate::problem::Problem;

const DEFAULT_ROWS: u32 = 100;
const MOST_ROWS: u32 = 1_000;

pub(super) fn paging_params() -> [Param; 2] {
    let limit = Schema::between(1, MOST_ROWS).with("default", DEFAULT_ROWS);
    [
        Param::optional("limit", limit, "The most items to give: 1 to 1000, default 100."),
        Param::optional("cursor", Schema::text(), "The `next_cursor` of the page before."),
    ]
}

pub(super) fn page_schema(item: Schema) -> Schema {
    Schema::object().field("items", Schema::list(item), "This page.").field(
        "next_cursor",
        Schema::text().or_null(),
        "Null on the last page.",
    )
}

impl Call {
    pub(super) fn paging<K: DeserializeOwned>(&self) -> Result<Paging<K>, Problem> {
        let limit = self.query("limit")?.unwrap_or(DEFAULT_ROWS);
        if !(1..=MOST_ROWS).contains(&limit) {
            return Err(Problem::invalid(format!("limit must be from 1 to {MOST_ROWS}")));
        }
        Ok(Paging { after: self.query("cursor")?.map(|Cursor(key)| key), limit })
    }
}
