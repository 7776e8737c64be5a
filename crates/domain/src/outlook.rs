//! What an account's timers will charge if no command comes first. Reports accrue and forecast
//! with it, so that they need no prices of their own.

use crate::context::{Context, Decision, Others, Stop};
use crate::log::{FORMAT, RULES};
use crate::money::MAX_AMOUNT;
use crate::step::World;
use crate::{
    Account, Broken, Catalogs, Edition, KnownVersions, Name, Record, Role, Rules, Subscription,
    Time,
};

/// The prices and rules to look ahead with. What it gives is never stored, and has the sequence
/// number of the account's latest event.
#[derive(Clone, Copy)]
pub struct Outlook<'a> {
    known: KnownVersions<'a>,
    rules: Rules,
}

impl<'a> Outlook<'a> {
    /// With all that is known now.
    pub fn new(catalogs: &'a Catalogs) -> Self {
        Self { known: KnownVersions::all(catalogs), rules: RULES }
    }

    /// With what was known when `record` was decided, so that nothing later changes the answer.
    pub fn as_of(catalogs: &'a Catalogs, record: &Record) -> Self {
        Self { known: KnownVersions { catalogs, count: record.catalog }, rules: record.rules }
    }

    /// The charges still to come for the loaded meters' time before `end`, meter by meter.
    pub fn settlements(&self, account: Account, end: Time) -> Result<Vec<Record>, Broken> {
        let next = |it: &Subscription| it.meter.as_ref()?.next_charge_before(end);
        self.fire_each(account, next, Subscription::settle)
    }

    /// The loaded subscriptions' auto-renewals before `end`, as if there were money for them.
    pub fn renewals(&self, mut account: Account, end: Time) -> Result<Vec<Record>, Broken> {
        account.update_head(|head| {
            head.credit_limit = (MAX_AMOUNT * 1_000).into();
            head.arrears = None;
            head.unpaid_orders.clear();
        })?;
        let next = |it: &Subscription| it.tenure.as_ref()?.attempt_at.filter(|at| *at < end);
        self.fire_each(account, next, Subscription::attempt_renewal)
    }

    /// Fires one timer of each subscription for as long as `next` gives it a time.
    fn fire_each(
        &self,
        mut account: Account,
        next: impl Fn(&Subscription) -> Option<Time>,
        fire: impl Fn(&Subscription, &Context) -> Decision,
    ) -> Result<Vec<Record>, Broken> {
        let (Self { known, rules }, head) = (*self, account.head().ok_or(Broken::NOT_OPENED)?);
        let (latest, versions) = (head.at, known.versions(&head.catalog).len() as u32);
        let seq = account.seq;
        let others = &Others::default();
        let world = World { known, others, recorded_at: latest, rules, role: Role::Admin };
        let due = account.subscriptions().filter(|it| next(it).is_some());
        let ids: Vec<_> = due.map(|it| it.id.clone()).collect();
        let mut records = Vec::new();
        for id in &ids {
            while let Some(subscription) = account.loaded_subscription(id)
                && let Some(at) = next(subscription).map(|at| at.max(latest))
            {
                let cx = world.context(&account, at).map_err(Stop::from);
                let event = cx.and_then(|cx| fire(subscription, &cx)).map_err(|stop| {
                    Broken::new(format!("the next timer of {id} cannot run: {stop:?}"))
                })?;
                account.evolve(at, &event, Edition { versions, rules })?;
                let head = account.head().ok_or(Broken::NOT_OPENED)?;
                records.push(Record {
                    v: FORMAT,
                    account: account.name().clone(),
                    seq,
                    at,
                    recorded_at: latest,
                    by: Name::own("outlook"),
                    rules,
                    catalog: versions,
                    request: None,
                    event,
                    balance: head.balance,
                });
            }
        }
        Ok(records)
    }
}
