//! The machinery that every route shares: declaring, guarding and answering.

mod call;
mod guard;
mod listen;
mod respond;
mod route;

pub(crate) use call::Call;
pub(crate) use guard::{read_body, router};
pub(crate) use listen::listen;
pub(crate) use respond::{Answer, CSV, HTML, JSON, content, csv_download, json, json_with};
pub(crate) use route::{Param, Route};
