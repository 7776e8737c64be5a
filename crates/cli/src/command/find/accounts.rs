//! `subledger accounts`

use std::process::ExitCode;

use subledger_domain::Name;
use subledger_queries::Page;
use subledger_queries::accounts::{self, AccountFilter};
use subledger_queries::view::AccountView;

use super::{ListArgs, Listed};
use crate::output::{Table, join, or_blank};

/// List accounts, or search them by id and name
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger accounts
  subledger accounts müller
  subledger accounts --in-arrears --json")]
pub(crate) struct Args {
    /// A part of the id or the name, in any case
    search: Option<Name>,

    /// Only the members of this account
    #[arg(long, value_name = "ACCOUNT")]
    parent: Option<Name>,

    /// Only those on this catalog
    #[arg(long, value_name = "NAME")]
    catalog: Option<Name>,

    /// Only those in arrears
    #[arg(long)]
    in_arrears: bool,

    #[command(flatten)]
    list: ListArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let Args { search, parent, catalog, in_arrears, list } = args;
    let in_arrears = in_arrears.then_some(true);
    let filter = AccountFilter { search, parent, catalog, in_arrears, ..AccountFilter::default() };
    let database = list.database.open_existing().await?;
    let store = database.ledger.store();
    list.print(async |paging| {
        let page = accounts::list(&mut *store.acquire().await?, &filter, paging).await?;
        let items = page.items.iter().filter_map(AccountView::of).collect();
        Ok(Page { items, next_cursor: page.next_cursor })
    })
    .await
}

impl Listed for AccountView {
    const TITLES: &[&str] = &["Account", "Name", "Parent", "Catalog", ">Balance", "Standing"];

    fn add_to(&self, table: &mut Table) {
        let marks = [
            (self.in_arrears, "in arrears"),
            (self.suspended, "suspended"),
            (self.closed, "closed"),
            (self.test, "test"),
        ];
        table.row(&[
            &self.account,
            &or_blank(self.name.as_ref()),
            &or_blank(self.parent.as_ref()),
            &self.catalog,
            &format!("{} {}", self.balance, self.currency),
            &join(marks.into_iter().filter_map(|(is_so, mark)| is_so.then_some(mark))),
        ]);
    }
}
