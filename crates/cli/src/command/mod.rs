//! The subcommands. Each module has its `Args` and a `run`.

mod apply;
mod catalog;
mod completions;
mod history;
mod replay;
mod scheduler;
mod show;

use std::process::ExitCode;

use subledger_domain::Sender;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Apply(apply::Args),
    Catalog(catalog::Args),
    Show(show::Args),
    History(history::Args),
    Scheduler(scheduler::Args),
    Replay(replay::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) async fn run(self) -> anyhow::Result<ExitCode> {
        match self {
            Self::Apply(args) => apply::run(args).await,
            Self::Catalog(args) => catalog::run(args).await,
            Self::Show(args) => show::run(args).await,
            Self::History(args) => history::run(args).await,
            Self::Scheduler(args) => scheduler::run(args).await,
            Self::Replay(args) => replay::run(args).await,
            Self::Completions(args) => completions::run(args),
        }
    }
}

/// The sender of commands from the command line. Whoever has the database may backdate.
fn operator() -> Sender {
    Sender { name: "cli".parse().expect("a valid name"), may_backdate: true }
}
