//! Accounts kept between commands. An entry may be stale: its revision then loses the commit.

use std::collections::HashMap;
use std::mem;

use subledger_domain::{Account, Name};
use subledger_projector::Revision;
use subledger_projector::heads::Basis;

/// The size of a generation, in loaded rows of over a kilobyte each. There are two.
const MAX_GENERATION_ROWS: usize = 36_000;
/// What an account costs before any of its rows, in rows.
const ACCOUNT_ROWS: usize = 2;
/// A larger account is loaded afresh: a dry run copies it, and it would crowd out many others.
const MAX_ROWS_PER_ACCOUNT: usize = 5_000;

type Cached = (Box<Account>, Basis);

/// When the young generation is full it becomes the old one, so what is dropped is whatever has
/// not been used for a generation.
#[derive(Default)]
pub(crate) struct Cache {
    young: HashMap<Name, Cached>,
    young_rows: usize,
    old: HashMap<Name, Cached>,
}

impl Cache {
    /// Takes an account out, so that work that is never committed never shows in the cache.
    pub fn take(&mut self, name: &Name) -> Option<Cached> {
        let young =
            self.young.remove(name).inspect(|(account, _)| self.young_rows -= rows(account));
        young.or_else(|| self.old.remove(name))
    }

    pub fn revision(&self, name: &Name) -> Option<Revision> {
        self.young.get(name).or_else(|| self.old.get(name)).map(|(_, basis)| basis.revision)
    }

    pub fn put(&mut self, account: Box<Account>, basis: Basis) {
        self.take(account.name());
        if basis.revision == Revision::NONE || rows(&account) > MAX_ROWS_PER_ACCOUNT {
            return;
        }
        if self.young_rows + rows(&account) > MAX_GENERATION_ROWS {
            self.old = mem::take(&mut self.young);
            self.young_rows = 0;
        }
        self.young_rows += rows(&account);
        self.young.insert(account.name().clone(), (account, basis));
    }
}

fn rows(account: &Account) -> usize {
    ACCOUNT_ROWS + account.loaded()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_what_is_used_and_drops_the_rest() {
        let name = |number: usize| number.to_string().parse::<Name>().unwrap();
        let per_generation = MAX_GENERATION_ROWS / ACCOUNT_ROWS;
        let mut cache = Cache::default();
        for number in 0..3 * per_generation {
            cache.put(
                Box::new(Account::new(name(number))),
                Basis { revision: Revision::fresh(), due_at: None },
            );
            let (busy, basis) = cache.take(&name(0)).unwrap();
            cache.put(busy, basis);
            assert!(cache.young.len() + cache.old.len() <= 2 * per_generation);
        }
        assert!(cache.take(&name(1)).is_none());
    }
}
