//! What is stored: events, the records around them, and the chain over those.

mod claim;
mod difference;
mod event;
mod originals;
mod record;
mod schema;
mod verifier;
mod view;

use std::fmt;

use ring::digest::{Context, SHA256};
use serde::{Deserialize, Serialize};

pub use claim::Claim;
pub use event::{Event, EventKind, Notice};
pub use record::{Edition, Record, Request, Sealed};
pub use verifier::{Columns, Fault, Verifier};
pub use view::{EventView, ExplainedEvent, RecordedEvent};

/// The version of the stored format, in every payload.
pub(crate) const FORMAT: u32 = 2;

/// The version of the rules that new events follow.
pub const RULES: Rules = Rules::V2;

/// A version of the rules. A correction that changes any event adds one, and keeps the old
/// behaviour under `cx.rules`, so that older events still verify.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rules(u32);

impl Rules {
    pub const V1: Self = Self(1);
    pub const V2: Self = Self(2);
}

impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Default for Rules {
    fn default() -> Self {
        RULES
    }
}

/// Says so if a payload is of a later release. `read` is its format, if it could be read at all.
pub(crate) fn require_known_format(read: Option<u32>, payload: &str) -> Result<(), String> {
    #[derive(Deserialize)]
    struct Format {
        v: u32,
    }
    match read.or_else(|| serde_json::from_str(payload).ok().map(|Format { v }| v)) {
        None | Some(1..=FORMAT) => Ok(()),
        Some(other) => Err(format!("it has format {other}; upgrade subledger to read it")),
    }
}

pub type Hash = [u8; 32];

/// What a stream's first event is chained to.
pub const GENESIS: Hash = [0; 32];

/// The hash of an event: SHA-256 over the hash before it and its stored bytes.
pub fn chain(previous: &Hash, payload: &[u8]) -> Hash {
    // Twice as fast as the sha2 crate on a processor without SHA instructions.
    let mut digest = Context::new(&SHA256);
    digest.update(previous);
    digest.update(payload);
    digest.finish().as_ref().try_into().expect("SHA-256 gives 32 bytes")
}

/// The stored form of an event or of state.
pub fn to_json(value: &impl Serialize) -> String {
    let mut json = Vec::with_capacity(1024);
    serde_json::to_writer(&mut json, value).expect("stored types have only strings as keys");
    String::from_utf8(json).expect("JSON is UTF-8")
}
