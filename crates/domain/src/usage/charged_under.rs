//! Which catalog and rules a meter's time was charged under, so that a correction can take back
//! just what was charged. A catalog may be dated in the past, and so say something else by now.
//!
//! Rows of rules 1 do not hold this, so no row does: it is folded from the events.

use crate::context::Context;
use crate::{Account, Edition, Event, Name, Need, Record, Resized, Rules, Time};

/// Further than any report and the period that it falls in can reach.
const KEPT_SECONDS: i64 = 200 * 86_400;
/// With a single version, all rules charge alike.
const FIRST: Edition = Edition { versions: 1, rules: Rules::V1 };

#[derive(Debug, Clone)]
pub(crate) struct ChargedUnder {
    first: Edition,
    /// Each holds for the time from its own on.
    later: Vec<(Time, Edition)>,
    /// In an account that is loaded in part, the time from which on the log has been read.
    read_from: Option<Time>,
}

impl ChargedUnder {
    pub(super) fn always(edition: Edition) -> Self {
        Self { first: edition, later: Vec::new(), read_from: None }
    }

    pub(super) fn at(&self, time: Time) -> Edition {
        self.later
            .iter()
            .rfind(|(from, _)| *from <= time)
            .map_or(self.first, |(_, edition)| *edition)
    }

    pub(super) fn note(&mut self, from: Time, edition: Edition) {
        self.later.retain(|(time, _)| *time < from);
        if self.at(from) != edition {
            self.later.push((from, edition));
        }
        let old = self.later.partition_point(|(time, _)| from.seconds_since(*time) > KEPT_SECONDS);
        self.later.drain(..old.saturating_sub(1));
    }

    pub fn is_known(&self, since: Time) -> bool {
        self.read_from.is_some_and(|read_from| read_from <= since)
    }
}

/// The time from which on an event charges its meter at new prices.
fn charges_from(event: &Event) -> Option<Time> {
    if let Event::Resized(Resized { occurred_at, correction: Some(_), .. }) = event {
        return Some(*occurred_at);
    }
    let Event::UsageSettled(settled) = event else { return None };
    Some(settled.settlement.records.first()?.from)
}

impl Account {
    pub(crate) fn note_edition(&mut self, at: Time, event: &Event, edition: Edition) {
        if edition.versions == FIRST.versions {
            return;
        }
        if let Some(head) = self.head.as_mut().filter(|_| edition.rules >= Rules::V2) {
            head.edition =
                head.edition.filter(|(_, held)| *held == edition).or(Some((at, edition)));
        }
        let Some(id) = event.subscription() else { return };
        if !self.loaded_subscription(id).is_some_and(|it| it.is_live_meter()) {
            self.charged_under.remove(id);
        } else if let Some(from) = charges_from(event) {
            let notes = self.charged_under.entry(id.clone());
            notes.or_insert(ChargedUnder::always(FIRST)).note(from, edition);
        }
    }

    /// Answers [`Need::MeterEvents`]. What has been noted here may be newer, and so goes on top.
    pub fn supply_meter_events(&mut self, id: Name, since: Time, records: &[Record]) {
        let mut notes = ChargedUnder { read_from: Some(since), ..ChargedUnder::always(FIRST) };
        let stored = records.iter().filter_map(|it| Some((charges_from(&it.event)?, it.edition())));
        let newer = self.charged_under.remove(&id).into_iter().flat_map(|it| it.later);
        stored.chain(newer).for_each(|(from, edition)| notes.note(from, edition));
        self.charged_under.insert(id, notes);
    }
}

impl Context<'_> {
    /// For the time of a meter from `since` on.
    pub(super) fn charged_under(&self, id: &Name, since: Time) -> Result<ChargedUnder, Need> {
        match self.head.edition {
            // Rules 1 priced it again, by the catalog as it was by then.
            _ if self.rules < Rules::V2 || self.versions.len() == 1 => {
                Ok(ChargedUnder::always(self.edition()))
            }
            // Time is charged after it has passed.
            Some((from, edition)) if from <= since => Ok(ChargedUnder::always(edition)),
            _ => {
                self.account.require(Need::MeterEvents { subscription: id.clone(), since })?;
                let noted = self.account.charged_under.get(id).cloned();
                Ok(noted.unwrap_or(ChargedUnder::always(FIRST)))
            }
        }
    }
}
