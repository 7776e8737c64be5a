//! An event with all that it needs to explain itself.

use std::{ops::RangeInclusive, sync::Arc};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::{Event, Hash, Rules, require_known_format};
use crate::catalog::cause;
use crate::outcome::MAX_RESULT_EVENTS;
use crate::{Action, Name, Stamp, Status, Time, Totals};

/// The payload of one row of the log. The audit reads it with the event left as raw JSON.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record<E = Event> {
    /// The version of this format.
    pub v: u32,
    pub account: Name,
    pub seq: u64,
    /// When it took effect.
    pub at: Time,
    pub recorded_at: Time,
    /// Who sent the command, or the `advance` that ran the timer.
    pub by: Name,
    /// The version of the rules.
    pub rules: Rules,
    /// The latest version of the account's catalog that had been published.
    pub catalog: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub request: Option<Box<Request>>,
    pub event: E,
    /// The balance after the event.
    pub balance: Decimal,
}

state! {
    /// A command, on the first event of its own, with what is needed to give its result again.
    /// An `advance` has no event of its own; with an id, it is stored on the last that it ran.
    Request {
        id: Option<Name> = default,
        at: Option<Stamp> = default,
        command: Action,
        /// How many events of its result come before this one, and after it.
        before: u64 = default,
        after: u64 = default,
        status: Option<Status> = default,
        expires_at: Option<Time> = default,
        /// For an `advance`, the sum over its timers.
        totals: Option<Totals> = default,
    }
}

state! {
    /// The catalog and the rules that an event was decided with.
    #[derive(Copy)]
    Edition {
        /// How many versions of the catalog had been published.
        versions: u32,
        rules: Rules,
    }
}

/// A record that is ready to be appended.
#[derive(Debug, Clone)]
pub struct Sealed {
    pub record: Arc<Record>,
    pub payload: String,
    pub hash: Hash,
}

impl<'a, E: Deserialize<'a>> Record<E> {
    pub(super) fn read(payload: &'a str) -> Result<Self, String> {
        let record = serde_json::from_str::<Self>(payload);
        require_known_format(record.as_ref().ok().map(|it| it.v), payload)?;
        record.map_err(|error| cause(&error))
    }
}

impl<E> Record<E> {
    pub(crate) fn edition(&self) -> Edition {
        Edition { versions: self.catalog, rules: self.rules }
    }

    pub fn command_id(&self) -> Option<&Name> {
        self.request.as_ref()?.id.as_ref()
    }
}

impl Record {
    pub fn parse(payload: &str) -> Result<Self, String> {
        Self::read(payload)
    }

    /// The records from which [`crate::Outcome::repeat`] rebuilds the result of this record's command.
    pub fn result_seqs(&self) -> RangeInclusive<u64> {
        let (before, after) = self.request.as_ref().map_or((0, 0), |it| (it.before, it.after));
        let shown_before = before.min(MAX_RESULT_EVENTS as u64);
        self.seq.saturating_sub(shown_before)..=self.seq.saturating_add(after)
    }
}
