//! The HTTP API, as its clients meet it.

mod access;
mod commands;
mod conformance;
mod deployment;
mod document;
mod examples;
mod keys;
mod limited_keys;
mod limits;
mod operations;
mod reach;
mod reads;

use serde_json::{Value, json};

use crate::support::{Client, Server, TestLedger};

/// A served ledger with the accounts acme, its member acme-eu, and rival. Each had 1000.00, and
/// has bought a month of ecs.small for 90.00 as its subscription `web`.
struct Shop {
    server: Server,
    admin: Client,
    ledger: TestLedger,
}

impl Shop {
    fn open(flags: &[&str]) -> Self {
        let ledger = TestLedger::with_catalogs();
        let accounts = [("acme", None), ("acme-eu", Some("acme")), ("rival", None)];
        let story = accounts.map(|(account, parent)| {
            [
                json!({"type": "open_account", "account": account, "catalog": "cloud", "parent": parent}),
                top_up(account, "1000"),
                subscribe(account, "web"),
            ]
        });
        ledger.accept(story.as_flattened());
        let server = ledger.serve(flags);
        let admin = server.client(&ledger.key(&["--role", "admin", "--name", "root"]));
        Self { server, admin, ledger }
    }

    /// A client with a new key.
    fn client(&self, flags: &[&str]) -> Client {
        self.server.client(&self.ledger.key(flags))
    }

    fn balance(&self, account: &str) -> Value {
        self.admin.get(&format!("/v1/accounts/{account}")).ok()["balance"].take()
    }

    fn event_count(&self) -> Vec<String> {
        self.ledger.sql("SELECT count(*) FROM events")
    }
}

fn top_up(account: &str, amount: &str) -> Value {
    json!({"type": "top_up", "account": account, "amount": amount})
}

fn subscribe(account: &str, subscription: &str) -> Value {
    json!({"type": "subscribe", "account": account, "subscription": subscription, "plan": "ecs.small", "term": "1m"})
}

/// `command` with more fields.
fn with(mut command: Value, fields: Value) -> Value {
    command.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    command
}

/// One field of each item, as text.
fn column(items: &[Value], field: &str) -> Vec<String> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    items.iter().map(|item| text(&item[field])).collect()
}
