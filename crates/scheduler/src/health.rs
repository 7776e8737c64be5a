use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, Utc};
use parking_lot::Mutex;

/// How a scheduler is doing. Clones share one report.
#[derive(Clone, Debug, Default)]
pub struct Health(Arc<Mutex<Report>>);

#[derive(Clone, Copy, Debug, Default)]
pub struct Report {
    /// When it last looked for due timers and got an answer.
    pub last_pass_at: Option<DateTime<Utc>>,
    /// How long the oldest due timer had waited by then, not counting accounts set aside.
    pub lag: Duration,
    /// Accounts whose timers fail, and that wait for another try.
    pub accounts_set_aside: usize,
    /// Counted since the start, as are the two below.
    pub accounts_advanced: u64,
    pub events_appended: u64,
    /// Passes and catch-ups that failed.
    pub failures: u64,
}

impl Health {
    pub fn report(&self) -> Report {
        *self.0.lock()
    }

    pub(crate) fn update(&self, change: impl FnOnce(&mut Report)) {
        change(&mut self.0.lock());
    }
}
