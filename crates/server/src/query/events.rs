//! An account's events.

use subledger_domain::Name;
use subledger_queries::events::{self, EventFilter, LoggedEvent};
use subledger_queries::{Page, Paging, totals};

use crate::auth::{Access, Caller};
use crate::problem::Problem;

impl Caller {
    pub async fn events(
        &self,
        account: &Name,
        filter: &EventFilter,
        paging: &Paging<i64>,
    ) -> Result<Page<LoggedEvent, i64>, Problem> {
        self.must_find(account).await?;
        Ok(events::list(&mut *self.connection().await?, account, filter, paging).await?)
    }

    pub async fn event(&self, account: &Name, seq: u64) -> Result<LoggedEvent, Problem> {
        self.must_find(account).await?;
        let found = events::find(&mut *self.connection().await?, account, seq).await?;
        found.ok_or_else(|| Problem::not_found(format!("{account} has no event {seq}")))
    }

    /// How many the whole ledger has.
    pub async fn event_count(&self) -> Result<u64, Problem> {
        self.must_have(Access::ReadAll)?;
        Ok(totals::event_count(&mut *self.connection().await?).await?)
    }
}
