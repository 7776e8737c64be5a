//! `subledger verify`

use std::path::PathBuf;
use std::process::ExitCode;

use super::audit::{CheckpointArgs, print_report};
use crate::output::Progress;

/// Audit an exported log, with no database
#[derive(clap::Args)]
#[command(after_help = "\
The exit status is 0 only if everything verifies, 1 if there are findings, and 2 if the file is
cut short or is no export.

Examples:
  subledger verify ledger.jsonl
  subledger verify ledger.jsonl --checkpoint march.checkpoint --public-key ledger.key.pub")]
pub(crate) struct Args {
    /// What `subledger export` wrote, or "-" for standard input
    log: PathBuf,

    /// Print the report as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    checkpoint: CheckpointArgs,

    /// You asked for some accounts only, so the checkpoint's others may be absent
    #[arg(long, requires = "checkpoint")]
    partial: bool,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let mut checkpoint = args.checkpoint.open()?;
    if let Some(checkpoint) = &mut checkpoint {
        checkpoint.covers_more = args.partial;
    }
    let bar = Progress::new("Verifying");
    let progress = move |done, total| bar.set(done, total, String::new());
    let report = subledger_audit::verify(&args.log, checkpoint, progress).await?;
    print_report(&report, "Verified", args.json)
}
