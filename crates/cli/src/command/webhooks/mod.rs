//! `subledger webhooks`

mod dead_letters;
mod endpoints;

use std::process::ExitCode;

/// Send events to other systems, and see to deliveries that failed
#[derive(clap::Args)]
#[command(after_help = "\
`subledger serve` or `subledger scheduler` does the sending.

Examples:
  subledger webhooks add https://shop.example.com/hooks
  subledger webhooks list
  subledger webhooks dead
  subledger webhooks redeliver --all")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Add(endpoints::Add),
    List(endpoints::List),
    Rotate(endpoints::Rotate),
    Enable(endpoints::Enable),
    Remove(endpoints::Remove),
    Dead(dead_letters::Dead),
    Redeliver(dead_letters::Redeliver),
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Add(args) => endpoints::add(args).await?,
        Action::List(args) => endpoints::list(args).await?,
        Action::Rotate(args) => endpoints::rotate(args).await?,
        Action::Enable(args) => endpoints::enable(args).await?,
        Action::Remove(args) => endpoints::remove(args).await?,
        Action::Dead(args) => dead_letters::dead(args).await?,
        Action::Redeliver(args) => dead_letters::redeliver(args).await?,
    }
    Ok(ExitCode::SUCCESS)
}
