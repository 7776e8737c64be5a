//! Counted usage, from its reports to the books.

mod books;
mod cloud_events;
mod crash;
mod ids;

use serde_json::{Value, json};

use crate::support::{Client, Run, TestLedger, between, read};

const EVENTS: &str = "/api/v1/events";

/// A ledger on the catalog `tokens`, with these accounts on the real clock.
fn selling_tokens(accounts: &[&str]) -> TestLedger {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/tokens.toml"]).succeeds();
    let open = |account| json!({"account": account, "type": "open_account", "catalog": "tokens"});
    ledger.accept(&Vec::from_iter(accounts.iter().map(open)));
    ledger
}

fn completion(id: &str, account: &str, input: u64) -> Value {
    json!({
        "specversion": "1.0", "source": "gateway", "id": id, "type": "completion",
        "subject": account, "data": {"usage": {"input": input, "output": 2}},
    })
}

/// Of input, output and requests. It adds the month before, in case one has just ended.
fn quantities(client: &Client, account: &str) -> [u64; 3] {
    let now = chrono::Utc::now();
    let months = [now - chrono::Months::new(1), now].map(|time| {
        client.get(&format!("/v1/accounts/{account}/usage?month={:.7}", time.to_string())).ok()
    });
    let of = |month: &Value, plan: usize| -> u64 {
        month["items"][plan]["quantity"].as_str().unwrap().parse().unwrap()
    };
    [0, 1, 2].map(|plan| months.iter().map(|month| of(month, plan)).sum())
}

#[test]
fn the_manuals_example_prints_what_it_shows() {
    let (ledger, page) = (TestLedger::new(), read("docs/counted-usage.md"));
    ledger.run(&["catalog", "publish", "examples/catalogs/traffic.toml"]).succeeds();
    ledger.command(&["apply", "-"]).feed(between(&page, "<<'EOF'\n", "EOF")).succeeds();
    let shown = ledger.run(&["usage", "lumen"]).succeeds().stdout;
    assert_eq!(shown, between(&page, "```text\n", "```"));

    let server = ledger.serve(&[]);
    let client = server.client(&ledger.key(&["--role", "writer"]));
    client.call("POST", EVENTS, between(&page, "-d '", "'")).is(204);
    assert_eq!(client.get("/v1/accounts/lumen/usage").ok()["items"][1]["quantity"], "351.25");
}
