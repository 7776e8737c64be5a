//! `subledger catalog show`

use std::process::ExitCode;

use anyhow::Context;
use chrono::Utc;
use serde_json::json;
use subledger_domain::{CatalogVersion, Catalogs, Name};

use super::describe::describe;
use crate::database::DatabaseArgs;
use crate::output::{self, Safe, Table, ledger::clock_time};

/// Print a published catalog, or list all versions of all catalogs
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger catalog show
  subledger catalog show cloud
  subledger catalog show cloud --version 1 --json > cloud.json")]
pub(super) struct Args {
    /// The catalog's name
    name: Option<Name>,

    /// Which version [default: the one in force]
    #[arg(long, value_name = "NUMBER", requires = "name")]
    version: Option<u32>,

    /// Print JSON; that of one catalog can be edited and published
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(super) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let mut connection = database.ledger.store().acquire().await?;
    let catalogs = subledger_store::catalogs::load(&mut connection).await?.catalogs;
    let Some(name) = &args.name else { return list(&catalogs, args.json) };
    let in_force = catalogs.at(name, Utc::now());
    let in_force = in_force.with_context(|| format!("there is no catalog {name}"))?;
    let number = args.version.unwrap_or(in_force.version);
    let shown = catalogs.versions(name).iter().find(|version| version.version == number);
    let shown = shown.with_context(|| format!("catalog {name} has no version {number}"))?;
    if args.json {
        output::print_json(&shown.catalog)?;
    } else {
        let (text, from, by) = (describe(&shown.catalog), holds_from(shown), Safe(&shown.by));
        output::print(format_args!("{text}\n\nVersion {number}, from {from}, published by {by}."))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn list(catalogs: &Catalogs, as_json: bool) -> anyhow::Result<ExitCode> {
    let mut rows = Vec::new();
    let mut table = Table::new(&["Catalog", ">Version", "From", "Currency", ">Plans", "In force"]);
    for name in catalogs.names() {
        let current = catalogs.at(name, Utc::now()).map(|version| version.version);
        for published in catalogs.versions(name) {
            let CatalogVersion { version, at, catalog, .. } = &**published;
            let in_force = current == Some(*version);
            let (from, mark) = (holds_from(published), if in_force { "yes" } else { "" });
            table.row(&[name, version, &from, &catalog.currency, &catalog.plans.len(), &mark]);
            rows.push(json!({ "name": name, "version": version, "at": at, "in_force": in_force }));
        }
    }
    match (as_json, table.is_empty()) {
        (true, _) => output::print_json(&rows)?,
        (false, true) => output::print("There is no catalog yet: `subledger catalog publish`.")?,
        (false, false) => output::print(table)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn holds_from(published: &CatalogVersion) -> String {
    if published.version == 1 { "the start".into() } else { clock_time(published.at) }
}
