//! What all requests of one server share.

use std::ops::Deref;
use std::sync::Arc;

use subledger_ledger::Ledger;
use subledger_notify::Courier;
use subledger_scheduler::Health;
use tokio::sync::{Mutex, Semaphore};

use crate::auth::{Keyring, Keys, KnownAccounts};
use crate::console::Console;
use crate::limits::Limits;
use crate::metrics::Metrics;

/// Cheap to clone.
#[derive(Clone)]
pub(crate) struct App(Arc<Shared>);

pub(crate) struct Shared {
    pub(crate) ledger: Ledger,
    pub(crate) courier: Courier,
    pub(crate) limits: Limits,
    /// `None` if this process runs no scheduler.
    pub(crate) scheduler: Option<Health>,
    pub(crate) metrics: Metrics,
    pub(crate) console: Console,
    pub(crate) keyring: Keyring,
    pub(crate) known_accounts: KnownAccounts,
    pub(crate) read_slots: Semaphore,
    pub(crate) write_slots: Semaphore,
    /// Folding a history takes a core, so few may do it at once.
    pub(crate) folding_turns: Semaphore,
    pub(crate) readiness_turn: Mutex<()>,
}

impl App {
    pub(crate) fn new(
        ledger: Ledger,
        courier: Courier,
        limits: Limits,
        scheduler: Option<Health>,
    ) -> Self {
        Self(Arc::new(Shared {
            keyring: Keyring::new(Keys::new(ledger.store())),
            ledger,
            courier,
            limits,
            scheduler,
            metrics: Metrics::default(),
            console: Console::default(),
            known_accounts: KnownAccounts::default(),
            read_slots: Semaphore::new(limits.requests as usize),
            write_slots: Semaphore::new(limits.requests as usize),
            folding_turns: Semaphore::new(2),
            readiness_turn: Mutex::default(),
        }))
    }
}

impl Deref for App {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}
