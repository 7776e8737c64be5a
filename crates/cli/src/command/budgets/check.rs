//! `subledger budgets check`

use std::process::ExitCode;

use chrono::Utc;

use super::WatchArgs;
use crate::output::{self, Safe};

/// Send the budget alerts, reports and anomalies that are due and have not been sent
#[derive(clap::Args)]
#[command(after_help = "\
`serve` and `scheduler` do this by themselves for accounts on the real clock, and deliver what this
queues. It exits 1 if something could not be worked out.

Examples:
  subledger budgets check lumen
  subledger budgets check lumen --as-of 2024-04-01T02:00:00 --json")]
pub(super) struct Args {
    #[command(flatten)]
    watch: WatchArgs,
}

pub(super) async fn run(Args { watch: args }: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let store = database.ledger.store();
    let checked =
        subledger_scheduler::costs::check(store, &args.account, args.as_of, Utc::now()).await?;
    if args.json {
        output::print_json(&checked)?;
    } else {
        checked.sent.iter().try_for_each(|sent| output::print(Safe(&sent.subject)))?;
        checked.problems.iter().for_each(|problem| output::note(Safe(problem)));
        let count = output::count(checked.sent.len() as u64, "new notice");
        output::note(format_args!("{count} as of {}", checked.as_of));
    }
    Ok(crate::verdict(checked.problems.is_empty()))
}
