//! `subledger bill`

use std::io::Write;
use std::process::ExitCode;

use chrono::Utc;
use subledger_domain::Name;
use subledger_reports::export::{FocusOptions, FocusVersion};
use subledger_reports::{BillQuery, Month, Source, SummaryBy, bill, export};

use crate::database::DatabaseArgs;
use crate::output;

/// Few enough that the summary stays on the screen.
const MAX_TABLE_RECORDS: u32 = 40;

/// Print a month's bill of an account and its members
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger bill lumen --month 2024-03
  subledger bill lumen --month 2024-03 --by service --records 0
  subledger bill lumen --month 2024-03 --format html > statement.html
  subledger bill lumen --month 2024-03 --format focus --issuer 'Example Cloud' > focus.csv")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// The month, such as 2024-03 [default: the account's current one]
    #[arg(long)]
    month: Option<Month>,

    #[arg(long, value_enum, default_value = "table")]
    format: Format,

    /// Short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// Sum up by subscription (the default), service, day, billing or account
    #[arg(long, value_name = "WHAT")]
    by: Option<SummaryBy>,

    /// The most records to list [default: 40 in a table, 10000 in JSON and HTML]
    #[arg(long, value_name = "COUNT")]
    records: Option<u32>,

    /// Leave the account's members out
    #[arg(long)]
    no_members: bool,

    /// The seller's name in a FOCUS file [default: the catalog's name]
    #[arg(long, value_name = "NAME")]
    issuer: Option<Name>,

    /// The version of a FOCUS file: 1.2 or 1.4
    #[arg(long, value_name = "VERSION", default_value = "1.2")]
    focus_version: FocusVersion,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Table,
    Json,
    /// Every record or, with --by, the summary
    Csv,
    /// A statement to print
    Html,
    /// FOCUS, for FinOps tools
    Focus,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_for(&args.account).await?;
    let mut snapshot = database.ledger.store().snapshot().await?;
    let source = &mut Source::Database(&mut snapshot);
    let current = Month::current(&source.head(&args.account).await?, Utc::now());
    let format = if args.json { Format::Json } else { args.format };
    let usual = BillQuery::new(args.account, args.month.unwrap_or(current));
    let records = if format == Format::Table { MAX_TABLE_RECORDS } else { usual.records };
    let query = BillQuery {
        members: !args.no_members,
        by: args.by.unwrap_or(usual.by),
        records: args.records.unwrap_or(records),
        ..usual
    };
    let out = &mut output::stdout();
    match format {
        Format::Table => output::bill::write(out, &bill(source, &query).await?)?,
        Format::Json => output::print_json(&bill(source, &query).await?)?,
        Format::Csv if args.by.is_some() => export::summary_csv(&bill(source, &query).await?, out)?,
        Format::Csv => export::records_csv(source, &query, out).await?,
        Format::Html => {
            out.write_all(export::bill_html(&bill(source, &query).await?).as_bytes())?
        }
        Format::Focus => {
            let options = FocusOptions { version: args.focus_version, issuer: args.issuer };
            export::focus(source, &query, &options, Utc::now(), out).await?
        }
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
