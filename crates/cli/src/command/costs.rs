//! `subledger costs`

use std::io::Write;
use std::process::ExitCode;

use anyhow::anyhow;
use chrono::{NaiveDate, Utc};
use subledger_domain::{CostFilter, Dimension, Name};
use subledger_reports::{Basis, CostQuery, Costs, Interval, Month, Scope, Source, export};

use crate::database::DatabaseArgs;
use crate::output::{self, Table, bill::add_row};

/// Add up costs by day or month, grouped and filtered
#[derive(clap::Args)]
#[command(after_help = "\
Dimensions: account, subscription, project, region, service, plan, billing, kind, tag:KEY and
category:NAME.

Examples:
  subledger costs lumen --month 2024-03 --group-by service
  subledger costs lumen --from 2024-01-01 --to 2024-12-31 --basis amortised
  subledger costs lumen --interval day --filter billing=usage --filter tag:env=prod
  subledger costs --month 2024-03 --group-by account --format csv > costs.csv")]
pub(crate) struct Args {
    /// The account, with its members [default: the whole ledger]
    account: Option<Name>,

    /// The month, such as 2024-03 [default: the current one]
    #[arg(long, conflicts_with_all = ["from", "to"])]
    month: Option<Month>,

    /// The first day [default: the first of the last day's month]
    #[arg(long, value_name = "DATE")]
    from: Option<NaiveDate>,

    /// The last day [default: the last of the current month]
    #[arg(long, value_name = "DATE")]
    to: Option<NaiveDate>,

    /// original: on the day it was charged; amortised: on the days it pays for
    #[arg(long, default_value = "original")]
    basis: Basis,

    /// What a row covers: day, month or total
    #[arg(long, default_value = "month")]
    interval: Interval,

    /// Up to 4 dimensions
    #[arg(long, value_name = "DIMENSION", value_delimiter = ',')]
    group_by: Vec<Dimension>,

    /// Keep only these costs. Repeat it; values of one dimension are alternatives
    #[arg(long, value_name = "DIMENSION=VALUE")]
    filter: Vec<String>,

    /// Leave the account's members out
    #[arg(long, requires = "account")]
    no_members: bool,

    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    /// Short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Table,
    Json,
    Csv,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let filter = CostFilter::from_terms(args.filter.iter().map(String::as_str))
        .map_err(|cause| anyhow!("--filter: {cause}"))?;
    let scope = args.account.map_or(Scope::Ledger, |it| Scope::of(it, !args.no_members));
    let database = args.database.open_existing().await?;
    let mut snapshot = database.ledger.store().snapshot().await?;
    let source = &mut Source::Database(&mut snapshot);
    let current = source.current_month(&scope, Utc::now()).await?;
    let days = args.month.unwrap_or(current).days_unless(args.from, args.to);
    let Args { basis, interval, group_by, .. } = args;
    let query = CostQuery { scope, days, basis, filter, group_by, interval };
    let costs = subledger_reports::costs(source, &query).await?;
    let out = &mut output::stdout();
    match if args.json { Format::Json } else { args.format } {
        Format::Table => {
            writeln!(out, "From {} to {}, {basis} cost\n\n{}", costs.from, costs.to, table(&costs))?
        }
        Format::Json => output::print_json(&costs)?,
        Format::Csv => export::costs_csv(&costs, out)?,
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn table(costs: &Costs) -> Table {
    let groups: Vec<_> = costs.group_by.iter().map(|it| output::Safe(it).to_string()).collect();
    let titles = ["Period"].into_iter().chain(groups.iter().map(String::as_str));
    let mut table = Table::new(&titles.chain([">Cost", "Currency"]).collect::<Vec<_>>());
    for row in &costs.rows {
        let mut cells = vec![costs.period_label(row).unwrap_or_else(|| "all".into())];
        cells.extend(row.group.iter().map(|it| it.as_deref().unwrap_or("(none)").to_owned()));
        cells.extend([row.cost.to_string(), row.currency.into()]);
        add_row(&mut table, &cells);
    }
    for total in &costs.totals {
        let mut cells = vec!["Total".to_owned()];
        cells.extend(groups.iter().map(|_| String::new()));
        cells.extend([total.cost.to_string(), total.currency.into()]);
        add_row(&mut table, &cells);
    }
    table
}
