//! When money comes in, the auto-renewals that wait are tried again at once, by id. A try that
//! fails leaves no event.

use crate::context::{Context, Decision, Stop};
use crate::{Action, Event, Name};

/// How far one command's tries have come.
#[derive(Debug, Clone)]
pub(crate) struct Retries {
    /// The last that was renewed, or the empty name. `None` if the command brings no money.
    after: Option<Name>,
}

impl Retries {
    pub fn after(action: &Action) -> Self {
        Self { after: matches!(action, Action::TopUp(_) | Action::Credit(_)).then(Name::default) }
    }

    pub fn next(&self, cx: &Context) -> Decision<Option<Event>> {
        let Some(after) = self.after.as_ref().filter(|_| cx.catalog.policy.renew_after_expiry)
        else {
            return Ok(None);
        };
        for subscription in cx.account.waiting_renewals_after(after)? {
            match subscription.renew_automatically(cx) {
                Err(Stop::Refused(_)) => {}
                renewed_or_lacks => return renewed_or_lacks.map(Some),
            }
        }
        Ok(None)
    }

    pub fn note(&mut self, event: &Event) {
        if let (Some(after), Event::Renewed(renewed)) = (&mut self.after, event) {
            *after = renewed.subscription.clone();
        }
    }
}
