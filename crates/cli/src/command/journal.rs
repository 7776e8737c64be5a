//! `subledger journal`

use std::io::Write;
use std::process::ExitCode;

use chrono::Utc;
use subledger_domain::Name;
use subledger_queries::events;
use subledger_reports::journal::{Hledger, Journal, LastDay, Letters, Selection};
use subledger_store::Store;

use crate::database::DatabaseArgs;
use crate::output;

/// Print the books as a double-entry journal, in hledger's format
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger journal > books.journal
  subledger journal --through 2024-12-31 | hledger -f - incomestatement --monthly")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Keep the letters of all scripts in names; hledger then needs a UTF-8 locale
    #[arg(long)]
    unicode: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(clap::Args)]
pub(super) struct SelectionArgs {
    /// Only this account and its members
    #[arg(long, value_name = "NAME")]
    account: Option<Name>,

    /// End the books with this day, as in 2024-12-31
    #[arg(long, value_name = "DATE")]
    through: Option<LastDay>,
}

impl SelectionArgs {
    /// Refuses a misspelt account, whose books would only look empty.
    pub(super) async fn check(self, store: &Store) -> anyhow::Result<Selection> {
        if let Some(name) = &self.account {
            let first = events::find(&mut *store.acquire().await?, name, 1).await?;
            anyhow::ensure!(first.is_some(), "there is no account {name}");
        }
        Ok(Selection { account: self.account, through: self.through, without_members: false })
    }
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let store = database.ledger.store();
    let selection = args.selection.check(store).await?;
    let mut journal = Journal::snapshot(store, &selection, Utc::now()).await?;
    let mut hledger = Hledger::new(if args.unicode { Letters::Unicode } else { Letters::Ascii });
    let (mut out, mut has_more) = (output::stdout(), true);
    while has_more {
        has_more = journal.step(|entry| hledger.add(&entry)).await?;
        out.write_all(hledger.take().as_bytes())?;
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
