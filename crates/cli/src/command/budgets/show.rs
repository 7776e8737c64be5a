//! `subledger budgets show`

use std::process::ExitCode;

use chrono::Utc;
use rust_decimal::Decimal;
use subledger_reports::budgets::{Budgets, budgets};
use subledger_reports::{Source, Watch};

use super::WatchArgs;
use crate::output::{self, Safe, Table};

/// Print each budget's amount, cost so far and forecast
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger budgets show lumen
  subledger budgets show lumen --as-of 2024-03-20T12:00:00 --json")]
pub(super) struct Args {
    #[command(flatten)]
    watch: WatchArgs,
}

pub(super) async fn run(Args { watch: args }: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let mut snapshot = database.ledger.store().snapshot().await?;
    let source = &mut Source::Database(&mut snapshot);
    let watch = Watch::load(source, &args.account, args.as_of, Utc::now()).await?;
    let budgets = budgets(source, &watch).await?;
    if args.json {
        output::print_json(&budgets)?;
    } else if budgets.budgets.is_empty() {
        output::print(format_args!("{} has no budgets.", Safe(&budgets.account)))?;
    } else {
        let Budgets { currency, as_of, .. } = budgets;
        output::print(format_args!("In {currency}, as of {as_of}\n\n{}", table(&budgets)))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn table(budgets: &Budgets) -> Table {
    let cost = |amount: Decimal, percent: Option<Decimal>| match percent {
        Some(percent) => format!("{amount} ({percent}%)"),
        None => amount.to_string(),
    };
    let titles = ["Budget", "Period", "From", ">Amount", ">Actual", ">Forecast", "Note"];
    let mut table = Table::new(&titles);
    for view in &budgets.budgets {
        let Some(it) = &view.current else {
            let is_ahead = budgets.as_of.date() < view.first_day;
            let note =
                view.problem.as_deref().unwrap_or(if is_ahead { "not begun" } else { "expired" });
            table.row(&[&view.budget, &view.period, &view.first_day, &"", &"", &"", &note]);
            continue;
        };
        let exceeded = it.exceeded.iter().map(|it| format!("{} above {}%", it.on, it.percent));
        table.row(&[
            &view.budget,
            &view.period,
            &it.first_day,
            &it.amount.map(|amount| amount.to_string()).unwrap_or_default(),
            &cost(it.actual, it.actual_percent),
            &cost(it.forecast, it.forecast_percent),
            &exceeded.collect::<Vec<_>>().join(", "),
        ]);
    }
    table
}
