//! Notices, of one account or of many.

use subledger_domain::{Name, Time};
use subledger_notify::notices::{self, Filter, Notice, Position};
use subledger_queries::{Page, Paging};

use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    /// Newest first. With no `account`, those of all accounts within the key's reach.
    pub async fn notices(
        &self,
        account: Option<Name>,
        kind: Option<&'static str>,
        paging: &Paging<Position>,
    ) -> Result<Page<Notice, Position>, Problem> {
        if let Some(account) = &account {
            self.must_reach(account).await?;
        }
        let filter = Filter { account, kind, family: self.scope().cloned(), until: None };
        let rows = notices::list(self.store(), &filter, paging.after.as_ref(), paging.rows());
        Ok(paging.page(rows.await?, Notice::position))
    }

    /// An account's notices as they stood at `until`, or else now.
    pub async fn notices_until(
        &self,
        account: &Name,
        until: Option<Time>,
        paging: &Paging<Position>,
    ) -> Result<Page<Notice, Position>, Problem> {
        self.must_reach(account).await?;
        let filter = Filter {
            account: Some(account.clone()),
            family: self.scope().cloned(),
            kind: None,
            until: until.map(Time::utc),
        };
        let rows = notices::list(self.store(), &filter, paging.after.as_ref(), paging.rows());
        Ok(paging.page(rows.await?, Notice::position))
    }
}
