//! From the fields of a form to commands.

use maud::{Markup, html};
use ring::digest::{SHA256, digest};
use serde_json::{Value, json};
use subledger_domain::Name;
use subledger_queries::Cursor;
use subledger_server::{Problem, random_hex};

use crate::params::Params;
use crate::parts::fields::hidden;

const MAX_TARGETS: usize = 100;

/// A command that the console sends: its type, its title, and the fields that a form may give.
type Kind = (&'static str, &'static str, &'static [&'static str]);

const KINDS: [Kind; 10] = [
    ("top_up", "Top up", &["amount", "reference"]),
    ("subscribe", "Buy", &["plan", "term", "quantity", "auto_renew", "coupon", "project"]),
    ("renew", "Renew", &["term", "until_day", "coupon"]),
    ("upgrade", "Upgrade", &["plan", "quantity", "coupon"]),
    ("downgrade", "Downgrade", &["plan", "quantity"]),
    ("unsubscribe", "Unsubscribe", &["scope"]),
    ("set_renewal", "Change the renewal mode", &["mode"]),
    ("stop_usage", "Stop the meter", &[]),
    ("pay_order", "Pay the order", &["order"]),
    ("cancel_order", "Cancel the order", &["order"]),
];

/// An account, and one of its subscriptions if the command concerns one.
pub(super) type Target = (Name, Option<Name>);

/// One kind of command, for each of its targets.
pub(super) struct Draft {
    kind: Kind,
    params: Params,
    /// Made with the quote. The commands' ids come from it.
    nonce: String,
    pub(super) targets: Vec<Target>,
}

impl Draft {
    pub(super) fn new(params: &Params) -> Result<Self, Problem> {
        Self::quoted(&params.with("quote", random_hex::<16>()?))
    }

    pub(super) fn quoted(params: &Params) -> Result<Self, Problem> {
        let kind = KINDS.into_iter().find(|kind| Some(kind.0) == params.text("type"));
        let kind = kind.ok_or_else(|| Problem::invalid("the console has no such command"))?;
        let picks =
            params.all("pick").into_iter().map(|it| it.parse().map(|Cursor(target)| target));
        let mut targets = picks.collect::<Result<Vec<Target>, _>>()?;
        if let Some(account) = params.get("account")? {
            targets.push((account, params.get("subscription")?));
        }
        if !(1..=MAX_TARGETS).contains(&targets.len()) {
            return Err(Problem::invalid(format!("choose from 1 to {MAX_TARGETS} subscriptions")));
        }
        Ok(Self { kind, params: params.clone(), nonce: params.need("quote")?, targets })
    }

    pub(super) fn title(&self) -> &'static str {
        self.kind.1
    }

    pub(super) fn command(&self, target: &Target, is_quote: bool) -> Value {
        let hash = digest(&SHA256, json!([self.nonce, target]).to_string().as_bytes());
        let id = format!("console-{}", hex::encode(&hash.as_ref()[..16]));
        let mut command =
            json!({"type": self.kind.0, "id": id, "account": target.0, "dry_run": is_quote});
        if let Some(subscription) = &target.1 {
            command["subscription"] = json!(subscription);
        }
        for (name, text) in self.fields() {
            command[name] = match (name, text.parse::<u32>()) {
                ("auto_renew", _) => json!(text == "true"),
                ("until_day", Ok(day)) => json!(day),
                ("amount" | "quantity", _) => json!(text.trim()),
                _ => json!(text),
            };
        }
        command
    }

    /// All but the targets, for the form that confirms it.
    pub(super) fn hidden_fields(&self) -> Markup {
        html! {
            (hidden("type", self.kind.0))
            (hidden("quote", &self.nonce))
            @for (name, text) in self.fields() { (hidden(name, text)) }
        }
    }

    fn fields(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.kind.2.iter().filter_map(|name| Some((*name, self.params.text(name)?)))
    }
}
