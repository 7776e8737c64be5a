//! An account's move to newer offsets. Its past keeps those that it was priced with, so that no
//! day or month that has been charged gets other bounds.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use chrono::{DateTime, Utc};

use super::{Offsets, Zone};

const MAX_CUTOVERS_OF_A_ZONE: usize = 200;
/// A process keeps each for good. Accounts that move together share one.
const MAX_CUTOVERS: usize = 100_000;

#[derive(Debug)]
pub(super) struct Cutover {
    pub before: Zone,
    pub at: DateTime<Utc>,
    pub after: Offsets,
    /// The zone as it is stored: `before`, then `; `, `at` and `after`.
    pub text: String,
}

impl Cutover {
    pub const SEPARATOR: &str = "; ";

    /// Equal ones are shared, so that a zone stays `Copy`.
    pub fn new(before: Zone, at: DateTime<Utc>, after: Offsets) -> Result<&'static Self, String> {
        static KNOWN: Mutex<BTreeMap<&str, &Cutover>> = Mutex::new(BTreeMap::new());
        let text = format!("{}{}{at:?} {after}", before.stored(), Self::SEPARATOR);
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = known.get(text.as_str()) {
            return Ok(found);
        }
        if text.matches(Self::SEPARATOR).count() > MAX_CUTOVERS_OF_A_ZONE {
            return Err(format!(
                "a zone moves to new offsets at most {MAX_CUTOVERS_OF_A_ZONE} times"
            ));
        }
        if known.len() >= MAX_CUTOVERS {
            return Err(format!("a process reads at most {MAX_CUTOVERS} moves to new offsets"));
        }
        let new: &Self = Box::leak(Box::new(Self { before, at, after, text }));
        known.insert(&new.text, new);
        Ok(new)
    }
}
