//! `subledger catalog`

mod check;
mod close;
mod describe;
pub(super) mod file;
mod publish;
mod show;
mod update_data;

use std::process::ExitCode;

use chrono::Utc;
use subledger_domain::{Catalogs, Name};

/// Check, publish and show price lists, and close their months
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger catalog check examples/catalogs/cloud.toml
  subledger catalog publish examples/catalogs/cloud.toml
  subledger catalog show cloud")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Check(check::Args),
    Publish(publish::Args),
    Show(show::Args),
    UpdateData(update_data::Args),
    Close(close::Args),
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Check(args) => check::run(args),
        Action::Publish(args) => publish::run(args).await,
        Action::Show(args) => show::run(args).await,
        Action::UpdateData(args) => update_data::run(args).await,
        Action::Close(args) => close::run(args).await,
    }
}

/// Says what to do, if this release has newer zone or currency data for the catalog.
pub(super) fn update_advice(catalogs: &Catalogs, name: &Name) -> Option<String> {
    let cause = catalogs.update_due(name, Utc::now())?;
    Some(format!("{cause}; run `subledger catalog update-data` on it"))
}
