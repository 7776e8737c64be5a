//! Says how a command differs from the one that first had its id.

use std::collections::BTreeSet;

use rust_decimal::Decimal;
use serde_json::{Map, Value, json};

use crate::{Action, Code, Command, Record, Refusal, Stamp, Time, Zone};

/// Names fields and never their values, which the sender may have no right to see.
pub(crate) fn explain(command: &Command, first: &Record, zone: Zone) -> Refusal {
    let old = first.request.as_ref().map(|it| fields(it.at, &it.command)).unwrap_or_default();
    let new = fields(command.at, &command.action);
    let mut differing: BTreeSet<&str> = old.keys().chain(new.keys()).map(String::as_str).collect();
    differing.retain(|name| !is_same(old.get(*name), new.get(*name)));
    if differing.contains("type") {
        differing = ["type"].into();
    }

    let instant = |fields: &Map<String, Value>, name: &str| -> Option<Time> {
        match fields.get(name).and_then(Value::as_str) {
            Some(text) => text.parse::<Stamp>().ok()?.resolve(zone).ok(),
            None => (name == "at").then_some(first.at),
        }
    };
    let is_respelt =
        |name: &&str| instant(&old, name).is_some_and(|old| Some(old) == instant(&new, name));
    let names: Vec<_> = differing.iter().map(|name| format!("`{name}`")).collect();
    let names = if names.is_empty() { "a field".into() } else { names.join(", ") };
    let how = match !differing.is_empty() && differing.iter().all(is_respelt) {
        true => format!(
            "which has the same time in {names}, spelt another way. It has been carried out; \
             for its result, send it as it was first sent"
        ),
        false => format!(
            "which differs in {names}. If this is a retry, send it as it was first sent; \
             only another command needs a new id"
        ),
    };
    Refusal::new(Code::IdConflict, format!("`id` was used for event {}, {how}", first.seq))
}

fn fields(at: Option<Stamp>, action: &Action) -> Map<String, Value> {
    let mut fields = json!(action).as_object().cloned().unwrap_or_default();
    fields.extend(at.map(|at| ("at".to_owned(), json!(at))));
    fields
}

/// As commands compare: `5` is `5.00`, and an instant is the same at any offset.
fn is_same(old: Option<&Value>, new: Option<&Value>) -> bool {
    fn same_as<T: std::str::FromStr + PartialEq>(old: &str, new: &str) -> bool {
        matches!((old.parse::<T>(), new.parse::<T>()), (Ok(old), Ok(new)) if old == new)
    }
    match (old, new) {
        (Some(Value::String(old)), Some(Value::String(new))) => {
            old == new || same_as::<Decimal>(old, new) || same_as::<Stamp>(old, new)
        }
        _ => old == new,
    }
}
