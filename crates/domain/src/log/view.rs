//! An event as callers see it. Each view adds to the one before, under names that no event uses
//! for a field of its own.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;

use super::{Event, Record};
use crate::{Action, Name, Time};

/// An event, as a result lists it.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "AppendedEvent")]
pub struct EventView<'a> {
    /// Its place among the account's events, from 1.
    seq: u64,
    /// When it took effect.
    at: Time,
    #[serde(flatten)]
    event: &'a Event,
}

/// An event, as webhooks and notices carry it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct RecordedEvent<'a> {
    #[serde(flatten)]
    event: EventView<'a>,
    /// When it was written down.
    recorded_at: Time,
    /// The key's name, `cli` or `scheduler`.
    by: &'a Name,
    /// The `id` of the command that it holds.
    command_id: Option<&'a Name>,
    /// The account's balance after it.
    balance_after: Decimal,
}

/// An event, and how it came about.
#[derive(Debug, Serialize, JsonSchema)]
pub struct ExplainedEvent<'a> {
    #[serde(flatten)]
    event: RecordedEvent<'a>,
    /// On a command's own first event.
    #[schemars(with = "Option<serde_json::Map<String, serde_json::Value>>")]
    command: Option<&'a Action>,
    /// The working of its fee.
    explanation: Vec<String>,
    /// The numbers of the events that have undone it, in whole or in part.
    reversed_by: &'a [u64],
}

impl Record {
    pub fn view(&self) -> EventView<'_> {
        EventView { seq: self.seq, at: self.at, event: &self.event }
    }

    pub fn recorded(&self) -> RecordedEvent<'_> {
        RecordedEvent {
            event: self.view(),
            recorded_at: self.recorded_at,
            by: &self.by,
            command_id: self.command_id(),
            balance_after: self.balance,
        }
    }

    pub fn explained<'a>(&'a self, reversed_by: &'a [u64]) -> ExplainedEvent<'a> {
        ExplainedEvent {
            event: self.recorded(),
            command: self.request.as_ref().map(|request| &request.command),
            explanation: self.explain(),
            reversed_by,
        }
    }
}
