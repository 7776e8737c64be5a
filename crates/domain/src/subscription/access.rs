//! May a subscription be served now, and for how long if nobody acts?

use schemars::JsonSchema;
use serde::Serialize;

use crate::context::{Context, Others};
use crate::step::World;
use crate::{Account, Catalogs, Deadlines, Event, Name, Refusal, Status, Subscription, Time};

keywords! {
    /// Why a subscription may not be served.
    #[schemars(rename = "AccessDenial")]
    Denial {
        Suspended = "suspended",
        Frozen = "frozen",
        Released = "released",
        Unsubscribed = "unsubscribed",
    }
}

/// Whether a subscription may be served now.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Access {
    pub allowed: bool,
    /// As it is once every due timer has run.
    pub status: Status,
    /// The first instant at which a yes may turn to no if nobody acts, and no auto-renewal
    /// succeeds. Null if there is none, and with a no.
    pub until: Option<Time>,
    /// Null with a yes.
    pub reason: Option<Denial>,
}

impl Account {
    /// Its due timers must have run. `None` unless the subscription is loaded.
    pub fn access(&self, id: &Name, catalogs: &Catalogs) -> Result<Option<Access>, Refusal> {
        let head = self.opened()?;
        let Some(subscription) = self.loaded_subscription(id) else { return Ok(None) };
        let status = subscription.status;
        let reason = match status {
            Status::Running | Status::Overdue | Status::Expired => {
                head.suspended.then_some(Denial::Suspended)
            }
            Status::Frozen => Some(Denial::Frozen),
            Status::Released => Some(Denial::Released),
            Status::Unsubscribed => Some(Denial::Unsubscribed),
        };
        let others = Others::default();
        let world = World::at(head.at, catalogs, &others);
        let until = match (reason, subscription.deadlines, subscription.expires_at()) {
            (Some(_), ..) | (None, None, None) => None,
            (None, Some(deadlines), _) => {
                let next_charge = subscription.past_debt_limit_at(&world.context(self, head.at)?);
                next_charge.into_iter().chain([deadlines.end_of_service()]).min()
            }
            (None, None, Some(expiry)) => {
                subscription.lapses_after(&world.context(self, expiry.next_second())?)
            }
        };
        Ok(Some(Access { allowed: reason.is_none(), status, until, reason }))
    }
}

impl Deadlines {
    /// A support plan is never frozen.
    fn end_of_service(self) -> Time {
        self.freeze_at.unwrap_or(self.release_at)
    }
}

impl Subscription {
    /// What its expiry at `cx.at` leads to. `None` if it goes on by the hour.
    fn lapses_after(&self, cx: &Context) -> Option<Time> {
        let mut expiring = self.clone();
        if let Some(switch) = expiring.tenure.as_mut().and_then(|tenure| tenure.switch.take()) {
            expiring.spec = switch.spec;
        }
        let event = expiring.on_expiry(cx);
        if let Event::Expired(expired) = &event {
            return Some(expired.deadlines.end_of_service());
        }
        matches!(event, Event::Released(_)).then_some(cx.at)
    }

    /// Under a limit on debt, any of the account's timers may freeze an overdue meter.
    fn past_debt_limit_at(&self, cx: &Context) -> Option<Time> {
        let limit = cx.catalog.policy.debt_limit(cx.head.tier.as_ref());
        let due = cx.account.due_at().filter(|_| self.status == Status::Overdue && limit.is_some());
        due.map(|due| cx.head.zone.at(due))
    }
}
