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

/// A command that the console sends.
#[derive(Clone, Copy)]
struct FormCommand {
    kind: &'static str,
    title: &'static str,
    /// Those that a form may give.
    fields: &'static [&'static str],
}

const fn command(
    kind: &'static str,
    title: &'static str,
    fields: &'static [&'static str],
) -> FormCommand {
    FormCommand { kind, title, fields }
}

const COMMANDS: [FormCommand; 10] = [
    command("top_up", "Top up", &["amount", "reference"]),
    command("subscribe", "Buy", &["plan", "term", "quantity", "auto_renew", "coupon", "project"]),
    command("renew", "Renew", &["term", "until_day", "coupon"]),
    command("upgrade", "Upgrade", &["plan", "quantity", "coupon"]),
    command("downgrade", "Downgrade", &["plan", "quantity"]),
    command("unsubscribe", "Unsubscribe", &["scope"]),
    command("set_renewal", "Change the renewal mode", &["mode"]),
    command("stop_usage", "Stop the meter", &[]),
    command("pay_order", "Pay the order", &["order"]),
    command("cancel_order", "Cancel the order", &["order"]),
];

/// An account, and one of its subscriptions if the command concerns one.
pub(super) type Target = (Name, Option<Name>);

/// One kind of command, for each of its targets.
pub(super) struct Draft {
    command: FormCommand,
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
        let command = COMMANDS.into_iter().find(|it| Some(it.kind) == params.text("type"));
        let command = command.ok_or_else(|| Problem::invalid("the console has no such command"))?;
        let picks =
            params.all("pick").into_iter().map(|it| it.parse().map(|Cursor(target)| target));
        let mut targets = picks.collect::<Result<Vec<Target>, _>>()?;
        if let Some(account) = params.get("account")? {
            targets.push((account, params.get("subscription")?));
        }
        if !(1..=MAX_TARGETS).contains(&targets.len()) {
            return Err(Problem::invalid(format!("choose from 1 to {MAX_TARGETS} subscriptions")));
        }
        Ok(Self { command, params: params.clone(), nonce: params.need("quote")?, targets })
    }

    pub(super) fn title(&self) -> &'static str {
        self.command.title
    }

    pub(super) fn command(&self, target: &Target, is_quote: bool) -> Value {
        let hash = digest(&SHA256, json!([self.nonce, target]).to_string().as_bytes());
        let id = format!("console-{}", hex::encode(&hash.as_ref()[..16]));
        let mut command =
            json!({"type": self.command.kind, "id": id, "account": target.0, "dry_run": is_quote});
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
            (hidden("type", self.command.kind))
            (hidden("quote", &self.nonce))
            @for (name, text) in self.fields() { (hidden(name, text)) }
        }
    }

    fn fields(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.command.fields.iter().filter_map(|name| Some((*name, self.params.text(name)?)))
    }
}
