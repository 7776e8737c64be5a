//! The OpenAPI document, made from the routes, and the reference page, made from the document.

mod commands;
mod components;
mod document;
mod reference;
mod transforms;
mod webhooks;

pub(crate) use commands::command_schema;
pub(crate) use components::parameter_schema;
pub(crate) use document::document;
pub(crate) use reference::reference_page;
