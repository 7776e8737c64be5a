//! The keys in use, remembered briefly so that a request costs no round trip for its key.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tokio::sync::Semaphore;

use super::key::Digest;
use super::{Key, Keys};
use crate::problem::Problem;

/// No server trusts a key for longer than this after it last asked the database. Revoking waits
/// this long, so once it returns the key is dead everywhere.
pub(super) const MAX_KEY_AGE: Duration = Duration::from_secs(1);

/// A busy key is read again in the background from this age on, so that no request waits for it.
const REFRESH_AGE: Duration = Duration::from_millis(500);

const MAX_CACHED_KEYS: usize = 10_000;

/// Anyone can cause a lookup, so they may take only a few of the commands' connections.
const MAX_LOOKUPS_AT_ONCE: usize = 2;

#[derive(Clone)]
pub(crate) struct Keyring {
    keys: Keys,
    cached: Arc<Mutex<HashMap<Digest, CachedKey>>>,
    lookups: Arc<Semaphore>,
}

struct CachedKey {
    key: Arc<Key>,
    /// Taken before the query was sent: a slow answer must not lengthen its life.
    asked_at: Instant,
    is_refreshing: bool,
}

impl Keyring {
    pub(crate) fn new(keys: Keys) -> Self {
        Self {
            keys,
            cached: Arc::default(),
            lookups: Arc::new(Semaphore::new(MAX_LOOKUPS_AT_ONCE)),
        }
    }

    /// The key with this digest, unless it is unknown or revoked.
    pub(crate) async fn find(&self, digest: Digest) -> Result<Option<Arc<Key>>, Problem> {
        match self.trusted(digest) {
            Some(key) => Ok(Some(key)),
            // Boxed, or every request's future would carry room for a query.
            None => Box::pin(self.load_in_turn(digest)).await,
        }
    }

    async fn load_in_turn(&self, digest: Digest) -> Result<Option<Arc<Key>>, Problem> {
        let _turn = self.lookups.acquire().await.map_err(Problem::internal)?;
        // The request before this one has often just fetched the same key.
        match self.trusted(digest) {
            Some(key) => Ok(Some(key)),
            None => self.load(digest).await,
        }
    }

    fn trusted(&self, digest: Digest) -> Option<Arc<Key>> {
        let mut cached = self.cached.lock();
        let known = cached.get_mut(&digest)?;
        let age = known.asked_at.elapsed();
        if age >= MAX_KEY_AGE {
            return None;
        }
        if age >= REFRESH_AGE && !known.is_refreshing {
            known.is_refreshing = true;
            let keyring = self.clone();
            // If this fails the cached key expires, and the next request meets the error itself.
            tokio::spawn(async move { keyring.load(digest).await });
        }
        Some(Arc::clone(&known.key))
    }

    async fn load(&self, digest: Digest) -> Result<Option<Arc<Key>>, Problem> {
        let asked_at = Instant::now();
        let key = self.keys.find_live(&digest).await?.map(Arc::new);
        let mut cached = self.cached.lock();
        if cached.len() >= MAX_CACHED_KEYS {
            cached.clear();
        }
        match key.clone() {
            Some(key) => cached.insert(digest, CachedKey { key, asked_at, is_refreshing: false }),
            None => cached.remove(&digest),
        };
        Ok(key)
    }
}
