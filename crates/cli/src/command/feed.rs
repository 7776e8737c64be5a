//! `subledger feed`

use std::io::Write;
use std::process::ExitCode;

use subledger_queries::feed::{self, Position};
use subledger_queries::{Cursor, Paging};

use crate::database::DatabaseArgs;
use crate::output;

const EVENTS_PER_PAGE: u32 = 1_000;

/// Print all accounts' events as JSON Lines, from a cursor on
#[derive(clap::Args)]
#[command(after_help = "\
It ends when no more events are waiting. Each line has the cursor that goes on after it.

Examples:
  subledger feed > events.jsonl
  subledger feed --cursor \"$(tail -n 1 events.jsonl | jq -r .cursor)\" >> events.jsonl")]
pub(crate) struct Args {
    /// That of the last event that you have [default: start at the first]
    #[arg(long)]
    cursor: Option<Cursor<Position>>,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let mut paging = Paging { after: args.cursor.map(|Cursor(it)| it), limit: EVENTS_PER_PAGE };
    let mut out = output::stdout();
    loop {
        let page = feed::read(database.ledger.store(), &paging).await??;
        for item in &page.items {
            writeln!(out, "{}", serde_json::to_string(&item.view())?)?;
        }
        out.flush()?;
        if !page.has_more {
            return Ok(ExitCode::SUCCESS);
        }
        paging.after = Some(page.next_cursor.0);
    }
}
