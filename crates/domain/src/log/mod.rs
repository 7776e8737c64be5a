//! What is stored: events, the records around them, and the chain over those.

mod claim;
mod difference;
mod event;
mod record;
mod schema;
mod verifier;
mod view;

use ring::digest::{Context, SHA256};

pub use claim::Claim;
pub use event::{Event, EventKind, Notice};
pub use record::{Record, Request, Sealed};
pub use verifier::{Columns, Fault, Verifier};
pub use view::{EventView, ExplainedEvent, RecordedEvent};

/// The version of the stored format, in every payload.
pub(crate) const FORMAT: u32 = 1;

/// The version of the rules that new events follow. A correction that changes any event adds a
/// version and keeps the old behaviour under `cx.rules`, so that older events still verify.
pub(crate) const RULES: u32 = 1;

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
pub fn to_json(value: &impl serde::Serialize) -> String {
    let mut json = Vec::with_capacity(1024);
    serde_json::to_writer(&mut json, value).expect("stored types have only strings as keys");
    String::from_utf8(json).expect("JSON is UTF-8")
}
