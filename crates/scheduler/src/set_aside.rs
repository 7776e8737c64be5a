//! Accounts whose timers fail wait longer and longer, so that the others are served.

use std::collections::HashMap;
use std::time::{Duration, Instant};

const FIRST_WAIT: Duration = Duration::from_secs(1);
const MAX_WAIT: Duration = Duration::from_secs(600);
/// With more, something is wrong with the whole ledger, and the scheduler backs off as a whole.
const MAX_SET_ASIDE: usize = 50_000;

#[derive(Default)]
pub(crate) struct SetAside(HashMap<String, Backoff>);

struct Backoff {
    wait: Duration,
    until: Instant,
}

impl SetAside {
    /// Notes a failure, and returns how long the account now waits, if there was room for it.
    pub fn add(&mut self, account: &str, now: Instant) -> Option<Duration> {
        let wait = match self.0.get(account) {
            Some(backoff) => (backoff.wait * 2).min(MAX_WAIT),
            None if self.0.len() < MAX_SET_ASIDE => FIRST_WAIT,
            None => return None,
        };
        self.0.insert(account.to_owned(), Backoff { wait, until: now + wait });
        Some(wait)
    }

    pub fn remove(&mut self, account: &str) {
        self.0.remove(account);
    }

    /// Forgets those whose wait is over. Call it when nothing is due: someone else has served them.
    pub fn forget_served(&mut self, now: Instant) {
        self.0.retain(|_, backoff| backoff.until > now);
    }

    pub fn waiting(&self, now: Instant) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(move |(_, backoff)| backoff.until > now)
            .map(|(account, _)| account.as_str())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn waits_double_up_to_a_limit_and_end_with_a_success() {
        let (mut set_aside, now) = (SetAside::default(), Instant::now());
        let waits: Vec<_> =
            (0..12).map(|_| set_aside.add("acme", now).unwrap().as_secs()).collect();
        assert_eq!(waits, [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 600, 600]);
        assert_eq!(set_aside.waiting(now + MAX_WAIT / 2).collect::<Vec<_>>(), ["acme"]);
        assert_eq!(set_aside.waiting(now + MAX_WAIT).count(), 0);
        set_aside.remove("acme");
        assert_eq!(set_aside.add("acme", now), Some(FIRST_WAIT));
    }
}
