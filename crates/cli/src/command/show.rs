//! `subledger show`

use std::process::ExitCode;

use anyhow::Context;
use subledger_domain::{Account, Name};
use subledger_projector::view::StateView;

use crate::database::DatabaseArgs;
use crate::output;

/// Print an account's balance, subscriptions, orders, coupons and discounts
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger show lumen
  subledger show lumen --json | jq -r .balance")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    /// Print one JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let account = {
        let database = args.database.open_existing().await?;
        let mut snapshot = database.ledger.store().snapshot().await?;
        subledger_projector::load_whole(&mut snapshot, &args.account).await?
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
