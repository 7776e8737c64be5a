//! `subledger anomalies`

use std::process::ExitCode;

use chrono::Utc;
use subledger_reports::anomalies::{Anomalies, anomalies};
use subledger_reports::{Source, Watch};

use super::budgets::WatchArgs;
use crate::output::{self, Table};

/// Print an account's unusual costs, and its meters that are bound to nothing
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger anomalies lumen
  subledger anomalies lumen --json | jq .idle")]
pub(crate) struct Args {
    #[command(flatten)]
    watch: WatchArgs,
}

pub(crate) async fn run(Args { watch: args }: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let mut snapshot = database.ledger.store().snapshot().await?;
    let source = &mut Source::Database(&mut snapshot);
    let watch = Watch::load(source, &args.account, args.as_of, Utc::now()).await?;
    let found = anomalies(source, &watch).await?;
    if args.json {
        output::print_json(&found)?;
    } else {
        output::print(format_args!("{}\n\n{}", unusual(&found), idle(&found)))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn unusual(found: &Anomalies) -> String {
    let Anomalies { currency, as_of, .. } = found;
    let titles = ["Severity", "Billing", "From", "Through", ">Cost", ">Expected", "Subscriptions"];
    let mut table = Table::new(&titles);
    for it in &found.anomalies {
        let names: Vec<_> = it.subscriptions.iter().map(|it| it.subscription.as_str()).collect();
        let (first, last, names) = (it.first_day, it.last_day, names.join(", "));
        table.row(&[&it.severity, &it.billing, &first, &last, &it.cost, &it.expected, &names]);
    }
    match table.is_empty() {
        true => format!("No anomalies as of {as_of}."),
        false => format!("Anomalies in {currency}, as of {as_of}\n\n{table}"),
    }
}

fn idle(found: &Anomalies) -> String {
    let mut table = Table::new(&["Subscription", "Plan", ">Quantity", ">An hour", "Started"]);
    for it in &found.idle {
        table.row(&[&it.subscription, &it.plan, &it.quantity, &it.hourly, &it.started_at]);
    }
    match table.is_empty() {
        true => "No idle meters.".into(),
        false => format!("{}\n\n{table}", output::count(found.idle_count as u64, "idle meter")),
    }
}
