//! `subledger cost-categories`

use std::process::ExitCode;

use subledger_domain::{CostCategory, Name, Split};
use subledger_reports::{CategoryView, Source};

use crate::database::DatabaseArgs;
use crate::output::{self, Safe, Table};

/// Print an account's cost categories
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger cost-categories lumen
  subledger cost-categories lumen --json")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// Print one a line, with the fields of set_cost_category
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let mut snapshot = database.ledger.store().snapshot().await?;
    let categories = Source::Database(&mut snapshot).categories(&args.account).await?;
    if args.json {
        categories.iter().map(CategoryView::from).try_for_each(|it| output::print_json(&it))?;
    } else if categories.is_empty() {
        output::note(format!("{} has none; set_cost_category defines one", Safe(&args.account)));
    } else {
        output::print(table(&categories))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn table(categories: &[(Name, CostCategory)]) -> Table {
    let mut table = Table::new(&["Category", "Value", "Rule"]);
    for (name, CostCategory { rules, default, splits }) in categories {
        rules.iter().for_each(|rule| table.row(&[name, &rule.value, &rule.filter]));
        default.iter().for_each(|value| table.row(&[name, value, &"all other costs"]));
        splits.iter().for_each(|split| table.row(&[name, &split.from, &describe(split)]));
    }
    table
}

fn describe(split: &Split) -> String {
    let target = |(index, name): (usize, &Name)| match split.percents.get(index) {
        Some(percent) => format!("{name} {}%", percent.0),
        None => name.to_string(),
    };
    let targets: Vec<_> = split.to.iter().enumerate().map(target).collect();
    format!("{} split to {}", split.method, targets.join(", "))
}
