//! `subledger catalog update-data`

use std::process::ExitCode;

use subledger_domain::{CatalogChange, Name, Publish, UpdateReferenceData};

use super::publish::send;
use crate::database::DatabaseArgs;

/// Move a catalog to this release's time zone and currency data, from now on
#[derive(clap::Args)]
#[command(after_help = "\
Prices stay as they are. `catalog show` and `serve` say when this is due.

Examples:
  subledger catalog update-data cloud")]
pub(super) struct Args {
    /// The catalog's name
    name: Name,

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
    let change = CatalogChange::ReferenceData(UpdateReferenceData { catalog: args.name });
    let publish = Publish { id: None, at: None, dry_run: args.dry_run, change };
    send(publish, &args.database.open_existing().await?, args.json).await
}
