//! Reading catalogs. They are published by a command.

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};
use crate::openapi::{Schema, catalog_schema};

pub(super) fn routes() -> Vec<Route> {
    let entry = Schema::object()
        .field("name", Schema::name(), "")
        .field("latest_version", Schema::count(), "It may not be in force yet.")
        .titled("CatalogEntry", "A catalog in the list.");
    let version = Schema::object()
        .field("version", Schema::count(), "From 1.")
        .field("at", Schema::time(), "When it takes effect. Version 1 has always held.")
        .field("recorded_at", Schema::time(), "When it was published.")
        .field("by", Schema::name(), "Who published it.")
        .field("catalog", catalog_schema(), "As `publish_catalog` takes it.")
        .titled("CatalogVersion", "One version of a catalog.");
    vec![
        Route::get("/v1/catalogs", Access::Read, list)
            .named("list_catalogs", "List catalogs")
            .query(paging_params())
            .returns(page_schema(entry)),
        Route::get("/v1/catalogs/{catalog}", Access::Read, get)
            .named("get_catalog", "Get a catalog")
            .query([Param::optional("version", Schema::count(), "Default: the one in force now.")])
            .returns(version),
    ]
}

async fn list(call: Call) -> Answer {
    json(&call.caller.catalogs(&call.paging()?).await?)
}

async fn get(call: Call) -> Answer {
    json(&call.caller.catalog(&call.path("catalog")?, call.query("version")?).await?)
}
