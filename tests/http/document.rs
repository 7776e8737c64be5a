//! The OpenAPI document, as the makers of clients meet it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use super::with;
use crate::formats::{before, formats};
use crate::notifications::peers::{ALLOW_PRIVATE, Receiver};
use crate::support::{Run, TestLedger, Tool, repository, scratch, tool, wait_for};

#[test]
fn it_keeps_the_schemas_and_fields_that_were_released() {
    let ledger = TestLedger::new();
    let document = ledger.serve(&[]).client("").get("/openapi.json").ok();
    let schemas = &document["components"]["schemas"];
    for line in include_str!("released_schemas.txt").lines() {
        let (name, fields) = line.split_once(':').unwrap();
        assert!(schemas[name].is_object(), "the schema {name} is gone");
        for field in fields.split_whitespace() {
            assert!(schemas[name]["properties"][field].is_object(), "{name} has lost {field}");
        }
    }
    // schemars numbers the second of two types with one name, whichever that happens to be.
    for name in schemas.as_object().unwrap().keys() {
        assert!(!name.ends_with(char::is_numeric), "give {name} a name with #[schemars(rename)]");
    }
}

#[test]
#[ignore = "needs Python"]
fn a_generated_client_reads_every_answer_and_those_of_a_later_release() {
    let python = tool(Tool::Python(&["openapi_python_client", "jsonschema_rs"]));
    // The newest format has every type of event.
    let format = formats().pop().unwrap();
    let (ledger, receiver, directory) = (before(&format), Receiver::start(), scratch());
    let imported: usize = ledger.sql("SELECT count(*) FROM events")[0].parse().unwrap();
    receiver.hook(&ledger, "all", &[]);
    receiver.hook(&ledger, "down", &["--types", "went_live"]);
    receiver.answer("down", "500");
    let commands = format + "/commands.jsonl";
    ledger.command(&["apply"]).arg(repository(&commands)).finish().succeeds();
    let server = ledger.serve(&[ALLOW_PRIVATE, "--delivery-attempts", "1"]);
    let key = ledger.key(&["--role", "admin"]);
    let overspent = [
        json!({"type": "open_account", "catalog": "fixture"}),
        json!({"type": "top_up", "amount": "1000"}),
        json!({"type": "set_budget", "budget": "b", "period": "yearly", "amount": "1", "alert_actual": [80]}),
        json!({"type": "subscribe", "subscription": "web", "plan": "small", "term": "1m"}),
    ];
    ledger.accept(&overspent.map(|command| with(command, json!({"account": "spender"}))));
    server.client(&key).post("/v1/accounts/spender/budgets/check", &json!({})).ok();
    wait_for("an alert", || ledger.sql("SELECT kind FROM messages").pop());
    let due = ledger.sql(
        "SELECT (SELECT count(*) FROM events WHERE account <> 'sandbox') + count(*) FROM messages",
    );
    receiver.wait_for_requests("all", due[0].parse::<usize>().unwrap() - imported);
    wait_for("a dead letter", || ledger.sql("SELECT account FROM dead_letters").pop());
    let deliveries = Value::from(receiver.accepted("all")).to_string();
    fs::write(directory.path().join("deliveries.json"), deliveries).unwrap();

    Command::new(python)
        .arg(repository("tests/http/generated_client.py"))
        .args([&server.url, &key])
        .env("PYTHONDONTWRITEBYTECODE", "1")
        .current_dir(&directory)
        .finish()
        .succeeds();
}
