//! Words for a recorded event that is not the one the rules give.

use serde_json::Value;

use crate::Event;

/// Says how two events differ; for a fee, with both amounts.
pub(super) fn difference(recorded: &Event, expected: &Event) -> String {
    let kind = recorded.kind();
    if kind != expected.kind() {
        return format!("the event is {kind}, but the rules give {}", expected.kind());
    }
    let (was, should) = (recorded.totals(), expected.totals());
    if was.charged != should.charged {
        return format!("{kind} charged {}, but the rules give {}", was.charged, should.charged);
    }
    if was.refunded != should.refunded {
        return format!("{kind} refunded {}, but the rules give {}", was.refunded, should.refunded);
    }
    let json = |event| serde_json::to_value(event).unwrap_or_default();
    first_difference(kind.as_str(), &json(recorded), &json(expected))
        .unwrap_or_else(|| format!("{kind} is not written as the ledger writes it"))
}

fn first_difference(path: &str, recorded: &Value, expected: &Value) -> Option<String> {
    match (recorded, expected) {
        _ if recorded == expected => None,
        (Value::Object(a), Value::Object(b)) => (a.keys().chain(b.keys())).find_map(|key| {
            first_difference(&format!("{path}.{key}"), &recorded[key], &expected[key])
        }),
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => (0..a.len())
            .find_map(|index| first_difference(&format!("{path}[{index}]"), &a[index], &b[index])),
        _ => Some(format!("{path} is {recorded}, but the rules give {expected}")),
    }
}
