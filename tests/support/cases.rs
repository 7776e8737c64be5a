//! The worked examples in `tests/cases/`: commands, each with what to `expect` and `why`.

use std::fs;

use serde_json::Value;

use super::{read, repository};

pub struct Case {
    /// File and line.
    pub place: String,
    pub command: Value,
    expect: Value,
}

/// The types of event that `expect.events` lists.
const LISTED_EVENTS: [&str; 10] = [
    "subscribed",
    "renewed",
    "upgraded",
    "downgraded",
    "unsubscribed",
    "expired",
    "frozen",
    "released",
    "renewal_failed",
    "expiry_reminded",
];

/// The cases of one file, such as `money.jsonl`. All others need `catalogs.jsonl` first.
pub fn file(name: &str) -> Vec<Case> {
    let case = |(line, number): (&str, u32)| {
        let mut command: Value = serde_json::from_str(line).unwrap();
        let fields = command.as_object_mut().unwrap();
        fields.remove("why");
        let expect = fields.remove("expect").unwrap_or_default();
        Case { place: format!("{name}:{number}"), command, expect }
    };
    let text = read(&format!("tests/cases/{name}"));
    text.lines().zip(1..).filter(|(line, _)| !line.is_empty()).map(case).collect()
}

/// Every case, the catalogs first.
pub fn all() -> Vec<Case> {
    let entries = fs::read_dir(repository("tests/cases")).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort_by_key(|name| (name != "catalogs.jsonl", name.clone()));
    names.iter().flat_map(|name| file(name)).collect()
}

/// Asserts that each case got the result it expects, and names all that did not.
#[track_caller]
pub fn check(cases: &[Case], results: &[Value]) {
    assert_eq!(results.len(), cases.len(), "one result a command");
    let faults: Vec<_> = cases.iter().zip(results).flat_map(|(c, r)| c.faults(r)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

impl Case {
    fn faults(&self, result: &Value) -> Vec<String> {
        let mut expect = self.expect.as_object().cloned().unwrap_or_default();
        expect.entry("error").or_insert(Value::Null);
        let fault = |(key, want): (String, Value)| {
            let got = observed(result, &key, &want);
            let cause = result["error"]["message"].as_str().unwrap_or_default();
            (got != want).then(|| format!("{} {key}: want {want}, got {got} {cause}", self.place))
        };
        expect.into_iter().filter_map(fault).collect()
    }
}

fn observed(result: &Value, key: &str, want: &Value) -> Value {
    // `events:TYPE` lists every event of the type, by the fields that are wanted.
    if let Some(kind) = key.strip_prefix("events:") {
        let fields = || want[0].as_object().into_iter().flat_map(|fields| fields.keys());
        let events = result["events"].as_array().into_iter().flatten();
        return (events.filter(|event| event["type"] == kind))
            .map(|event| fields().map(|field| (field, event[field].clone())).collect::<Value>())
            .collect();
    }
    match key {
        "error" => result["error"]["code"].clone(),
        "events" => (result["events"].as_array().into_iter().flatten())
            .map(|event| (event["type"].as_str().unwrap(), event["at"].as_str().unwrap()))
            .filter(|(kind, _)| LISTED_EVENTS.contains(kind))
            .map(|(kind, at)| format!("{kind} {at}"))
            .collect(),
        _ => result[key].clone(),
    }
}
