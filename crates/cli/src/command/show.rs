//! `subledger show`

use std::process::ExitCode;

use anyhow::Context;
use subledger_audit::{Moment, account_at};
use subledger_domain::{Account, Name, Stamp};
use subledger_queries::accounts;
use subledger_queries::view::StateView;

use crate::database::DatabaseArgs;
use crate::output;

/// Print an account's balance, subscriptions, orders, coupons and discounts
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger show lumen
  subledger show lumen --as-of 2025-03-20
  subledger show lumen --json | jq -r .balance")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// As it stood at this time, or at the end of this date; with no offset, in its billing zone
    #[arg(long, value_name = "TIME", value_parser = crate::moment::until)]
    as_of: Option<Stamp>,

    /// As it had been recorded by this time, without what was backdated later
    #[arg(long, value_name = "TIME", value_parser = crate::moment::until)]
    known_at: Option<Stamp>,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let account = {
        let database = args.database.open_for(&args.account).await?;
        let (store, name) = (database.ledger.store(), &args.account);
        match (args.as_of, args.known_at) {
            (None, None) => accounts::whole(&mut *store.snapshot().await?, name).await?,
            (as_of, known_at) => account_at(store, name, Moment { as_of, known_at }).await?,
        }
    };
    print_account(&account, args.json)?;
    Ok(ExitCode::SUCCESS)
}

fn print_account(account: &Account, as_json: bool) -> anyhow::Result<()> {
    let state = StateView::of(account);
    let state = state.with_context(|| format!("there is no account {}", account.name()))?;
    if as_json {
        output::print_json(&state)?;
    } else {
        output::print(output::account::describe(&state))?;
    }
    Ok(())
}
