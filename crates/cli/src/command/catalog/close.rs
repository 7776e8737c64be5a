//! `subledger catalog close`

use std::process::ExitCode;

use subledger_domain::{Accepted, CatalogChange, ClosePeriod, Input, Name, Publish, Reason};

use super::file::refuse;
use crate::command::operator;
use crate::database::DatabaseArgs;
use crate::output::{self, Safe};

/// Lock a past month and all before it, so that their reports never change
#[derive(clap::Args)]
#[command(after_help = "\
It first runs the accounts' timers to the month's end. It cannot be undone.

Examples:
  subledger catalog close cloud 2024-03 --reason 'sent to the accountant'")]
pub(super) struct Args {
    /// The catalog's name
    name: Name,

    /// The month, such as 2024-03
    month: Name,

    /// Why; it stays in the log for good
    #[arg(long)]
    reason: Reason,

    /// Store nothing
    #[arg(long)]
    dry_run: bool,

    /// Print the result as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(super) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let Args { name, month, reason, dry_run, json, database } = args;
    let what = format!("{} of catalog {}", Safe(&month), Safe(&name));
    let change = CatalogChange::Closing(ClosePeriod { catalog: name, month, reason });
    let input = Input::Publish(Publish { id: None, at: None, dry_run, change });
    let database = database.open_existing().await?;
    let reply = database.ledger.submit(input, operator()).await?;
    if json {
        output::print_json(&reply)?;
        return Ok(crate::verdict(reply.result.is_ok()));
    }
    output::print(match reply.result {
        Err(refusal) => return refuse(refusal, false),
        Ok(Accepted::Catalog { duplicate: true, .. }) => format!("{what} is closed already."),
        Ok(_) if dry_run => format!("{what} can be closed. Nothing was stored."),
        Ok(_) => format!("Closed {what}, and all months before it."),
    })?;
    Ok(ExitCode::SUCCESS)
}
