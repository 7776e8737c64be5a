//! A parent's support plan can cover the spend of its children.

use chrono::NaiveDate;

use crate::calendar::days_on;
use crate::context::{Context, Decision};
use crate::{Account, Broken, Coverage, Days, Event, Head, Name, Time};

/// Counts the members of today and the past spells of sharing that a close still looks at.
const MAX_SHARES: usize = 1_000;

fields! {
    /// Adds a child account's spend to this account's support plan, from today.
    ShareSupport { member: Name }

    /// Stops counting a member's spend after today.
    UnshareSupport { member: Name }
}

stored! {
    SupportShared { member: Name }
    SupportUnshared { member: Name }
}

state! {
    Share { member: Name, first: NaiveDate, last: Option<NaiveDate> = default }
}

impl Share {
    pub(super) fn days(&self) -> Days {
        Days { first: self.first, last: self.last.unwrap_or(NaiveDate::MAX) }
    }
}

impl Coverage {
    fn is_shared_with(&self, member: &Name) -> bool {
        self.shares.iter().any(|share| share.member == *member && share.last.is_none())
    }

    fn latest_share(&mut self, member: &Name) -> Option<&mut Share> {
        self.shares.iter_mut().rfind(|share| share.member == *member)
    }
}

impl ShareSupport {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let (member, parent) = (self.member.clone(), cx.account.name());
        if member == *parent {
            refuse!(Invalid, "`member`: an account's own spend always counts");
        }
        let profile = cx.others.profile("member", &member)?;
        if profile.parent.as_ref() != Some(parent) {
            refuse!(Invalid, "`member`: {member} is not a child of {parent}");
        }
        if (profile.currency, profile.zone, profile.clock)
            != (cx.head.currency, cx.head.zone, cx.head.clock)
        {
            refuse!(
                Invalid,
                "`member`: {member} must have the currency, zone and clock of {parent}"
            );
        }
        if cx.head.support.is_shared_with(&member) {
            refuse!(AlreadyExists, "`member`: {member} shares the plan already");
        }
        if cx.head.support.shares.len() >= MAX_SHARES {
            refuse!(
                Invalid,
                "a support plan has at most {MAX_SHARES} members, recent ones included"
            );
        }
        Ok(Event::SupportShared(SupportShared { member }))
    }
}

impl UnshareSupport {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        if !cx.head.support.is_shared_with(&self.member) {
            refuse!(NotFound, "`member`: {} does not share the plan", self.member);
        }
        Ok(Event::SupportUnshared(SupportUnshared { member: self.member.clone() }))
    }
}

impl SupportShared {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let first = at.date();
        account.update_head(|Head { support, .. }| match support.latest_share(&self.member) {
            // Rejoining at once goes on with the same spell, so that no day counts twice.
            Some(share) if share.last >= Some(days_on(first, -1)) => share.last = None,
            _ => support.shares.push(Share { member: self.member.clone(), first, last: None }),
        })
    }
}

impl SupportUnshared {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let support = &mut account.head.as_mut().ok_or(Broken::NOT_OPENED)?.support;
        let share = support.latest_share(&self.member);
        share.ok_or(Broken::new("the member has never shared the plan"))?.last = Some(at.date());
        Ok(())
    }
}
