//! The running hash from which commands get their ids.

use ring::digest::{Context, SHA256};

/// Ids made from this are stored for good, so what goes into it must never change.
pub(crate) struct Fingerprint(Context);

impl Fingerprint {
    pub(crate) fn new() -> Self {
        Self(Context::new(&SHA256))
    }

    /// Adds a line, and gives the hash of all the lines so far.
    pub(crate) fn after(&mut self, line: &str) -> [u8; 16] {
        self.0.update(line.as_bytes());
        self.0.update(b"\n");
        let digest = self.0.clone().finish();
        std::array::from_fn(|i| digest.as_ref()[i])
    }
}
