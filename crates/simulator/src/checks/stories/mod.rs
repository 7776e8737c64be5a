//! Properties that compare outcomes. Each tells a short story of its own for each seed.

pub(super) mod free_service;
pub(super) mod lateness;
pub(super) mod routes;
pub(super) mod take_back;

use chrono::{DateTime, Utc};
use rust_decimal::Decimal;
use serde_json::{Value, json};
use subledger_domain::{Accepted, Book, Input, Role, Sender};

use crate::dice::Dice;
use crate::history::{Line, Market, name};

const ACCOUNT: &str = "a";

/// A book with one account, and the lines that it has accepted.
#[derive(Default, Clone)]
struct Story {
    book: Book,
    now: DateTime<Utc>,
    told: String,
}

impl Story {
    /// Gives what the command charged.
    fn send(&mut self, line: Line) -> Result<Decimal, String> {
        self.send_as(Role::Admin, line)
    }

    fn send_as(&mut self, role: Role, line: Line) -> Result<Decimal, String> {
        let (line, sender) = (line.finish(), Sender { name: name("story"), role });
        let result =
            Input::parse(&line).and_then(|it| self.book.execute(it, &sender, self.now).result);
        let accepted = result.map_err(|refusal| format!("{}{line}: {refusal}", self.told))?;
        self.told.extend([&line, "\n"]);
        Ok(match accepted {
            Accepted::Account(outcome) => outcome.charged,
            Accepted::Catalog { .. } => Decimal::ZERO,
        })
    }

    /// A command for the account, dated now.
    fn line(&self, kind: &str) -> Line {
        on_account(Line::new(kind)).with("at", self.now)
    }

    fn publish(&mut self, catalog: &Value, at: DateTime<Utc>) -> Result<(), String> {
        let line = Line::new("publish_catalog").with("at", at).with("cancel_later", true);
        self.send(line.with("catalog", catalog)).map(drop)
    }

    /// Publishes `catalog`, and opens the account on it with `funds`.
    fn open(&mut self, catalog: &Value, funds: Decimal) -> Result<(), String> {
        self.publish(catalog, self.now)?;
        let open = self.line("open_account").with("catalog", &catalog["name"]);
        self.send(open.with("clock", "manual"))?;
        self.send(self.line("top_up").with("amount", funds)).map(drop)
    }

    fn balance(&self) -> Decimal {
        let head = self.book.account(&name(ACCOUNT)).and_then(|it| it.head());
        head.map_or(Decimal::ZERO, |head| head.balance)
    }
}

fn on_account(line: Line) -> Line {
    line.with("account", ACCOUNT)
}

/// A version with no retired plan, that takes reports of any age.
fn lenient_version(market: &Market, dice: &Dice) -> Value {
    let mut catalog = market.version(dice);
    catalog["policy"]["late_usage_hours"] = json!(2_000);
    for plan in catalog["plans"].as_object_mut().into_iter().flat_map(|it| it.values_mut()) {
        plan["retired"] = json!(false);
    }
    catalog
}

fn midnight_utc(year: i64, month_and_day: &str) -> DateTime<Utc> {
    format!("{year}-{month_and_day}T00:00:00Z").parse().expect("every year has that day")
}
