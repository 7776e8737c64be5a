//! `subledger export`

use std::process::ExitCode;

use subledger_domain::Name;

use crate::database::DatabaseArgs;
use crate::output::{self, Progress};

/// Write the log to standard output as JSON Lines, for `verify` or `import`
#[derive(clap::Args)]
#[command(after_help = "\
It reads one snapshot, so the service can run meanwhile. The same log always gives the same bytes.

Examples:
  subledger export > ledger.jsonl
  subledger export --account lumen | gzip > lumen.jsonl.gz")]
pub(crate) struct Args {
    /// Only this account, with its catalog and the members of its support plan; may be repeated
    #[arg(long = "account", value_name = "ACCOUNT")]
    accounts: Vec<Name>,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let bar = Progress::new("Exporting");
    let progress = move |done, total| bar.events(done, total);
    let store = database.ledger.store();
    let counts = subledger_audit::export(store, args.accounts, output::stdout(), progress).await?;
    output::note(format_args!("Exported {counts}."));
    Ok(ExitCode::SUCCESS)
}
