//! Accounts that share a support plan depend on one another, so they are run again together.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, VecDeque};

use subledger_domain::{Account, Catalogs, Event, Name, Record, SupportShared, Time};
use subledger_store::log::{self, StoredEvent};

use crate::check::{DatedClaim, verify_for_claims};
use crate::database::{Cursor, Session};
use crate::error::Result;

/// The events that are read ahead for a family, shared among its accounts.
const EVENTS_AHEAD: usize = 4_096;
const MIN_EVENTS_AHEAD_PER_ACCOUNT: usize = 4;

/// Who has ever shared with whom.
#[derive(Default)]
pub(super) struct Families {
    members_of: BTreeMap<Name, BTreeSet<Name>>,
    members: BTreeSet<Name>,
}

impl Families {
    pub(super) fn find(session: &mut Session) -> Result<Self> {
        let mut families = Self::default();
        let mut events = Cursor::sharing_events(session)?;
        while let Some(entry) = events.next(session)? {
            let Record { account, event, .. } = entry.record()?;
            // An account has one parent, so keeping to the first rules out cycles below a root.
            if let Event::SupportShared(SupportShared { member }) = event
                && families.members.insert(member.clone())
            {
                families.members_of.entry(account).or_default().insert(member);
            }
        }
        Ok(families)
    }

    pub(super) fn includes(&self, account: &str) -> bool {
        let includes = |name| self.members.contains(&name) || self.members_of.contains_key(&name);
        account.parse().is_ok_and(includes)
    }

    /// Each family's accounts, parents before their members.
    pub(super) fn each(&self) -> impl Iterator<Item = Vec<Name>> {
        self.members_of.keys().filter(|name| !self.members.contains(name)).map(|root| {
            let (mut family, mut next) = (vec![root.clone()], 0);
            while let Some(name) = family.get(next) {
                family.extend(self.members_of.get(name).into_iter().flatten().cloned());
                next += 1;
            }
            family
        })
    }

    /// Gives a family's events in an order that lets each support close read what it did read:
    /// the openings, then by time, with members before parents.
    pub(super) fn interleave(
        &self,
        family: &[Name],
        session: &mut Session,
        published: &Catalogs,
        mut take: impl FnMut(&Record) -> Result<()>,
    ) -> Result<()> {
        let page = (EVENTS_AHEAD / family.len()).max(MIN_EVENTS_AHEAD_PER_ACCOUNT) as u64;
        let mut claims = BTreeMap::<Name, VecDeque<DatedClaim>>::new();
        let (mut streams, mut turns) = (Vec::new(), BinaryHeap::new());
        for (place, name) in family.iter().enumerate() {
            if self.members_of.contains_key(name) {
                for dated in verify_for_claims(session, name, published)?.1 {
                    claims.entry(dated.claim.member.clone()).or_default().push_back(dated);
                }
            }
            let mut stream =
                RecordedEvents::new(name, claims.remove(name).unwrap_or_default(), page);
            stream.step(session)?;
            stream.current.iter().try_for_each(&mut take)?;
            turns.extend(stream.step(session)?.map(|turn| (Reverse(turn), place)));
            streams.push(stream);
        }
        while let Some((_, place)) = turns.pop() {
            let stream = &mut streams[place];
            stream.current.iter().try_for_each(&mut take)?;
            turns.extend(stream.step(session)?.map(|turn| (Reverse(turn), place)));
        }
        Ok(())
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    at: Time,
    /// It was recorded after a close at this time had read its account, and so waits for that.
    is_late: bool,
}

/// One account's recorded events, a page at a time.
struct RecordedEvents {
    current: Option<Record>,
    /// As of `current`.
    account: Account,
    ahead: VecDeque<StoredEvent>,
    page: u64,
    /// What the parent's closes read, for those that are still to come.
    claims: VecDeque<DatedClaim>,
    /// The latest close that came before `current` was recorded, as far as it matters.
    closed_at: Option<Time>,
}

impl RecordedEvents {
    fn new(name: &Name, claims: VecDeque<DatedClaim>, page: u64) -> Self {
        let account = Account::new(name.clone());
        Self { current: None, account, ahead: VecDeque::new(), page, claims, closed_at: None }
    }

    /// Moves to the next event, and tells when it is due.
    fn step(&mut self, session: &mut Session) -> Result<Option<Turn>> {
        let (name, seq) = (self.account.name().as_str(), self.account.seq());
        if self.ahead.is_empty() {
            let seqs = seq + 1..=seq + self.page;
            self.ahead = session.run(async |from| log::range(from, name, seqs).await)?.into();
        }
        self.current = None;
        let Some(event) = self.ahead.pop_front() else { return Ok(None) };
        let (record, hash) = event.decode()?;
        self.account.apply(&record, hash).map_err(|cause| event.damaged(cause))?;

        // An event that would have changed a close's reading must have come after that close.
        let is_over = |dated: &mut DatedClaim| {
            dated.at < record.at
                || (dated.claim.member_seq < record.seq
                    && dated.claim.check(&self.account).is_err())
        };
        while let Some(dated) = self.claims.pop_front_if(is_over) {
            self.closed_at = Some(dated.at);
        }
        let waits_until = self.closed_at.filter(|closed_at| *closed_at >= record.at);
        let turn = Turn { at: waits_until.unwrap_or(record.at), is_late: waits_until.is_some() };
        self.current = Some(record);
        Ok(Some(turn))
    }
}
