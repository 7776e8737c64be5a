//! `subledger contacts`

use std::process::ExitCode;

use subledger_domain::Name;
use subledger_notify::contacts::{self, Address, SetBy};
use subledger_store::Store;

use crate::database::DatabaseArgs;
use crate::output::{self, Safe, Table};

/// Keep the e-mail addresses that an account's notices go to. They never enter the log
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger contacts set lumen billing@lumen.example
  subledger contacts list lumen
  subledger contacts erase lumen")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Set(Set),
    List(List),
    Erase(Erase),
}

/// Replace the addresses of an account, or of one of its budgets
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger contacts set lumen billing@lumen.example ops@lumen.example
  subledger contacts set lumen --budget research lab@lumen.example")]
struct Set {
    /// The account's name
    account: Name,

    /// All the addresses that it is to have
    #[arg(required = true, value_name = "ADDRESS")]
    addresses: Vec<Address>,

    /// These get only the alerts and reports of this budget
    #[arg(long, value_name = "NAME")]
    budget: Option<Name>,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// List the addresses of an account and of its budgets
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger contacts list lumen --json")]
struct List {
    /// The account's name
    account: Name,

    /// Print one JSON object a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

/// Erase the addresses of an account and of its budgets, with the mail that waits for them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger contacts erase lumen
  subledger contacts erase lumen --budget research")]
struct Erase {
    /// The account's name
    account: Name,

    /// Only those of this budget
    #[arg(long, value_name = "NAME")]
    budget: Option<Name>,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Set(Set { account, addresses, budget, database }) => {
            let database = database.open_existing().await?;
            contacts::set(
                database.ledger.store(),
                &account,
                budget.as_ref(),
                &addresses,
                SetBy::Operator,
            )
            .await?;
            print(database.ledger.store(), &account, false).await?;
        }
        Action::List(List { account, json, database }) => {
            let database = database.open_existing().await?;
            print(database.ledger.store(), &account, json).await?;
        }
        Action::Erase(Erase { account, budget, database }) => {
            let database = database.open_existing().await?;
            let store = database.ledger.store();
            match &budget {
                Some(budget) => {
                    contacts::set(store, &account, Some(budget), &[], SetBy::Operator).await?
                }
                None => contacts::erase(store, &account).await?,
            }
            print(store, &account, false).await?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

async fn print(store: &Store, account: &Name, json: bool) -> anyhow::Result<()> {
    let contacts = contacts::list(store, account).await?;
    if json {
        return Ok(contacts.iter().try_for_each(output::print_json)?);
    }
    if contacts.is_empty() {
        return Ok(output::print(format_args!("{} has no contacts.", Safe(account)))?);
    }
    let mut table = Table::new(&["Address", "Gets"]);
    for contact in &contacts {
        let gets =
            contact.budget.as_ref().map_or("every notice".into(), |it| format!("budget {it}"));
        let when = if contact.unconfirmed { ", once it is confirmed" } else { "" };
        table.row(&[&contact.address, &format!("{gets}{when}")]);
    }
    Ok(output::print(table)?)
}
