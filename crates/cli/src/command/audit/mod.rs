//! `subledger audit`, and what `verify` and `import` share with it.

mod evidence;
mod report;

use std::process::ExitCode;

pub(super) use evidence::CheckpointArgs;
pub(super) use report::print_report;

use crate::database::DatabaseArgs;
use crate::output::Progress;

/// Check every hash chain, work out every fee again, and compare all state with the log
#[derive(clap::Args)]
#[command(after_help = "\
It reads one snapshot and changes nothing, so the service can run meanwhile.
The exit status is 0 only if everything verifies, and 1 if there are findings.

Examples:
  subledger audit
  subledger audit --json --checkpoint march.checkpoint --public-key ledger.key.pub")]
pub(crate) struct Args {
    /// Print the report as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    checkpoint: CheckpointArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let checkpoint = args.checkpoint.open()?;
    let database = args.database.open_existing().await?;
    let bar = Progress::new("Auditing");
    let progress = move |done, total| bar.events(done, total);
    let report = subledger_audit::audit(database.ledger.store(), checkpoint, progress).await?;
    print_report(&report, "Verified", args.json)
}
