//! `subledger explain`

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Context, ensure};
use subledger_domain::{Name, Record};
use subledger_queries::events;

use crate::database::DatabaseArgs;
use crate::output::{
    self, Safe,
    ledger::{write_event, write_reversals},
};

/// Print the working of one event or one command, and where it came from
#[derive(clap::Args)]
#[command(after_help = "\
The working is that which was recorded; `subledger audit` is what works it out again.

Examples:
  subledger explain lumen 6
  subledger explain acme --id order-17 --json")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// The event's sequence number, as `history` and findings give it
    #[arg(required_unless_present = "id", conflicts_with = "id")]
    seq: Option<u64>,

    /// A command's id, for all the events in its result
    #[arg(long)]
    id: Option<Name>,

    /// Print one JSON event a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let mut connection = database.ledger.store().acquire().await?;
    let (account, seq) = (&args.account, args.seq.unwrap_or_default());
    let events = match &args.id {
        Some(id) => {
            let found = events::of_command(&mut connection, account, id).await?;
            ensure!(!found.is_empty(), "account {account} has no command {id}");
            found
        }
        None => {
            let found = events::find(&mut connection, account, seq).await?;
            vec![found.with_context(|| format!("account {account} has no event {seq}"))?]
        }
    };

    let mut out = output::stdout();
    for logged in events {
        if args.json {
            writeln!(out, "{}", serde_json::to_string(&logged.explained())?)?;
        } else {
            write_event(&mut out, &logged.record)?;
            write_reversals(&mut out, &logged.reversed_by)?;
            write_origin(&mut out, &logged.record)?;
        }
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn write_origin(out: &mut impl Write, record: &Record) -> anyhow::Result<()> {
    let Record { recorded_at, by, rules, catalog, request, .. } = record;
    if let Some(request) = request {
        let id = request.id.as_ref().map(|id| format!(" {id}")).unwrap_or_default();
        let command = serde_json::to_string(&request.command)?;
        writeln!(out, "  Command{}: {}", Safe(id), Safe(command))?;
    }
    writeln!(
        out,
        "  Recorded at {recorded_at} by {}, under rules {rules}, knowing catalog version {catalog}",
        Safe(by)
    )?;
    Ok(())
}
