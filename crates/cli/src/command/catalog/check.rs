//! `subledger catalog check`

use std::io;
use std::process::ExitCode;

use serde_json::json;

use super::describe::describe;
use super::file::{FileArgs, refuse};
use crate::output::{self, ledger::write_warnings};

/// Validate a catalog's file and print what it says, without a database
#[derive(clap::Args)]
#[command(after_help = "\
Exits with 0 if the catalog is valid, 1 if it is not, and 2 if the file cannot be read.

Examples:
  subledger catalog check examples/catalogs/cloud.toml
  subledger catalog check --json prices.json")]
pub(super) struct Args {
    #[command(flatten)]
    file: FileArgs,

    /// Print the catalog or the refusal as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.file.read()? {
        Err(refusal) => return refuse(refusal, args.json),
        Ok(catalog) if args.json => {
            let warnings = catalog.warnings();
            output::print_json(&json!({ "ok": true, "catalog": catalog, "warnings": warnings }))?;
        }
        Ok(catalog) => {
            output::print(format_args!("{}\n\nIt is valid.", describe(&catalog)))?;
            write_warnings(&mut io::stderr(), &catalog.warnings())?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
