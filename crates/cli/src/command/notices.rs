//! `subledger notices`

use std::io::{self, Write};
use std::process::ExitCode;

use clap::builder::PossibleValuesParser;
use subledger_domain::Name;
use subledger_notify::notices::{self, Filter, Notice};

use crate::database::DatabaseArgs;
use crate::output::{self, Safe, ledger::clock_time};

const PAGE_ROWS: u32 = 500;

/// Print what people have been told: reminders, failed renewals, arrears and alerts, newest first
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger notices
  subledger notices lumen --type renewal_failed
  subledger notices --last 1000 --json")]
pub(crate) struct Args {
    /// Only those of this account
    account: Option<Name>,

    /// Only those of this type
    #[arg(long = "type", value_name = "TYPE")]
    #[arg(value_parser = PossibleValuesParser::new(notices::kinds()))]
    kind: Option<String>,

    /// How many to print
    #[arg(long, value_name = "COUNT", default_value_t = 50)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    last: u32,

    /// Print one JSON notice a line
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_existing().await?;
    let kind = notices::kinds().into_iter().find(|kind| args.kind.as_deref() == Some(kind));
    let filter = Filter { account: args.account, kind, ..Filter::default() };
    let (mut out, mut after, mut left) = (output::stdout(), None, args.last);
    while left > 0 {
        let limit = left.min(PAGE_ROWS);
        let page = notices::list(database.ledger.store(), &filter, after.as_ref(), limit).await?;
        let Some(last) = page.last() else { break };
        for notice in &page {
            match args.json {
                true => writeln!(out, "{}", serde_json::to_string(notice)?)?,
                false => write_notice(&mut out, notice)?,
            }
        }
        (after, left) = (Some(last.position()), left - page.len() as u32);
    }
    if after.is_none() && !args.json {
        writeln!(out, "There are no notices.")?;
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

fn write_notice(out: &mut impl Write, notice: &Notice) -> io::Result<()> {
    let Notice { at, account, subject, text, .. } = notice;
    writeln!(out, "{}  {}  {}", clock_time(*at), Safe(account), Safe(subject))?;
    text.lines().try_for_each(|line| writeln!(out, "    {}", Safe(line)))
}
