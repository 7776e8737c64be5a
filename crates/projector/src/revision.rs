use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicI64, Ordering};

/// Names one write of an account's rows.
///
/// The sequence number would not do: a replay changes rows but not the sequence, and after a
/// restore the same number can stand for other events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Revision(pub(crate) i64);

impl Revision {
    /// That of an account with no head.
    pub const NONE: Self = Self(0);

    /// Each process counts from a random place among 2^62, so two are unlikely to overlap.
    pub fn fresh() -> Self {
        static NEXT: LazyLock<AtomicI64> =
            LazyLock::new(|| AtomicI64::new((RandomState::new().hash_one(()) >> 2) as i64 + 1));
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
