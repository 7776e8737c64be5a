//! Takes one run to its end, supplying what it needs from the overlays and the snapshot.

use chrono::Utc;
use futures_util::future::BoxFuture;
use subledger_domain::{Name, Need, Outcome, Progress, Reading, Refusal, Run, Sealed, SpendQuery};
use subledger_projector::{Request, fetch};

use super::Rehearsal;
use crate::alone::MAX_MEMBER_DEPTH;
use crate::draft::broken_account;
use crate::error::Error;

impl Rehearsal {
    /// Boxed, because a run may read members whose runs read members.
    pub(super) fn drive(
        &mut self,
        mut run: Run,
        depth: u8,
    ) -> BoxFuture<'_, Result<Result<Outcome, Refusal>, Error>> {
        Box::pin(async move {
            let name = &run.command().account.clone();
            self.load(&[name]).await?;
            if let Some(undo) = &mut self.undo {
                undo.entry(name.clone()).or_insert_with(|| self.accounts[name].clone());
            }
            loop {
                let overlay = self.accounts.get_mut(name).expect("it has been loaded");
                if let Some(refusal) = &overlay.broken {
                    return Ok(Err(refusal.clone()));
                }
                let mut events = Vec::new();
                let progress = run.resume(&mut overlay.account, &self.catalogs, &mut events);
                self.append(name, &events)?;
                match progress {
                    // Its changes are not taken: that would drop the ids of reports, as if stored.
                    Progress::Done(result) => return Ok(result),
                    Progress::Paused => tokio::task::yield_now().await,
                    Progress::Broken(cause) => {
                        self.overlay(name).broken = Some(broken_account(name, &cause));
                    }
                    Progress::Need(need) => self.serve(&mut run, need, depth).await?,
                }
            }
        })
    }

    fn append(&mut self, name: &Name, events: &[Sealed]) -> Result<(), Error> {
        let overlay = self.overlay(name);
        events.iter().for_each(|sealed| overlay.append(sealed));
        if let Some(currency) = overlay.account.head().map(|head| head.currency)
            && self.undo.is_none()
        {
            events.iter().for_each(|sealed| self.totals.add(currency, &sealed.record.event));
        }
        self.events_held += events.len();
        self.require_room()
    }

    async fn serve(&mut self, run: &mut Run, need: Need, depth: u8) -> Result<(), Error> {
        let name = &run.command().account.clone();
        match need {
            Need::Profile(other) => {
                self.load(&[&other]).await?;
                run.supply_profile(other.clone(), self.accounts[&other].account.head());
            }
            Need::Event(key) => {
                let record = self.accounts[name].find(&mut self.snapshot, &key).await?;
                run.supply_event(record.as_deref());
            }
            Need::Reading { member, query } => {
                match self.read_member(&member, &query, depth + 1).await? {
                    Ok(reading) => run.supply_reading(reading),
                    Err(refusal) => self.overlay(name).broken = Some(refusal),
                }
            }
            Need::Subscription(_)
            | Need::Item(..)
            | Need::Items { .. }
            | Need::Timers { .. }
            | Need::LiveMeters
            | Need::Reports(_)
            | Need::MeterEvents { .. } => self.supply(name, need).await?,
        }
        Ok(())
    }

    /// Loads rows of the account's own.
    pub(super) async fn supply(&mut self, name: &Name, need: Need) -> Result<(), Error> {
        let mut requests = [Request::new(&self.accounts[name].account, need)];
        fetch(&mut self.snapshot, &mut requests).await?;
        let [request] = requests;
        Ok(request.supply(&mut self.overlay(name).account)?)
    }

    /// Refused only if the member is broken. One whose timers are refused is read as it stands.
    async fn read_member(
        &mut self,
        member: &Name,
        query: &SpendQuery,
        depth: u8,
    ) -> Result<Result<Reading, Refusal>, Error> {
        if depth > MAX_MEMBER_DEPTH {
            return Err(Error::Failed(format!("the members of account {member} form a circle")));
        }
        let run = Run::catch_up(member.clone(), query.until.utc(), self.sender.clone(), Utc::now());
        let _ = self.drive(run, depth).await?;
        loop {
            let overlay = self.overlay(member);
            if let Some(refusal) = &overlay.broken {
                return Ok(Err(refusal.clone()));
            }
            match overlay.account.read_spend(query) {
                Ok(reading) => return Ok(Ok(reading)),
                Err(need) => self.supply(member, need).await?,
            }
        }
    }
}
