//! `subledger apply`: reading, running and printing overlap, each in a task of its own.

mod print;
mod read;
mod source;

use std::process::ExitCode;

use anyhow::Context;
use subledger_domain::Reply;
use subledger_ledger::Ledger;
use tokio::sync::mpsc;
use tokio::task::spawn_blocking;

use crate::database::DatabaseArgs;
use print::{Style, print_all};
use read::{Batch, Batches, Line};
use source::SourceArgs;

/// Run a file of commands, JSON Lines or CSV, and print the result of each
#[derive(clap::Args)]
#[command(after_help = "\
Exits with 0 if every line was accepted, 1 if some were refused, and 2 if it could not go on.
A line with `at` and no `id` gets an id from the file, so a second run does nothing twice.

Examples:
  subledger apply examples/story.jsonl
  subledger apply --quiet --date-order dmy --decimal comma book.csv
  echo '{\"account\":\"acme\",\"type\":\"top_up\",\"amount\":\"50\"}' | subledger apply --json -")]
pub(crate) struct Args {
    /// Print one JSON result a line, in the order of the commands
    #[arg(long)]
    json: bool,

    /// Print only the refusals and the totals
    #[arg(long, short, conflicts_with = "json")]
    quiet: bool,

    #[command(flatten)]
    source: SourceArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

type Answers = Vec<(Line, Reply)>;

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let style = match args {
        Args { json: true, .. } => Style::Json,
        Args { quiet: true, .. } => Style::Refusals,
        _ => Style::Working,
    };
    // The file comes first, so that one that cannot be read creates no ledger.
    let (commands, extent) = spawn_blocking(move || args.source.open()).await??;
    let mut batches = Batches::read(commands);
    let database = args.database.open().await?;

    let (to_printer, answers) = mpsc::channel(1);
    let printer = spawn_blocking(move || print_all(answers, style, extent));
    let ran = run_all(&database.ledger, &mut batches, to_printer).await;
    let all_accepted = printer.await??;
    ran?;
    Ok(crate::verdict(all_accepted))
}

async fn run_all(
    ledger: &Ledger,
    batches: &mut Batches,
    printer: mpsc::Sender<Answers>,
) -> anyhow::Result<()> {
    while let Some(batch) = batches.next().await? {
        if printer.send(run_batch(ledger, batch).await?).await.is_err() {
            // The printer has the reason.
            break;
        }
    }
    Ok(())
}

async fn run_batch(ledger: &Ledger, Batch { lines, inputs }: Batch) -> anyhow::Result<Answers> {
    let first = lines.first().map_or(0, |line| line.number);
    let replies = ledger.submit_all(inputs, super::operator()).await.with_context(|| {
        format!("stopped at line {first}; lines with an `id` or `at` are safe to apply again")
    })?;
    let mut replies = replies.into_iter();
    let answer = |mut line: Line| {
        let mut reply = line.unreadable.take().or_else(|| replies.next());
        if let Some(Reply { result: Err(refusal), .. }) = &mut reply {
            refusal.message = format!("line {}: {}", line.number, refusal.message);
        }
        Ok((line, reply.context("the ledger left a command unanswered")?))
    };
    lines.into_iter().map(answer).collect()
}
