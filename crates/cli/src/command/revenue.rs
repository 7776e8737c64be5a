//! `subledger revenue`

use std::process::ExitCode;

use chrono::Utc;
use subledger_reports::journal::revenue_by_month;

use super::journal::SelectionArgs;
use crate::database::DatabaseArgs;
use crate::output::{self, Table};

/// Print the revenue of each month and currency, net of refunds
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger revenue
  subledger revenue --account lumen --json")]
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
    let months = revenue_by_month(store, &args.selection.check(store).await?, Utc::now()).await?;
    if args.json {
        output::print_json(&serde_json::json!({ "months": months }))?;
    } else {
        let mut table = Table::new(&["Currency", "Month", ">Revenue"]);
        months.iter().for_each(|it| table.row(&[&it.currency, &it.month, &it.revenue]));
        output::print(table)?;
    }
    Ok(ExitCode::SUCCESS)
}
