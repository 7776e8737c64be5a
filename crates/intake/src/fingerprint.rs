//! The running hash from which commands get their ids.

use sha2::{Digest, Sha256};

/// Ids made from this are stored for good, so what goes into it must never change.
#[derive(Default)]
pub(crate) struct Fingerprint(Sha256);

impl Fingerprint {
    /// Adds a line, and gives the hash of all the lines so far.
    pub(crate) fn after(&mut self, line: &str) -> [u8; 16] {
        self.0.update(line);
        self.0.update("\n");
        let digest = self.0.clone().finalize();
        std::array::from_fn(|i| digest[i])
    }
}
