//! `subledger journal`

use std::io::Write;
use std::process::ExitCode;

use chrono::Utc;
use subledger_domain::Name;
use subledger_queries::events;
use subledger_reports::journal::{Csv, Day, Hledger, Journal, Letters, Selection, Writer};
use subledger_store::Store;

use crate::database::DatabaseArgs;
use crate::output;

/// Print the books as a double-entry journal, in hledger's format or as CSV
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger journal > books.journal
  subledger journal --through 2024-12-31 | hledger -f - incomestatement --monthly
  subledger journal --from 2024-03-01 --through 2024-03-31 --format csv > march.csv")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Start with the entries of this day, as in 2024-01-01
    #[arg(long, value_name = "DATE")]
    from: Option<Day>,

    #[arg(long, value_enum, default_value = "hledger")]
    format: Format,

    /// Keep the letters of all scripts in names; hledger then needs a UTF-8 locale
    #[arg(long)]
    unicode: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Hledger,
    /// A row for each posting, for an accounting system
    Csv,
}

#[derive(clap::Args)]
pub(super) struct SelectionArgs {
    /// Only this account and its members
    #[arg(long, value_name = "NAME")]
    account: Option<Name>,

    /// End the books with this day, as in 2024-12-31
    #[arg(long, value_name = "DATE")]
    through: Option<Day>,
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
    let is_in_order = args.from.zip(args.selection.through).is_none_or(|(from, to)| from <= to);
    anyhow::ensure!(is_in_order, "--from must not be after --through");
    let database = args.database.open_existing().await?;
    let store = database.ledger.store();
    let selection = args.selection.check(store).await?;
    let mut journal = Journal::snapshot(store, &selection, Utc::now()).await?.starting(args.from);
    let letters = if args.unicode { Letters::Unicode } else { Letters::Ascii };
    let mut writer: Box<dyn Writer> = match args.format {
        Format::Hledger => Box::new(Hledger::new(letters)),
        Format::Csv => Box::new(Csv::default()),
    };
    let (mut out, mut has_more) = (output::stdout(), true);
    while has_more {
        has_more = journal.step(|entry| writer.add(&entry)).await?;
        out.write_all(writer.take().as_bytes())?;
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
