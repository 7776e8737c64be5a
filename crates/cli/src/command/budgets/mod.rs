//! `subledger budgets`

mod check;
mod show;

use std::process::ExitCode;

use subledger_domain::{Name, Stamp};

use crate::database::DatabaseArgs;

/// Show how an account's budgets stand, and send their alerts
#[derive(clap::Args)]
#[command(after_help = "\
Budgets are defined with the command set_budget, through `subledger apply`.

Examples:
  subledger budgets show lumen
  subledger budgets check lumen --as-of 2024-04-01T02:00:00")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Show(show::Args),
    Check(check::Args),
}

/// One account at one moment.
#[derive(clap::Args)]
pub(super) struct WatchArgs {
    /// The account's name
    pub(super) account: Name,

    /// Count only what had been charged by then [default: the account's present]
    #[arg(long, value_name = "TIME", value_parser = crate::moment::until)]
    pub(super) as_of: Option<Stamp>,

    /// Print one JSON object
    #[arg(long)]
    pub(super) json: bool,

    #[command(flatten)]
    pub(super) database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Show(args) => show::run(args).await,
        Action::Check(args) => check::run(args).await,
    }
}
