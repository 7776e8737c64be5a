//! What an audit remembers of the events that can be reversed. A reversal repeats its original, so
//! a digest of each is enough.

use super::{GENESIS, chain, to_json};
use crate::{EventKey, Original};

type Digest = [u8; 16];

#[derive(Debug, Default, Clone)]
pub(super) struct Originals(Vec<(u64, Digest)>);

impl Originals {
    pub fn add(&mut self, original: &Original) {
        self.0.push((original.seq, digest(original)));
    }

    /// Whether `claimed` is what the log holds under `key`.
    pub fn confirm(&self, key: &EventKey, claimed: &Original) -> bool {
        let is_named = match key {
            EventKey::CommandId(id) => claimed.command_id.as_ref() == Some(id),
            EventKey::Seq(seq) => claimed.seq == *seq,
        };
        is_named && self.0.binary_search(&(claimed.seq, digest(claimed))).is_ok()
    }
}

fn digest(original: &Original) -> Digest {
    let hash = chain(&GENESIS, to_json(original).as_bytes());
    std::array::from_fn(|index| hash[index])
}
