//! `subledger access`

use std::process::ExitCode;

use anyhow::Context;
use subledger_domain::{Access, Denial, Name};

use crate::database::DatabaseArgs;
use crate::output::{self, Safe, ledger::clock_time};

/// Say whether a subscription may be served now, as if every due timer had run
#[derive(clap::Args)]
#[command(after_help = "\
Exits with 0 for yes, 1 for no, and 2 if there is no such subscription. Nothing is stored.

Examples:
  subledger access lumen web
  subledger access lumen web --json | jq -r .until")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// The subscription's name
    subscription: Name,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let Args { account, subscription, json, database } = &args;
    let database = database.open_for(account).await?;
    let access = (database.ledger.check_access(account, subscription).await?)
        .with_context(|| format!("there is no subscription {subscription} in account {account}"))?;
    match json {
        true => output::print_json(&access)?,
        false => output::print(describe(subscription, &access))?,
    }
    Ok(crate::verdict(access.allowed))
}

fn describe(subscription: &Name, Access { status, until, reason, .. }: &Access) -> String {
    let state = format!("{} is {status}", Safe(subscription));
    match (reason, until) {
        (None, Some(until)) => format!("Yes, until {}: {state}.", clock_time(*until)),
        (None, None) => format!("Yes: {state}."),
        (Some(Denial::Suspended), _) => format!("No: {state}, but the account is suspended."),
        (Some(_), _) => format!("No: {state}."),
    }
}
