//! Commands for catalogs, in a rehearsal.

use std::mem;

use chrono::{DateTime, Utc};
use subledger_domain::{
    Accepted, CatalogChange, Catalogs, Clock, Head, Name, Publish, Publisher, Refusal, Run,
};
use subledger_projector::heads::{self, Behind};

use super::Rehearsal;
use crate::error::Error;

/// A command's catching up of a catalog's accounts. Each has its turn when a later command names it.
#[derive(Clone)]
pub(super) struct Sweep {
    catalog: Name,
    accounts: Behind,
    until: DateTime<Utc>,
    /// As they were then.
    catalogs: Catalogs,
}

impl Sweep {
    fn covers(&self, head: &Head) -> bool {
        head.catalog == self.catalog
            && match self.accounts {
                Behind::RealClock => head.clock == Clock::Real,
                Behind::MonthEnd(_) => !head.test,
            }
    }
}

impl Rehearsal {
    pub(super) async fn publish(
        &mut self,
        command: &Publish,
    ) -> Result<Result<Accepted, Refusal>, Error> {
        let (name, now) = (command.catalog(), Utc::now());
        let is_live = command.at.is_some() && self.is_live(name).await?;
        let publisher = Publisher { is_live, ..Publisher::new(&self.catalogs, &self.sender, now) };
        let month_end = publisher.month_end(command);
        let published = match publisher.decide(command) {
            Ok(published) => published,
            Err(refusal) => return Ok(Err(refusal)),
        };
        if !command.dry_run {
            if let Some((payload, _)) = &published.append {
                self.catalogs.add(payload).map_err(Error::Failed)?;
            }
            let behind = match &command.change {
                CatalogChange::Prices { .. } => None,
                CatalogChange::ReferenceData(_) => Some((Behind::RealClock, now)),
                CatalogChange::Closing(_) => month_end.map(|end| (Behind::MonthEnd(end), end)),
            };
            self.sweeps.extend(behind.map(|(accounts, until)| Sweep {
                catalog: name.clone(),
                accounts,
                until,
                catalogs: self.catalogs.clone(),
            }));
        }
        Ok(Ok(command.accepted(&published)))
    }

    async fn is_live(&mut self, catalog: &Name) -> Result<bool, Error> {
        let is_user = |head: &Head| head.clock == Clock::Real && head.catalog == *catalog;
        Ok(self.accounts.values().filter_map(|it| it.account.head()).any(is_user)
            || heads::is_catalog_live(&mut self.snapshot, catalog).await?)
    }

    /// Runs the timers that earlier commands for its catalog would have run. They are in no total,
    /// which would otherwise depend on which accounts the later commands happen to name.
    pub(super) async fn sweep(&mut self, name: &Name) -> Result<(), Error> {
        while let Some(sweep) = self.sweeps.get(self.accounts[name].sweeps_done).cloned() {
            self.overlay(name).sweeps_done += 1;
            if self.accounts[name].account.head().is_some_and(|head| sweep.covers(head)) {
                let totals = mem::take(&mut self.totals);
                let newest = mem::replace(&mut self.catalogs, sweep.catalogs);
                let run = Run::catch_up(name.clone(), sweep.until, self.sender.clone(), Utc::now());
                let _ = self.drive(run, 0).await?;
                (self.totals, self.catalogs) = (totals, newest);
            }
        }
        Ok(())
    }
}
