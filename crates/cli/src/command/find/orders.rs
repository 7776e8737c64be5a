//! `subledger orders`

use std::process::ExitCode;

use subledger_domain::Name;
use subledger_queries::orders::{self, PlacedOrderView};

use super::{ListArgs, Listed};
use crate::output::{Table, ledger::clock_time, or_blank};

/// List every order of an account, named or not, oldest first
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger orders lumen")]
pub(crate) struct Args {
    /// The account's name
    account: Name,

    #[command(flatten)]
    list: ListArgs,
}

pub(crate) async fn run(Args { account, list }: Args) -> anyhow::Result<ExitCode> {
    let database = list.database.open_with(&account).await?;
    let store = database.ledger.store();
    list.print(async |paging| orders::list(&mut *store.acquire().await?, &account, paging).await)
        .await
}

impl Listed for PlacedOrderView {
    const TITLES: &[&str] =
        &[">Event", "Placed", "Type", "Subscription", ">Amount", "Status", "Order"];

    fn add_to(&self, table: &mut Table) {
        table.row(&[
            &self.seq,
            &clock_time(self.placed_at),
            &self.kind,
            &or_blank(self.subscription.as_ref()),
            &self.charged,
            &self.status,
            &or_blank(self.order.as_ref()),
        ]);
    }
}
