//! `subledger trial-balance`

use std::process::ExitCode;

use chrono::Utc;
use rust_decimal::Decimal;
use subledger_reports::journal::{TrialBalance, trial_balance};

use super::journal::SelectionArgs;
use crate::database::DatabaseArgs;
use crate::output::{self, Table};

/// Sum the journal by account and currency; exits 1 if the books do not balance
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger trial-balance
  subledger trial-balance --through 2024-12-31 --json")]
pub(crate) struct Args {
    #[command(flatten)]
    selection: SelectionArgs,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let store = database.ledger.store();
    let balance = trial_balance(store, &args.selection.check(store).await?, Utc::now()).await?;
    if args.json {
        output::print_json(&balance)?;
    } else {
        output::print(table(&balance))?;
    }
    for it in balance.currencies.iter().filter(|it| !it.is_balanced) {
        output::note(format_args!(
            "The postings in {} do not lead to the balances that the log states, {} in all. \
             `subledger audit` finds the cause.",
            it.currency, it.stated_balances
        ));
    }
    Ok(crate::verdict(balance.currencies.iter().all(|it| it.is_balanced)))
}

fn table(balance: &TrialBalance) -> Table {
    let shown = |amount: Decimal| if amount.is_zero() { String::new() } else { amount.to_string() };
    let mut table = Table::new(&["Currency", "Account", ">Debit", ">Credit"]);
    for it in &balance.currencies {
        for row in &it.accounts {
            table.row(&[&it.currency, &row.account, &shown(row.debit), &shown(row.credit)]);
        }
        table.row(&[&it.currency, &"total", &it.debit, &it.credit]);
    }
    table
}
