//! `POST /api/v1/events`

use std::process::Command;
use std::thread;

use serde_json::{Value, json};

use super::{EVENTS, completion, quantities, selling_tokens};
use crate::support::{Run, Tool, repository, tool};

#[test]
fn every_mode_counts_an_event_once() {
    let ledger = selling_tokens(&["café"]);
    let server = ledger.serve(&[]);
    let client = server.client(&ledger.key(&["--role", "writer"]));
    let typed = |media_type| client.with("content-type", media_type);
    let event = |id, input| completion(id, "café", input);
    let binary = [
        ("ce-specversion", "1.0"),
        ("ce-source", "gateway"),
        ("ce-id", "e"),
        ("ce-type", "completion"),
        ("ce-subject", "caf%C3%A9"),
    ];
    let binary = binary.iter().fold(client.clone(), |it, (name, value)| it.with(name, value));
    let mut elsewhere = event("a", 100_000);
    elsewhere["source"] = json!("another gateway");
    for _ in 0..2 {
        typed("application/cloudevents+json; charset=utf-8").post(EVENTS, &event("a", 1)).is(204);
        let batch = json!([event("b", 10), event("c", 100), event("b", 10)]);
        typed("application/cloudevents-batch+json").post(EVENTS, &batch).is(204);
        typed("application/json").post(EVENTS, &event("d", 1_000)).is(204);
        binary.post(EVENTS, &event("e", 10_000)["data"]).is(204);
        client.post(EVENTS, &json!([event("e", 10_000), elsewhere])).is(204);
        client.post(EVENTS, &json!([])).is(204);
        assert_eq!(quantities(&client, "café"), [111_111, 12, 6]);
    }
    // A repeat leaves nothing in the log.
    assert_eq!(
        ledger.sql("SELECT count(*)::text FROM events WHERE kind = 'usage_recorded'"),
        ["5"]
    );
    ledger.run(&["audit"]).succeeds();
}

#[test]
fn each_reject_is_listed_with_its_cause_and_the_others_count() {
    let ledger = selling_tokens(&["acme", "gone"]);
    ledger.accept(&[json!({"account": "gone", "type": "close_account", "reason": "left"})]);
    let server = ledger.serve(&[]);
    let client = server.client(&ledger.key(&["--role", "admin"]));
    let faults = [
        ("/subject", json!("nobody"), "no account nobody"),
        ("/subject", json!("gone"), "closed"),
        ("/subject", json!("a\u{0}"), "`subject`"),
        ("/type", json!("embedding"), "no plan"),
        ("/data/usage/input", json!(-1), "`data.usage.input` must not be below 0"),
        ("/data/usage/input", json!("many"), "`data.usage.input`"),
        ("/data/usage/input", json!(1e300), "`data.usage.input`"),
        ("/data", json!(null), "is missing"),
        ("/time", json!("2020-01-01T00:00:00Z"), "more than 72 hours"),
        ("/time", json!("2190-01-01T00:00:00Z"), "five minutes"),
        ("/time", json!("9999-12-31T23:59:59-23:59"), "`time`"),
        ("/time", json!("yesterday"), "`time`"),
        ("/specversion", json!("0.3"), "`specversion`"),
        ("/id", json!(""), "must not be empty"),
        ("/id", json!(7), "expected a string"),
        ("", json!(["1.0", "x"]), "a JSON object"),
    ];
    let mut batch = Vec::new();
    for (number, (path, value, _)) in faults.iter().enumerate() {
        let mut bad = completion(&format!("bad-{number}"), "acme", 1_000);
        bad["time"] = Value::Null;
        *bad.pointer_mut(path).unwrap() = value.clone();
        batch.extend([completion(&format!("good-{number}"), "acme", 1), bad]);
    }
    for _ in 0..2 {
        let answer = client.post(EVENTS, &json!(batch)).is(422).json();
        let rejected = answer["rejected"].as_array().unwrap();
        assert_eq!((rejected.len(), &rejected[0]["id"]), (faults.len(), &json!("bad-0")));
        for (number, (reject, (.., cause))) in rejected.iter().zip(&faults).enumerate() {
            assert_eq!(reject["index"], 2 * number + 1);
            assert!(reject["error"]["message"].as_str().unwrap().contains(cause), "{reject}");
        }
        assert_eq!(quantities(&client, "acme"), [16, 32, 16]);
    }
    let metrics = client.get("/metrics").is(200).text;
    for (outcome, count) in [("accepted", 32), ("not_found", 4), ("invalid", 26)] {
        let line = format!("subledger_usage_events_total{{outcome=\"{outcome}\"}} {count}\n");
        assert!(metrics.contains(&line), "{line} in {metrics}");
    }
    client.call("POST", EVENTS, "[{").refused(400, "invalid");
    client.post(EVENTS, &json!(vec![0; 10_001])).refused(413, "too_large");
}

#[test]
fn a_limited_key_reads_its_usage_but_reports_none() {
    let ledger = selling_tokens(&["acme"]);
    let server = ledger.serve(&[]);
    let customer = server.client(&ledger.key(&["--role", "writer", "--account", "acme"]));
    customer.post(EVENTS, &completion("a", "acme", 1)).refused(403, "forbidden");
    let command =
        json!({"account": "acme", "type": "record_usage", "plan": "input", "quantity": 1});
    customer.send(&command).refused(403, "forbidden");
    assert_eq!(quantities(&customer, "acme"), [0, 0, 0]);
}

#[test]
fn requests_that_come_together_share_events() {
    let ledger = selling_tokens(&["acme"]);
    let server = ledger.serve(&[]);
    let client = server.client(&ledger.key(&["--role", "writer"]));
    thread::scope(|scope| {
        for sender in 0..16 {
            let event = move |turn| completion(&format!("{sender}-{turn}"), "acme", 1);
            let client = &client;
            scope.spawn(move || {
                (0..10).for_each(|turn| _ = client.post(EVENTS, &event(turn)).is(204))
            });
        }
    });
    assert_eq!(quantities(&client, "acme"), [160, 320, 160]);
    assert_eq!(ledger.sql("SELECT (count(*) < 160)::text FROM events"), ["true"]);
}

#[test]
#[ignore = "needs the Python packages openmeter and cloudevents"]
fn the_sdks_of_openmeter_and_cloudevents_deliver() {
    let python = tool(Tool::Python(&["openmeter", "cloudevents"]));
    let ledger = selling_tokens(&["acme"]);
    let (server, key) = (ledger.serve(&[]), ledger.key(&["--role", "writer"]));
    let script = repository("tests/usage/sdks.py");
    Command::new(python).arg(script).args([&server.url, &key]).finish().succeeds();
    assert_eq!(quantities(&server.client(&key), "acme"), [111_111, 12, 6]);
}
