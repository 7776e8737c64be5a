//! The OpenAPI document, made from the routes, and the reference page, made from the document.

mod catalog;
mod commands;
mod document;
mod reference;
mod schema;

pub(crate) use catalog::catalog_schema;
pub(crate) use commands::{category_rule, command_schema, cost_split, event_fields, result_schema};
pub(crate) use document::document;
pub(crate) use reference::reference_page;
pub(crate) use schema::Schema;
