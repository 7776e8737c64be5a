//! `subledger usage`

use std::process::ExitCode;

use serde_json::json;
use subledger_domain::{Name, PlanUsage};
use subledger_reports::Month;

use crate::database::DatabaseArgs;
use crate::output::{self, Table, or_blank};

/// Show a month's counted usage, with what is not yet charged
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  subledger usage lumen\n  subledger usage lumen --month 2025-03"
)]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// Such as 2025-03 [default: the present one]
    #[arg(long)]
    month: Option<Month>,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(Args { account, month, json, database }: Args) -> anyhow::Result<ExitCode> {
    let database = database.open_with(&account).await?;
    let items = database.ledger.usage(&account, month.map(|month| month.days().first)).await?;
    match (json, items.is_empty()) {
        (true, _) => output::print_json(&json!({"items": items}))?,
        (false, true) => output::print("Its catalog has no counted plan.")?,
        (false, false) => output::print(table(&items))?,
    }
    Ok(ExitCode::SUCCESS)
}

fn table(items: &[PlanUsage]) -> Table {
    let titles = ["Plan", ">Quantity", "Unit", ">Free left", ">Package left", ">Cost", "More"];
    let mut table = Table::new(&titles);
    for PlanUsage { plan, unit, quantity, free_left, package_left, cost, allowed } in items {
        let (unit, more) = (or_blank(unit.as_ref()), if *allowed { "allowed" } else { "no" });
        table.row(&[plan, quantity, &unit, free_left, package_left, cost, &more]);
    }
    table
}
