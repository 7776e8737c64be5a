//! The audit that was last started from the console. It runs in the background, one at a time.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use chrono::{DateTime, Utc};
use parking_lot::Mutex;
use subledger_audit::Report;
use subledger_domain::Name;
use subledger_server::{Caller, Problem};

#[derive(Default)]
pub(crate) struct LatestAudit(Mutex<Option<Arc<AuditRun>>>);

#[derive(Default)]
pub(crate) struct AuditRun {
    pub(crate) by: Name,
    pub(crate) started_at: DateTime<Utc>,
    events_done: AtomicU64,
    events_total: AtomicU64,
    pub(crate) result: OnceLock<Result<Report, Problem>>,
}

impl AuditRun {
    /// How many events have been checked, and how many there are.
    pub(crate) fn progress(&self) -> (u64, u64) {
        (self.events_done.load(Relaxed), self.events_total.load(Relaxed))
    }
}

impl LatestAudit {
    pub(crate) fn get(&self) -> Option<Arc<AuditRun>> {
        self.0.lock().clone()
    }

    /// Does nothing while one is running.
    pub(crate) fn start(&self, caller: &Caller) {
        let mut latest = self.0.lock();
        if latest.as_ref().is_some_and(|run| run.result.get().is_none()) {
            return;
        }
        let by = caller.key().name.clone();
        let run = Arc::new(AuditRun { by, started_at: Utc::now(), ..AuditRun::default() });
        *latest = Some(Arc::clone(&run));
        let (store, watched) = (caller.store().clone(), Arc::clone(&run));
        let progress = move |done, total| {
            watched.events_done.store(done, Relaxed);
            watched.events_total.store(total, Relaxed);
        };
        tokio::spawn(async move {
            let result =
                subledger_audit::audit(&store, None, progress).await.map_err(Problem::from);
            run.result.get_or_init(|| result.inspect_err(|problem| problem.log("console")));
        });
    }
}
