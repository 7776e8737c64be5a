//! `subledger catalog publish`

use std::io;
use std::process::ExitCode;

use subledger_domain::{Accepted, CatalogChange, Input, Name, Publish, Stamp};

use super::file::{FileArgs, refuse};
use crate::command::operator;
use crate::database::{Database, DatabaseArgs};
use crate::output;
use crate::output::ledger::{publication, write_warnings};

/// Publish a catalog, or its next version
#[derive(clap::Args)]
#[command(after_help = "\
Publishing the latest version again changes nothing.

Examples:
  subledger catalog publish examples/catalogs/cloud.toml
  subledger catalog publish prices-2031.toml --at 2031-01-01T00:00:00 --dry-run")]
pub(super) struct Args {
    #[command(flatten)]
    file: FileArgs,

    /// When a later version takes effect; without an offset, in the catalog's zone [default: now]
    #[arg(long, value_name = "TIME", value_parser = crate::moment::from)]
    at: Option<Stamp>,

    /// Cancel the versions that are dated after this one
    #[arg(long)]
    cancel_later: bool,

    /// An idempotency key
    #[arg(long)]
    id: Option<Name>,

    /// Check it against the published versions, and store nothing
    #[arg(long)]
    dry_run: bool,

    /// Print the result as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(super) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let catalog = match args.file.read()? {
        Ok(catalog) => catalog,
        Err(refusal) => return refuse(refusal, args.json),
    };
    let change = CatalogChange::Prices { catalog: catalog.into(), cancel_later: args.cancel_later };
    let publish = Publish { id: args.id, at: args.at, dry_run: args.dry_run, change };
    send(publish, &args.database.open().await?, args.json).await
}

pub(crate) async fn send(
    publish: Publish,
    database: &Database,
    as_json: bool,
) -> anyhow::Result<ExitCode> {
    let dry_run = publish.dry_run;
    let reply = database.ledger.submit(Input::Publish(publish), operator()).await?;
    if as_json {
        output::print_json(&reply)?;
        return Ok(crate::verdict(reply.result.is_ok()));
    }
    match reply.result {
        Ok(Accepted::Catalog { name, version, duplicate, warnings }) => {
            output::print(publication(&name, version, duplicate, dry_run))?;
            write_warnings(&mut io::stderr(), &warnings)?;
            Ok(ExitCode::SUCCESS)
        }
        Ok(Accepted::Account(_)) => unreachable!("a catalog belongs to no account"),
        Err(refusal) => refuse(refusal, false),
    }
}
