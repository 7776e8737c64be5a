//! A request that has passed the guard, and the reading of its parts.

use std::fmt::Display;
use std::str::FromStr;

use axum::body::Bytes;
use axum::http::HeaderMap;
use serde::de::DeserializeOwned;
use subledger_domain::{Name, Stamp};

use super::Param;
use crate::auth::Caller;
use crate::problem::Problem;

/// What a handler is given.
pub(crate) struct Call {
    pub(crate) caller: Caller,
    pub(crate) headers: HeaderMap,
    pub(super) path: Vec<(&'static str, String)>,
    pub(super) query: Vec<(&'static str, String)>,
    pub(super) body: Bytes,
}

impl Call {
    /// The path's `{name}`.
    pub(crate) fn path<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T, Problem> {
        parse(&self.path, name)?
            .ok_or_else(|| Problem::internal(format!("the route's path has no {{{name}}}")))
    }

    /// The path's `{account}`, which the guard has found to be within the key's reach.
    pub(crate) fn account(&self) -> Result<Name, Problem> {
        self.path("account")
    }

    pub(crate) fn query<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>, Problem> {
        parse(&self.query, name)
    }

    /// A time in the query. The `+` of an offset arrives as a space unless it was escaped.
    pub(crate) fn stamp(&self, name: &str) -> Result<Option<Stamp>, Problem> {
        let Some(text) = self.query::<String>(name)? else { return Ok(None) };
        let stamp = text.parse().or_else(|_| {
            text.rsplit_once(' ')
                .map_or(text.clone(), |(time, offset)| format!("{time}+{offset}"))
                .parse()
        });
        stamp.map(Some).map_err(|cause| Problem::invalid(format!("{name}: {cause}")))
    }

    /// A query parameter that must be one of `words`.
    pub(crate) fn choice(
        &self,
        name: &str,
        words: &[&'static str],
    ) -> Result<Option<&'static str>, Problem> {
        let Some(given) = self.query::<String>(name)? else { return Ok(None) };
        match words.iter().find(|word| **word == given) {
            Some(word) => Ok(Some(word)),
            None => Err(Problem::invalid(format!("{name} must be one of: {}", words.join(", ")))),
        }
    }

    /// The body, without the byte-order mark that Windows tools put before it.
    pub(crate) fn text(&self) -> Result<&str, Problem> {
        let text = str::from_utf8(&self.body)
            .map_err(|error| Problem::invalid(format!("the body must be UTF-8: {error}")))?;
        Ok(text.trim_start_matches('\u{feff}'))
    }

    /// The body as a JSON object.
    pub(crate) fn json<T: DeserializeOwned>(&self) -> Result<T, Problem> {
        let text = self.text()?;
        // Serde would also read a struct from an array of its fields.
        if !text.trim_start().starts_with('{') {
            return Err(Problem::invalid("the body must be a JSON object"));
        }
        serde_json::from_str(text).map_err(|error| Problem::invalid(format!("the body: {error}")))
    }
}

fn parse<T: FromStr<Err: Display>>(
    values: &[(&'static str, String)],
    name: &str,
) -> Result<Option<T>, Problem> {
    let Some((_, text)) = values.iter().find(|(key, _)| *key == name) else { return Ok(None) };
    text.parse().map(Some).map_err(|error| Problem::invalid(format!("{name}: {error}")))
}

/// Splits a query string. A misspelt filter is refused: ignoring it would give a wrong list.
pub(super) fn split_query(
    query: &str,
    declared: &[Param],
) -> Result<Vec<(&'static str, String)>, Problem> {
    let mut values = Vec::new();
    for (name, value) in form_urlencoded::parse(query.as_bytes()) {
        let Some(param) = declared.iter().find(|param| param.name == name) else {
            let known: Vec<_> = declared.iter().map(|param| param.name).collect();
            let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
            return Err(Problem::invalid(format!(
                "unknown query parameter {name:?}; this route takes {known}"
            )));
        };
        if values.iter().any(|(seen, _)| *seen == param.name) {
            return Err(Problem::invalid(format!("{name} is given twice; give it once")));
        }
        if value.contains('\0') {
            return Err(Problem::invalid(format!("{name} must not hold a NUL character")));
        }
        values.push((param.name, value.into_owned()));
    }
    let given = |param: &Param| values.iter().any(|(name, _)| *name == param.name);
    match declared.iter().find(|param| param.required && !given(param)) {
        Some(param) => Err(Problem::invalid(format!("{} is required. {}", param.name, param.doc))),
        None => Ok(values),
    }
}
