//! `subledger webhooks dead` and `redeliver`

use subledger_domain::Name;
use subledger_notify::dead_letters::{self, DeadLetter, Filter};

use crate::database::DatabaseArgs;
use crate::output::{self, Table};

const PAGE_ROWS: u32 = 1_000;

/// List the webhooks and mails that were given up
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger webhooks dead
  subledger webhooks dead --channel mail --json")]
pub(super) struct Dead {
    #[command(flatten)]
    filter: FilterArgs,

    /// Print one JSON object a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Have dead letters sent again
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("which").args(["all", "channel", "account", "id"]).required(true).multiple(true))]
#[command(after_help = "\
Examples:
  subledger webhooks redeliver --all
  subledger webhooks redeliver --channel wh_5f0c1e2d3b4a6978 --account lumen")]
pub(super) struct Redeliver {
    /// Every dead letter
    #[arg(long, conflicts_with_all = ["channel", "account", "id"])]
    all: bool,

    #[command(flatten)]
    filter: FilterArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(clap::Args)]
struct FilterArgs {
    /// Only those of the webhook with this id, or of "mail"
    #[arg(long)]
    channel: Option<Name>,

    /// Only those of this account
    #[arg(long)]
    account: Option<Name>,

    /// Only those of the event or notice with this id
    #[arg(long)]
    id: Option<Name>,
}

impl From<FilterArgs> for Filter {
    fn from(FilterArgs { channel, account, id }: FilterArgs) -> Self {
        Self { channel, account, id }
    }
}

pub(super) async fn dead(args: Dead) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let (store, filter) = (database.ledger.store(), args.filter.into());
    let mut page = dead_letters::list(store, &filter, None, PAGE_ROWS).await?;
    if page.is_empty() && !args.json {
        output::print("There are no dead letters.")?;
    }
    while let Some(last) = page.last() {
        match args.json {
            true => page.iter().try_for_each(output::print_json)?,
            false => output::print(table(&page))?,
        }
        page = dead_letters::list(store, &filter, Some(&last.position()), PAGE_ROWS).await?;
    }
    Ok(())
}

fn table(letters: &[DeadLetter]) -> Table {
    let mut table = Table::new(&["Id", "Account", "Type", "To", "Given up", "Because"]);
    for letter in letters {
        let to = letter.recipient.as_ref().map_or(letter.channel.as_str(), |it| it.as_str());
        let cause =
            format!("{}{}", letter.error, if letter.queued { " (queued again)" } else { "" });
        table.row(&[&letter.id, &letter.account, &letter.kind, &to, &letter.failed_at, &cause]);
    }
    table
}

pub(super) async fn redeliver(args: Redeliver) -> anyhow::Result<()> {
    let database = args.database.open_existing().await?;
    let queued = dead_letters::redeliver(database.ledger.store(), &args.filter.into()).await?;
    Ok(output::print(format_args!("Queued {}.", output::count(queued, "dead letter")))?)
}
