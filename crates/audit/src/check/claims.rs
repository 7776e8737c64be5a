//! A support close records what it read from each member. That must be what the member's log says.

use std::collections::{BTreeMap, VecDeque};

use subledger_domain::{Account, Catalogs, Claim, Name, Time, Verifier};

use crate::database::{Cursor, Session};
use crate::error::Result;
use crate::finding::{Check, Finding, Findings};
use crate::log::Log;

/// A close must have seen what was recorded this long before it. The margin is for clocks that
/// differ and transactions that overlap.
const SEEN_AFTER_SECONDS: i64 = 600;

/// A claim, with the times of its close.
pub(crate) struct DatedClaim {
    pub(crate) claim: Claim,
    pub(crate) at: Time,
    recorded_at: Time,
}

impl DatedClaim {
    /// Those of the event that was checked last.
    pub(super) fn take_all(verifier: &mut Verifier) -> impl Iterator<Item = Self> {
        let times = verifier.columns().map(|columns| (columns.at, columns.recorded_at));
        let dated = move |claim| times.map(|(at, recorded_at)| Self { claim, at, recorded_at });
        verifier.take_claims().into_iter().filter_map(dated)
    }
}

/// Runs one account through the verifier for its claims and its state, and ignores its faults.
pub(crate) fn verify_for_claims(
    session: &mut Session,
    name: &Name,
    catalogs: &Catalogs,
) -> Result<(Verifier, Vec<DatedClaim>)> {
    let (mut verifier, mut claims) = (Verifier::new(name.clone()), Vec::new());
    let mut events = Cursor::events_of(session, [name])?;
    while let Some(link) = events.next(session)? {
        verifier.check(&link.payload, link.hash, catalogs);
        claims.extend(DatedClaim::take_all(&mut verifier));
    }
    Ok((verifier, claims))
}

/// Holds each claim against its member as of the last event that it names or must have seen, so
/// that a reading which leaves spend out is found too.
pub(super) fn check(
    log: &mut impl Log,
    mut claims: Vec<DatedClaim>,
    findings: &mut Findings,
) -> Result<()> {
    if claims.is_empty() {
        return Ok(());
    }
    claims.sort_by_key(|dated| dated.claim.seq);
    let mut waiting = BTreeMap::<Name, VecDeque<DatedClaim>>::new();
    for dated in claims {
        waiting.entry(dated.claim.member.clone()).or_default().push_back(dated);
    }

    let mut current: Option<Member> = None;
    log.visit(&waiting.keys().cloned().collect(), |link| {
        if let Some(done) = current.take_if(|it| it.account.name().as_str() != link.stream) {
            done.finish(findings);
        }
        if current.is_none() {
            let next =
                link.stream.parse::<Name>().ok().and_then(|name| waiting.remove_entry(&name));
            current = next.map(|(name, claims)| Member { account: Account::new(name), claims });
        }
        // The member's own check reports an event that does not fit.
        if let (Some(member), Ok(record)) = (&mut current, link.record()) {
            member.settle_before(Some(record.recorded_at), findings);
            let _ = link.apply(&record, &mut member.account);
        }
    })?;
    let absent =
        waiting.into_iter().map(|(name, claims)| Member { account: Account::new(name), claims });
    current.into_iter().chain(absent).for_each(|member| member.finish(findings));
    Ok(())
}

struct Member {
    account: Account,
    /// In the order of the parent's closes.
    claims: VecDeque<DatedClaim>,
}

impl Member {
    /// Checks the claims that need not have seen the member's next event, if it has one.
    fn settle_before(&mut self, next_recorded_at: Option<Time>, findings: &mut Findings) {
        let is_due = |dated: &mut DatedClaim| {
            let is_seen = |next| dated.recorded_at.seconds_since(next) > SEEN_AFTER_SECONDS;
            self.account.seq() >= dated.claim.member_seq.max(1)
                && !next_recorded_at.is_some_and(is_seen)
        };
        while let Some(DatedClaim { claim, .. }) = self.claims.pop_front_if(is_due) {
            if let Err(cause) = claim.check(&self.account) {
                findings.add(finding(&claim, cause));
            }
        }
    }

    fn finish(mut self, findings: &mut Findings) {
        self.settle_before(None, findings);
        for DatedClaim { claim, .. } in self.claims {
            let (member, seq) = (&claim.member, claim.member_seq.max(1));
            if self.account.seq() < seq {
                let cause =
                    format!("it read member {member}, whose log does not reach event {seq}");
                findings.add(finding(&claim, cause));
            }
        }
    }
}

fn finding(claim: &Claim, cause: String) -> Finding {
    Finding::in_account(claim.account.as_str(), Some(claim.seq), Check::Member, cause)
}
