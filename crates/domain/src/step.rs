//! One step of an account is one event: a reaction, a timer or a command. Running a command and
//! auditing a log both take their steps here.

use std::sync::Arc;

use crate::account::{Due, Timer};
use crate::context::{Context, Decision, Others};
use crate::money::sum;
use crate::{
    Account, Action, Advance, Broken, CatalogVersion, Catalogs, Event, Head, Name, Refusal, Time,
    in_force, support, wallet,
};

/// What steps read besides the account.
pub(crate) struct World<'a> {
    pub catalogs: &'a Catalogs,
    /// How many versions of the account's catalog count; all of them for a new event.
    pub versions_known: usize,
    pub others: &'a Others,
    pub recorded_at: Time,
    pub rules: u32,
}

impl World<'_> {
    pub fn versions(&self, catalog: &Name) -> &[Arc<CatalogVersion>] {
        let versions = self.catalogs.versions(catalog);
        &versions[..versions.len().min(self.versions_known)]
    }

    fn context<'a>(&'a self, account: &'a Account, at: Time) -> Result<Context<'a>, Refusal> {
        let head = account.opened()?;
        let versions = self.versions(&head.catalog);
        let Some(version) = in_force(versions, at.utc()) else {
            refuse!(NotFound, "the account's catalog, {}, is missing", head.catalog);
        };
        let Self { others, recorded_at, rules, .. } = *self;
        Ok(Context {
            account,
            head,
            versions,
            catalog: &version.catalog,
            others,
            at,
            recorded_at,
            rules,
        })
    }

    /// What must follow at once from the latest event, if anything.
    pub fn react(&self, account: &Account) -> Decision<Option<Event>> {
        match account.head() {
            Some(head) => wallet::react(&self.context(account, head.at)?),
            None => Ok(None),
        }
    }

    /// Runs a timer. One that a late report has put in the past runs at the account's time.
    pub fn fire(&self, account: &Account, due: &Due) -> Decision<(Time, Event)> {
        let head = account.opened()?;
        let cx = &self.context(account, head.zone.at(due.key.due).max(head.at))?;
        let subscription = || cx.subscription(&due.key.id);
        let event = match due.timer {
            Timer::OrderLapse => wallet::lapse_order(cx, &due.key.id)?,
            Timer::Settlement => subscription()?.settle(cx)?,
            Timer::SupportRenewal | Timer::AutoRenewal => subscription()?.attempt_renewal(cx)?,
            Timer::MonthClose => support::close_month(cx)?,
            Timer::Expiry => subscription()?.on_expiry(cx),
            Timer::FreezeOrRelease => subscription()?.on_deadline(),
            Timer::Reminder => subscription()?.remind()?,
        };
        Ok((cx.at, event))
    }

    /// Decides a command, once all timers up to `at` have run. An `advance` gives no event.
    pub fn decide(&self, account: &Account, action: &Action, at: Time) -> Decision<Option<Event>> {
        if let (Action::OpenAccount(open), None) = (action, account.head()) {
            return open.decide(account.name(), self.catalogs, self.others).map(Some);
        }
        let cx = &self.context(account, at)?;
        let event = match action {
            Action::OpenAccount(_) => {
                refuse!(AlreadyExists, "`account`: {} is open already", account.name())
            }
            Action::Advance(Advance { subscription }) => {
                subscription.as_ref().map(|id| cx.subscription(id)).transpose()?;
                return Ok(None);
            }
            Action::UpdateAccount(command) => command.decide(cx),
            Action::GoLive(command) => command.decide(cx),
            Action::TopUp(command) => command.decide(cx),
            Action::Withdraw(command) => command.decide(cx),
            Action::SetBalanceAlert(command) => command.decide(cx),
            Action::GrantCoupon(command) => command.decide(cx),
            Action::GrantDiscount(command) => command.decide(cx),
            Action::PayOrder(command) => command.decide(cx),
            Action::CancelOrder(command) => command.decide(cx),
            Action::Subscribe(command) => command.decide(cx),
            Action::Renew(command) => command.decide(cx),
            Action::Upgrade(command) => command.decide(cx),
            Action::Expand(command) => command.decide(cx),
            Action::Downgrade(command) => command.decide(cx),
            Action::Unsubscribe(command) => command.decide(cx),
            Action::Release(command) => command.decide(cx),
            Action::SetRenewal(command) => command.decide(cx),
            Action::Bind(command) => command.decide(cx),
            Action::Unbind(command) => command.decide(cx),
            Action::SetLabels(command) => command.decide(cx),
            Action::SetCostCategory(command) => command.decide(cx),
            Action::DeleteCostCategory(command) => command.decide(cx),
            Action::SetBudget(command) => command.decide(cx),
            Action::DeleteBudget(command) => command.decide(cx),
            Action::SetAnomalyAlerts(command) => command.decide(cx),
            Action::StartUsage(command) => command.decide(cx),
            Action::Resize(command) => command.decide(cx),
            Action::StopUsage(command) => command.decide(cx),
            Action::RecordSpend(command) => command.decide(cx),
            Action::ShareSupport(command) => command.decide(cx),
            Action::UnshareSupport(command) => command.decide(cx),
            Action::UseQuota(command) => command.decide(cx),
            Action::BuyAddon(command) => command.decide(cx),
        };
        event.map(Some)
    }
}

impl Account {
    pub(crate) fn opened(&self) -> Result<&Head, Refusal> {
        match self.head() {
            Some(head) => Ok(head),
            None => refuse!(NotFound, "`account`: there is no {}; open it first", self.name()),
        }
    }

    /// Folds in an event. It prices nothing and reads no catalog. The sequence, time and balance
    /// move on even if it fails, so that an audit can check the events after it.
    pub(crate) fn evolve(&mut self, at: Time, event: &Event) -> Result<(), Broken> {
        self.seq = self.seq.saturating_add(1);
        let evolved = event.evolve(self, at);
        let movements = event.movements();
        self.update_head(|head| {
            head.at = at;
            head.balance = head.currency.scaled(sum([head.balance, movements.balance_change()]));
            if let Some(alert) = &mut head.alert {
                alert.raised &= head.balance < alert.threshold;
            }
        })?;
        self.spill_spend();
        movements.coupons_returned().try_for_each(|it| self.add_to_coupon(&it.id, it.amount))?;
        evolved
    }
}
