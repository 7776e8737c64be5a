//! `subledger scheduler`

use std::process::ExitCode;

use subledger_notify::Courier;
use subledger_scheduler::Health;

use crate::daemon::{self, LogArgs};
use crate::database::DatabaseArgs;
use crate::delivery::DeliveryArgs;

/// Run renewals, expiries and the other timers as they fall due, and send webhooks and mail, until
/// SIGTERM or Ctrl-C
#[derive(clap::Args)]
#[command(after_help = "\
Any number may run at once. `subledger serve` has one built in.

Examples:
  subledger scheduler
  DATABASE_URL=postgres://ledger@localhost/ledger subledger scheduler --log-format json")]
pub(crate) struct Args {
    #[command(flatten)]
    delivery: DeliveryArgs,

    #[command(flatten)]
    log: LogArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    args.log.init();
    let delivery = args.delivery.settings()?;
    let stop = daemon::stop_token()?;
    let database = args.database.open_for_daemon().await?;
    tracing::info!("scheduler started");
    let courier = Courier::new(database.ledger.store(), delivery);
    let timers = subledger_scheduler::run(database.ledger.clone(), Health::default(), stop.clone());
    tokio::join!(timers, courier.run(stop));
    Ok(ExitCode::SUCCESS)
}
