//! Webhooks, mail and the list of notices.

mod api;
mod customers;
mod failures;
mod mail;
mod notices;
pub mod peers;
mod smtp;
mod test_accounts;
mod webhooks;

use serde_json::{Value, json};
use subledger_notify::messages::{self, Message, MessageKind};
use subledger_store::Store;

use crate::support::{Daemon, TestLedger, block_on, wait_for};
use peers::{ALLOW_PRIVATE, MailServer};

fn open(account: &str) -> Value {
    json!({"type": "open_account", "account": account, "catalog": "cloud"})
}

fn top_up(account: &str) -> Value {
    json!({"type": "top_up", "account": account, "amount": "10"})
}

/// An account on the manual clock, with 10.00 left and a subscription that runs through 2023-04-08.
fn customer(account: &str, subscription: &str) -> [Value; 3] {
    let at = "2023-03-08T10:00:00+08:00";
    [
        json!({"type": "open_account", "account": account, "at": at, "catalog": "cloud", "clock": "manual"}),
        json!({"type": "top_up", "account": account, "at": at, "amount": "100"}),
        json!({"type": "subscribe", "account": account, "at": at, "subscription": subscription, "plan": "ecs.small", "term": "1m"}),
    ]
}

fn advance(account: &str, date: &str) -> Value {
    json!({"type": "advance", "account": account, "at": format!("{date}T12:00:00+08:00")})
}

/// A scheduler that may send to the test's own receiver.
fn sender(ledger: &TestLedger, flags: &[&str]) -> Daemon {
    ledger.spawn(&[&["scheduler", ALLOW_PRIVATE], flags].concat())
}

fn mailer(ledger: &TestLedger, server: &MailServer) -> Daemon {
    Daemon::spawn(ledger.command(&["scheduler"]).args(server.flags()))
}

#[track_caller]
fn wait_until_sent(ledger: &TestLedger) {
    wait_for("an empty outbox", || {
        (ledger.sql("SELECT count(*) FROM outbox") == ["0"]).then_some(())
    });
}

fn dead_letters(ledger: &TestLedger) -> Vec<Value> {
    ledger.run(&["webhooks", "dead", "--json"]).succeeds().json_lines()
}

fn column<'a>(items: &'a [Value], field: &str) -> Vec<&'a str> {
    items.iter().map(|item| item[field].as_str().unwrap()).collect()
}

/// An alert of a budget, at the very time of a [`customer`]'s reminder.
fn alert(account: &str, budget: &str) -> Message {
    Message {
        account: account.parse().unwrap(),
        key: budget.into(),
        kind: MessageKind::BudgetAlert,
        at: "2023-04-01T03:00:00+08:00".parse().unwrap(),
        subject: format!("{budget} is above 80%"),
        text: "1700.00 of 2000.00".into(),
        data: json!({"budget": budget}),
        budget: budget.parse().ok(),
    }
}

/// Whether it was new.
fn record(ledger: &TestLedger, message: &Message) -> bool {
    block_on(async {
        let store = Store::connect(ledger.url()).await.unwrap();
        let is_new = messages::record(&store, message).await.unwrap();
        store.close().await;
        is_new
    })
}
