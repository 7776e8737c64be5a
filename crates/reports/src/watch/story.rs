//! An account to try budgets and anomalies on.

use futures_util::FutureExt;
use serde_json::{Value, json};
use subledger_domain::{Book, Input, Refusal, Sender};

use super::Watch;
use crate::{Source, alerts};

const CATALOGS: &str = include_str!("../../../../tests/cases/catalogs.jsonl");
const NOW: &str = "2026-06-01T12:00:00Z";

/// The account `a`, opened on 1 January 2024 with ample credit. Times are `MM-DDTHH` of that year,
/// unless they start with another.
pub(crate) struct Story(pub(crate) Book);

impl Story {
    pub(crate) fn new() -> Self {
        let mut story = Self(Book::default());
        CATALOGS.lines().for_each(|line| story.execute(line).unwrap());
        story.open("a", json!({}));
        story
    }

    /// The same in UTC, with plans of round prices.
    pub(crate) fn plain() -> Self {
        let mut story = Self(Book::default());
        story.execute(crate::tests::PLAIN_CATALOG).unwrap();
        story.open("a", json!({"catalog": "plain"}));
        story
    }

    pub(crate) fn open(&mut self, account: &str, more: Value) {
        let fields = json!({"account": account, "catalog": "cloud", "clock": "manual", "credit_limit": 900_000});
        self.send("01-01T00", "open_account", merged(fields, more));
    }

    #[track_caller]
    pub(crate) fn send(&mut self, at: &str, kind: &str, fields: Value) -> &mut Self {
        self.try_send(at, kind, fields).unwrap();
        self
    }

    pub(crate) fn try_send(&mut self, at: &str, kind: &str, fields: Value) -> Result<(), Refusal> {
        let command = json!({"account": "a", "at": time(at), "type": kind});
        self.execute(&merged(command, fields).to_string())
    }

    fn execute(&mut self, line: &str) -> Result<(), Refusal> {
        let sender = Sender::admin("test".parse().unwrap());
        self.0.execute(Input::parse(line)?, &sender, NOW.parse().unwrap()).result.map(drop)
    }

    /// Starts a meter that costs `quantity` an hour.
    pub(crate) fn meter(&mut self, at: &str, name: &str, quantity: impl Into<Value>) -> &mut Self {
        let fields = json!({"subscription": name, "plan": "gpu", "quantity": quantity.into()});
        self.send(at, "start_usage", fields)
    }

    /// Advances to `at`, unless that is past, and gives what `read` makes of that moment.
    pub(crate) fn at<T>(
        &mut self,
        at: &str,
        read: impl AsyncFnOnce(&mut Source<'_>, &Watch) -> Result<T, crate::Error>,
    ) -> T {
        self.send(at, "advance", json!({}));
        let (source, as_of) = (&mut Source::Book(&self.0), time(at).parse().ok());
        let account = "a".parse().unwrap();
        let watch = Watch::load(source, &account, as_of, NOW.parse().unwrap());
        let watch = watch.now_or_never().unwrap().unwrap();
        read(source, &watch).now_or_never().unwrap().unwrap()
    }

    /// The keys of the alerts that are due.
    pub(crate) fn due(&mut self, at: &str) -> Vec<String> {
        self.at(at, alerts::due).alerts.into_iter().map(|alert| alert.key).collect()
    }
}

fn time(at: &str) -> String {
    let year = if at.len() == "MM-DDTHH".len() { "2024-" } else { "" };
    format!("{year}{at}:00:00")
}

pub(crate) fn merged(mut object: Value, more: Value) -> Value {
    object.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    object
}
