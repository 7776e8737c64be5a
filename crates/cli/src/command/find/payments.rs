//! `subledger payments`

use std::process::ExitCode;

use subledger_domain::Text;
use subledger_queries::payments::{self, PaymentView};

use super::{ListArgs, Listed};
use crate::output::{Table, ledger::clock_time, or_blank};

/// Find the top-ups, withdrawals, paid orders and reversals that have a reference, in any account
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  subledger payments 'SEPA 2025-0117'")]
pub(crate) struct Args {
    /// The payment's name in another system, exactly as it was sent
    reference: Text,

    #[command(flatten)]
    list: ListArgs,
}

pub(crate) async fn run(Args { reference, list }: Args) -> anyhow::Result<ExitCode> {
    let database = list.database.open_existing().await?;
    let store = database.ledger.store();
    list.print(async |paging| {
        payments::with_reference(&mut *store.acquire().await?, &reference, None, paging).await
    })
    .await
}

impl Listed for PaymentView {
    const TITLES: &[&str] = &["Account", ">Event", "Time", "Type", ">Amount", "Command id"];

    fn add_to(&self, table: &mut Table) {
        let reverses = or_blank(self.reverses.map(|seq| format!(" #{seq}")));
        table.row(&[
            &self.account,
            &self.seq,
            &clock_time(self.at),
            &format!("{}{reverses}", self.kind),
            &format!("{} {}", self.amount, or_blank(self.currency)),
            &or_blank(self.command_id.as_ref()),
        ]);
    }
}
