//! What the tasks that deliver share: their settings, and their counts.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use subledger_store::Store;
use tokio::sync::Semaphore;

use super::mail::Mailer;
use crate::webhooks::Reach;

/// The rest of the pool is left to the API's reads.
const MAX_CONNECTIONS: usize = 4;

/// How a process delivers.
#[derive(Clone)]
pub struct Settings {
    pub reach: Reach,
    /// How often a delivery is tried before it becomes a dead letter.
    pub attempts: u16,
    /// Without one, mail is left to other processes.
    pub mailer: Option<Mailer>,
    /// How many notices are mailed for one account in a day. The rest wait.
    pub mail_per_day: u32,
}

impl Settings {
    /// With the waits between them, nearly three days.
    pub const DEFAULT_ATTEMPTS: u16 = 80;
    pub const DEFAULT_MAIL_PER_DAY: u32 = 200;
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            reach: Reach::Public,
            attempts: Self::DEFAULT_ATTEMPTS,
            mailer: None,
            mail_per_day: Self::DEFAULT_MAIL_PER_DAY,
        }
    }
}

/// The attempts that this process has made.
#[derive(Clone, Copy, Debug)]
pub struct AttemptCounts {
    pub delivered: u64,
    pub failed: u64,
}

/// Sends what the outbox holds. Clones share their counts.
#[derive(Clone)]
pub struct Courier(pub(super) Arc<Shared>);

pub(super) struct Shared {
    pub(super) store: Store,
    pub(super) settings: Settings,
    pub(super) database_slots: Semaphore,
    pub(super) delivered: AtomicU64,
    pub(super) failed: AtomicU64,
}

impl Courier {
    pub fn new(store: &Store, settings: Settings) -> Self {
        Self(Arc::new(Shared {
            store: store.clone(),
            settings,
            database_slots: Semaphore::new(MAX_CONNECTIONS),
            delivered: AtomicU64::new(0),
            failed: AtomicU64::new(0),
        }))
    }

    pub fn reach(&self) -> Reach {
        self.0.settings.reach
    }

    pub fn attempt_counts(&self) -> AttemptCounts {
        let [delivered, failed] =
            [&self.0.delivered, &self.0.failed].map(|n| n.load(Ordering::Relaxed));
        AttemptCounts { delivered, failed }
    }
}
