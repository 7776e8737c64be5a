//! What all requests of one server share.

use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;

use subledger_audit::SigningKey;
use subledger_ledger::Ledger;
use subledger_notify::Courier;
use subledger_scheduler::Health;
use tokio::sync::{Mutex, Semaphore, SemaphorePermit};

use crate::auth::{Keyring, Keys, KnownAccounts, Shares};
use crate::http::MAX_DOWNLOADS;
use crate::limits::Limits;
use crate::metrics::Metrics;
use crate::problem::Problem;

/// Folding a history takes a core, so few may do it at once.
const MAX_FOLDS: usize = 2;

/// Cheap to clone.
#[derive(Clone)]
pub struct App(Arc<Shared>);

pub struct Shared {
    pub(crate) ledger: Ledger,
    pub(crate) courier: Courier,
    pub(crate) limits: Limits,
    /// `None` if this process runs no scheduler.
    pub(crate) scheduler: Option<Health>,
    pub(crate) metrics: Metrics,
    pub(crate) keyring: Keyring,
    pub(crate) known_accounts: KnownAccounts,
    pub(crate) shares: Shares,
    pub(crate) read_slots: Semaphore,
    pub(crate) write_slots: Semaphore,
    folding_slots: Semaphore,
    pub(crate) download_slots: Arc<Semaphore>,
    pub(crate) checkpoint_key: Option<Arc<SigningKey>>,
    pub(crate) readiness_turn: Mutex<()>,
}

impl App {
    pub(crate) fn new(
        ledger: Ledger,
        courier: Courier,
        limits: Limits,
        scheduler: Option<Health>,
        checkpoint_key: Option<Arc<SigningKey>>,
    ) -> Self {
        Self(Arc::new(Shared {
            keyring: Keyring::new(Keys::new(ledger.store())),
            ledger,
            courier,
            limits,
            scheduler,
            metrics: Metrics::default(),
            known_accounts: KnownAccounts::default(),
            shares: Shares::default(),
            read_slots: Semaphore::new(limits.requests as usize),
            write_slots: Semaphore::new(limits.requests as usize),
            folding_slots: Semaphore::new(MAX_FOLDS),
            download_slots: Semaphore::new(MAX_DOWNLOADS).into(),
            checkpoint_key,
            readiness_turn: Mutex::default(),
        }))
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// `None` if this process runs no scheduler.
    pub fn scheduler(&self) -> Option<&Health> {
        self.scheduler.as_ref()
    }

    /// A place among the reads being served, unless all are taken.
    pub fn read_slot(&self) -> Result<SemaphorePermit<'_>, Problem> {
        self.read_slots.try_acquire().map_err(|_| Problem::overloaded())
    }

    /// Waits until few enough others are folding a history.
    pub async fn folding_permit(&self) -> Result<SemaphorePermit<'_>, Problem> {
        self.folding_slots.acquire().await.map_err(Problem::internal)
    }

    pub fn count_request(&self, route: &'static str, status: u16, elapsed: Duration) {
        self.metrics.count_request(route, status, elapsed);
    }
}

impl Deref for App {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}
