//! `subledger history`

use std::io::Write;
use std::process::ExitCode;

use anyhow::ensure;
use subledger_domain::Name;
use subledger_queries::events::{self, EventFilter};
use subledger_queries::{Cursor, Paging, items};

use crate::database::DatabaseArgs;
use crate::output::{
    self,
    ledger::{write_event, write_reversals},
};

const EVENTS_PER_PAGE: u32 = 2_000;

/// Print an account's events in order, with the working of each fee
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger history lumen
  subledger history lumen --subscription web
  subledger history lumen --last 20 --json")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// Only the events of this subscription
    #[arg(long, value_name = "NAME")]
    subscription: Option<Name>,

    /// Only this many of the latest events
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..))]
    last: Option<u32>,

    /// Print one JSON event a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let (account, subscription) = (&args.account, args.subscription.as_ref());
    let store = database.ledger.store();
    let filter = EventFilter { subscription: subscription.cloned(), ..EventFilter::default() };
    let mut paging = Paging::first(EVENTS_PER_PAGE);
    if let Some(count) = args.last {
        let mut connection = store.acquire_keyed().await?;
        paging.after = events::before_latest(&mut connection, account, &filter, count).await?;
    }
    let (mut out, mut is_empty) = (output::stdout(), true);
    loop {
        let mut connection = store.acquire_keyed().await?;
        let page = events::list_stored(&mut connection, account, &filter, &paging).await?;
        let keys: Vec<_> = page.items.iter().map(|stored| (account, stored.seq as u64)).collect();
        let mut reversals = items::reversals(&mut connection, &keys).await?;
        // No connection is held while a slow reader takes the page.
        drop(connection);
        for stored in page.items {
            let (record, _) = stored.decode()?;
            let reversed_by = reversals.take(account, record.seq);
            if args.json {
                writeln!(out, "{}", serde_json::to_string(&record.explained(&reversed_by))?)?;
            } else {
                write_event(&mut out, &record)?;
                write_reversals(&mut out, &reversed_by)?;
            }
            is_empty = false;
        }
        let Some(Cursor(seq)) = page.next_cursor else { break };
        paging.after = Some(seq);
    }
    out.flush()?;
    match subscription {
        Some(name) => ensure!(!is_empty, "there is no subscription {name} in account {account}"),
        None => ensure!(!is_empty, "there is no account {account}"),
    }
    Ok(ExitCode::SUCCESS)
}
