//! Budgets and anomalies.

use chrono::Utc;
use subledger_domain::{Clock, Name, Stamp};
use subledger_reports::anomalies::{Anomalies, anomalies};
use subledger_reports::budgets::{Budgets, budgets};
use subledger_reports::{Source, Watch};
use subledger_scheduler::costs::{self, Checked};

use crate::auth::{Access, Caller};
use crate::problem::Problem;

impl Caller {
    pub async fn budgets(&self, account: &Name, as_of: Option<Stamp>) -> Result<Budgets, Problem> {
        self.must_reach_budgets(account).await?;
        let mut snapshot = self.store().snapshot().await?;
        let source = &mut Source::Database(&mut snapshot);
        let watch = Watch::load(source, account, as_of, Utc::now()).await?;
        Ok(budgets(source, &watch).await?)
    }

    pub async fn anomalies(
        &self,
        account: &Name,
        as_of: Option<Stamp>,
    ) -> Result<Anomalies, Problem> {
        self.must_reach(account).await?;
        let mut as_of = as_of;
        // On the manual clock, the present is otherwise the latest event of its members too.
        if as_of.is_none() && !self.reaches_members_of(account) {
            let view = self.account_view(account).await?;
            as_of = (view.clock == Clock::Manual).then_some(Stamp::Instant(view.at));
        }
        let mut snapshot = self.store().snapshot().await?;
        let source = &mut Source::Database(&mut snapshot);
        let watch = Watch::load(source, account, as_of, Utc::now()).await?;
        Ok(anomalies(source, &watch).await?)
    }

    /// For admins, because each past day that is asked for can send mail.
    pub async fn check_costs(
        &self,
        account: &Name,
        as_of: Option<Stamp>,
    ) -> Result<Checked, Problem> {
        self.must_have(Access::Admin)?;
        costs::check(self.store(), account, as_of, Utc::now()).await.map_err(|error| match error {
            costs::Error::Report(error) => error.into(),
            costs::Error::Store(error) => error.into(),
            costs::Error::Notify(error) => Problem::internal(error),
        })
    }
}
