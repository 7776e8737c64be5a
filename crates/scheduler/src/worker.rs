//! The scheduler's loop: claim what is due, hand it to the ledger, sleep until the next timer.

use std::collections::HashSet;
use std::time::{Duration, Instant};

use chrono::Utc;
use futures_util::StreamExt;
use futures_util::future::BoxFuture;
use futures_util::stream::FuturesUnordered;
use subledger_domain::{Name, Sender};
use subledger_ledger::{Error, Ledger};
use subledger_projector::due::{self, Claim};
use tokio_util::sync::CancellationToken;

use crate::Health;
use crate::set_aside::SetAside;

/// The longest sleep, and so the longest that a new timer goes unnoticed.
const POLL_INTERVAL: Duration = Duration::from_secs(1);
/// One is decided while another commits.
const MAX_CLAIMS_AT_ONCE: usize = 2;
/// A claim that lasts longer stops counting, so that long catch-ups do not keep the rest waiting.
const MAX_CLAIM_WAIT: Duration = Duration::from_secs(2);
const MAX_ACCOUNTS_UNDER_WAY: usize = 2_000;

type CatchUp = BoxFuture<'static, (String, Result<u64, Error>)>;

pub(crate) async fn run(ledger: &Ledger, health: &Health, stop: &CancellationToken) {
    let name = "scheduler".parse().expect("a valid name");
    let mut worker = Worker {
        ledger,
        health,
        sender: Sender::admin(name),
        set_aside: SetAside::default(),
        under_way: HashSet::new(),
        is_failing: false,
        resume_at: Instant::now(),
    };
    let mut claims = FuturesUnordered::new();
    let mut stragglers = FuturesUnordered::new();
    while !stop.is_cancelled() {
        let mut sleep = POLL_INTERVAL;
        if claims.len() < MAX_CLAIMS_AT_ONCE && worker.can_start() {
            match worker.pass().await {
                Pass::Claimed(claim) => {
                    claims.push(attend(worker.start(&claim), claim));
                    continue;
                }
                Pass::Sleep(duration) => sleep = duration,
            }
        }
        tokio::select! {
            Some((results, slow)) = claims.next() => {
                results.into_iter().for_each(|result| worker.note(result));
                stragglers.extend(slow);
            }
            Some(result) = stragglers.next() => worker.note(result),
            () = tokio::time::sleep(sleep) => {}
            () = stop.cancelled() => {}
        }
    }
    while let Some((results, slow)) = claims.next().await {
        results.into_iter().for_each(|result| worker.note(result));
        stragglers.extend(slow);
    }
    while let Some(result) = stragglers.next().await {
        worker.note(result);
    }
}

/// Holds a claim while its accounts catch up. Returns their results, and those that are slow.
async fn attend(
    mut catch_ups: FuturesUnordered<CatchUp>,
    _claim: Claim,
) -> (Vec<(String, Result<u64, Error>)>, FuturesUnordered<CatchUp>) {
    let results = catch_ups.by_ref().take_until(tokio::time::sleep(MAX_CLAIM_WAIT)).collect().await;
    (results, catch_ups)
}

enum Pass {
    Claimed(Claim),
    Sleep(Duration),
}

struct Worker<'a> {
    ledger: &'a Ledger,
    health: &'a Health,
    sender: Sender,
    set_aside: SetAside,
    under_way: HashSet<String>,
    /// Whether the last pass failed, so that an outage is logged once.
    is_failing: bool,
    /// No pass starts before this.
    resume_at: Instant,
}

impl Worker<'_> {
    fn can_start(&self) -> bool {
        self.under_way.len() < MAX_ACCOUNTS_UNDER_WAY && Instant::now() >= self.resume_at
    }

    async fn pass(&mut self) -> Pass {
        let pass = self.look().await;
        match (&pass, self.is_failing) {
            (Err(error), false) => tracing::error!(%error, "cannot look for due timers; retrying"),
            (Ok(_), true) => tracing::info!("the database answers again"),
            _ => {}
        }
        self.is_failing = pass.is_err();
        self.health.update(|report| {
            report.failures += u64::from(self.is_failing);
            report.accounts_set_aside = self.set_aside.len();
        });
        pass.unwrap_or(Pass::Sleep(POLL_INTERVAL))
    }

    async fn look(&mut self) -> Result<Pass, subledger_store::Error> {
        let (store, started) = (self.ledger.store(), Instant::now());
        let busy = self.under_way.iter().map(String::as_str);
        let except: Vec<&str> = self.set_aside.waiting(started).chain(busy).collect();
        let earliest = due::earliest(store, &except).await?;
        let now = Utc::now();
        self.health.update(|report| {
            report.last_pass_at = Some(now);
            report.lag = earliest.and_then(|due| (now - due).to_std().ok()).unwrap_or_default();
        });
        if earliest.is_some_and(|due| due <= now) {
            let claim = due::claim(store, now, &except).await?;
            let is_all_taken = claim.accounts.is_empty();
            return Ok(if is_all_taken {
                Pass::Sleep(POLL_INTERVAL)
            } else {
                Pass::Claimed(claim)
            });
        }
        if self.under_way.is_empty() {
            self.set_aside.forget_served(started);
        }
        let until_due = earliest.and_then(|due| (due - now).to_std().ok());
        Ok(Pass::Sleep(until_due.map_or(POLL_INTERVAL, |wait| wait.min(POLL_INTERVAL))))
    }

    fn start(&mut self, claim: &Claim) -> FuturesUnordered<CatchUp> {
        let mut names = Vec::new();
        for account in &claim.accounts {
            match subledger_store::stored_name(account) {
                Ok(name) => names.push(name),
                Err(error) => self.note((account.clone(), Err(error.into()))),
            }
        }
        self.under_way.extend(names.iter().map(Name::to_string));
        let counts = self.ledger.catch_up(&names, Utc::now(), &self.sender);
        let label = |(name, count): (Name, _)| -> CatchUp {
            Box::pin(futures_util::future::join(std::future::ready(name.to_string()), count))
        };
        names.into_iter().zip(counts).map(label).collect()
    }

    fn note(&mut self, (account, result): (String, Result<u64, Error>)) {
        self.under_way.remove(&account);
        match &result {
            Ok(_) => self.set_aside.remove(&account),
            Err(error @ (Error::Failed(_) | Error::Contended)) => {
                match self.set_aside.add(&account, Instant::now()) {
                    Some(wait) => {
                        tracing::error!(account, %error, ?wait, "a timer failed; the account is set aside")
                    }
                    None => self.back_off(error),
                }
            }
            Err(error) => self.back_off(error),
        }
        self.health.update(|report| {
            report.accounts_set_aside = self.set_aside.len();
            report.accounts_advanced += u64::from(result.as_ref().is_ok_and(|events| *events > 0));
            report.events_appended += result.as_ref().unwrap_or(&0);
            report.failures += u64::from(result.is_err());
        });
    }

    /// For failures that are not one account's.
    fn back_off(&mut self, error: &Error) {
        let now = Instant::now();
        if now >= self.resume_at {
            tracing::error!(%error, "cannot run timers; retrying");
            self.resume_at = now + POLL_INTERVAL;
        }
    }
}
