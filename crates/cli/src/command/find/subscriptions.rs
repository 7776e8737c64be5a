//! `subledger subscriptions`

use std::process::ExitCode;

use subledger_domain::{Billing, Mode, Name, Status};
use subledger_queries::subscriptions::{self, AccountSubscription, SubscriptionFilter};
use subledger_queries::view::AccountSubscriptionView;

use super::{ListArgs, Listed};
use crate::output::{Table, ledger::clock_time, or_blank};

/// List subscriptions, or search them by their id and by their account's id and name
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger subscriptions web
  subledger subscriptions --account lumen --json
  subledger subscriptions --expires-within-days 7 --renewal-mode manual")]
pub(crate) struct Args {
    /// A part of its id, or of its account's id or name, in any case
    search: Option<Name>,

    /// Only those of this account
    #[arg(long)]
    account: Option<Name>,

    /// Only those with this status, such as running or frozen
    #[arg(long)]
    status: Option<Status>,

    /// Only those on this plan
    #[arg(long)]
    plan: Option<Name>,

    /// Only those billed this way
    #[arg(long, value_name = "prepaid|support|usage")]
    billing: Option<Billing>,

    /// Only those in this mode, such as auto or manual
    #[arg(long, value_name = "MODE")]
    renewal_mode: Option<Mode>,

    /// Only running ones that expire so soon
    #[arg(long, value_name = "DAYS")]
    expires_within_days: Option<u16>,

    #[command(flatten)]
    list: ListArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let Args { search, account, status, plan, billing, renewal_mode, expires_within_days, list } =
        args;
    let database = match &account {
        Some(account) => list.database.open_with(account).await?,
        None => list.database.open_existing().await?,
    };
    let filter = SubscriptionFilter {
        search,
        account,
        status,
        plan,
        billing,
        renewal_mode,
        expires_within_days,
        ..SubscriptionFilter::default()
    };
    let store = database.ledger.store();
    list.print(async |paging| {
        let page = subscriptions::list(&mut *store.acquire().await?, &filter, paging).await?;
        Ok(page.shown(AccountSubscription::view))
    })
    .await
}

impl Listed for AccountSubscriptionView {
    const TITLES: &[&str] =
        &["Account", "Subscription", "Plan", ">Quantity", "Status", "Expires", "Renewal"];

    fn add_to(&self, table: &mut Table) {
        let it = &self.subscription;
        table.row(&[
            &self.account,
            &it.subscription,
            &it.plan,
            &it.quantity,
            &it.status,
            &or_blank(it.expires_at.map(clock_time)),
            &or_blank(it.renewal_mode.filter(|_| !it.status.has_ended())),
        ]);
    }
}
