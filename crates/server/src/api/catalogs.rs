//! Reading catalogs. They are published by a command.

use subledger_queries::catalogs::{CatalogSummary, VersionView};

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};

pub(super) fn routes() -> Vec<Route> {
    vec![
        Route::get("/v1/catalogs", Access::Read, list)
            .named("list_catalogs", "List catalogs")
            .returns_page::<CatalogSummary>(),
        Route::get("/v1/catalogs/{catalog}", Access::Read, get)
            .named("get_catalog", "Get a catalog")
            .query([Param::optional::<u64>("version", "Default: the one in force now.")])
            .returns::<VersionView>(),
    ]
}

async fn list(call: Call) -> Answer {
    json(&call.caller.catalogs(&call.paging()?).await?)
}

async fn get(call: Call) -> Answer {
    json(&call.caller.catalog(&call.path("catalog")?, call.query("version")?).await?)
}
