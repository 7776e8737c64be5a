//! Monthly revenue for the overview. It takes a fold of the whole log, so it is worked out in the
//! background and kept for a while.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use chrono::{DateTime, TimeDelta, Utc};
use parking_lot::Mutex;
use subledger_domain::Name;
use subledger_reports::journal::{MonthRevenue, Selection};
use tokio::sync::{Semaphore, watch};

use crate::auth::Caller;
use crate::problem::Problem;

const FRESH: TimeDelta = TimeDelta::minutes(10);
/// How long a page waits for the first figures before it goes out without them.
const PATIENCE: Duration = Duration::from_secs(2);
const CAPACITY: usize = 1_000;

pub(super) struct Revenue {
    pub(super) months: Result<Vec<MonthRevenue>, Problem>,
    pub(super) at: DateTime<Utc>,
}

/// The latest figures. The sender lives for as long as newer ones are being worked out.
type Figures = watch::Receiver<Option<Arc<Revenue>>>;

/// By the account that a key is limited to.
pub(super) struct Cache {
    figures: Mutex<HashMap<Option<Name>, Figures>>,
    turn: Semaphore,
}

impl Default for Cache {
    fn default() -> Self {
        Self { figures: Mutex::default(), turn: Semaphore::new(1) }
    }
}

impl Cache {
    pub(super) async fn get(&self, caller: &Caller) -> Option<Arc<Revenue>> {
        let mut figures = self.refreshed(caller);
        let ready = tokio::time::timeout(PATIENCE, figures.wait_for(Option::is_some)).await;
        ready.ok()?.ok()?.clone()
    }

    fn refreshed(&self, caller: &Caller) -> Figures {
        let mut all = self.figures.lock();
        let (scope, mut known) = (caller.scope().cloned(), None);
        if let Some(figures) = all.get(&scope) {
            let is_under_way = figures.has_changed().is_ok();
            known = figures.borrow().clone().filter(|it| it.months.is_ok());
            if is_under_way || known.as_ref().is_some_and(|it| Utc::now() - it.at < FRESH) {
                return figures.clone();
            }
        }
        if all.len() >= CAPACITY {
            all.clear();
        }
        let (sender, figures) = watch::channel(known);
        all.insert(scope, figures.clone());
        let caller = caller.clone();
        tokio::spawn(async move {
            let _turn = caller.app.console.revenue.turn.acquire().await;
            let months = caller.revenue(Selection::default()).await;
            let months = months.inspect_err(|problem| problem.log("console"));
            sender.send_replace(Some(Arc::new(Revenue { months, at: Utc::now() })));
        });
        figures
    }
}
