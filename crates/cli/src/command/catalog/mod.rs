//! `subledger catalog`

mod check;
mod describe;
pub(super) mod file;
mod publish;
mod show;

use std::process::ExitCode;

/// Check, publish and show price lists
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
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Check(args) => check::run(args),
        Action::Publish(args) => publish::run(args).await,
        Action::Show(args) => show::run(args).await,
    }
}
