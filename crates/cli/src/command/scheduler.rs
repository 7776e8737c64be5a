//! `subledger scheduler`

use std::process::ExitCode;

use subledger_scheduler::Health;

use crate::daemon::{self, LogArgs};
use crate::database::DatabaseArgs;

/// Run renewals, expiries and the other timers as they fall due, until SIGTERM or Ctrl-C
#[derive(clap::Args)]
#[command(after_help = "\
Any number may run at once. `subledger serve` has one built in.

Examples:
  subledger scheduler
  DATABASE_URL=postgres://ledger@localhost/ledger subledger scheduler --log-format json")]
pub(crate) struct Args {
    #[command(flatten)]
    log: LogArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    args.log.init();
    let stop = daemon::stop_token()?;
    let database = args.database.open_for_daemon().await?;
    tracing::info!("scheduler started");
    subledger_scheduler::run(database.ledger.clone(), Health::default(), stop).await;
    Ok(ExitCode::SUCCESS)
}
