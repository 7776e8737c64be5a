//! What all the commands of one process share.

use std::collections::HashSet;
use std::sync::Arc;

use futures_util::future::BoxFuture;
use futures_util::{StreamExt, TryStreamExt, stream};
use parking_lot::Mutex;
use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_projector::heads;
use subledger_store::catalogs::{self, KnownCatalogs};
use subledger_store::{Connection, Store, column};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, TryAcquireError};

use crate::cache::Cache;
use crate::error::Error;

const MAX_COMMANDS_ADMITTED: u32 = 16_384;
/// Fewer than the connections for commands, so that batches always get one.
const MAX_ACCOUNTS_ALONE: usize = 6;
const MAX_ACCOUNTS_PER_LOOKUP: usize = 1_000;
const MAX_LOOKUPS_AT_ONCE: usize = 3;

pub(crate) struct Engine {
    pub store: Store,
    pub cache: Mutex<Cache>,
    pub alone_permits: Semaphore,
    admissions: Arc<Semaphore>,
    catalogs: Mutex<Option<Arc<KnownCatalogs>>>,
}

impl Engine {
    pub fn new(store: Store) -> Self {
        Self {
            store,
            cache: Mutex::default(),
            alone_permits: Semaphore::new(MAX_ACCOUNTS_ALONE),
            admissions: Arc::new(Semaphore::new(MAX_COMMANDS_ADMITTED as usize)),
            catalogs: Mutex::default(),
        }
    }

    /// Makes room for commands, or refuses them at once. No one caller takes all the room.
    pub fn admit(&self, count: usize) -> Result<OwnedSemaphorePermit, Error> {
        let count = count.min(MAX_COMMANDS_ADMITTED as usize / 4) as u32;
        self.admissions.clone().try_acquire_many_owned(count).map_err(|error| match error {
            TryAcquireError::NoPermits => Error::Overloaded,
            TryAcquireError::Closed => Error::Closed,
        })
    }

    pub fn close(&self) -> BoxFuture<'_, ()> {
        Box::pin(async move {
            let _drained = self.admissions.acquire_many(MAX_COMMANDS_ADMITTED).await;
            self.admissions.close();
            self.store.close().await;
        })
    }

    /// A connection from the pool that commands do not use.
    pub async fn reader(&self) -> Result<Connection, Error> {
        self.require_open()?;
        Ok(self.store.acquire().await?)
    }

    pub fn require_open(&self) -> Result<(), Error> {
        if self.admissions.is_closed() { Err(Error::Closed) } else { Ok(()) }
    }

    /// The catalogs as last seen. The commit finds out if there are newer ones.
    pub async fn catalogs(
        &self,
        connection: &mut PgConnection,
    ) -> Result<Arc<KnownCatalogs>, Error> {
        let known = self.catalogs.lock().clone();
        match known {
            Some(known) => Ok(known),
            None => self.newest_catalogs(connection).await,
        }
    }

    pub async fn newest_catalogs(
        &self,
        connection: &mut PgConnection,
    ) -> Result<Arc<KnownCatalogs>, Error> {
        let known = self.catalogs.lock().clone();
        if let Some(known) = known
            && known.count == catalogs::count(connection).await?
        {
            return Ok(known);
        }
        let newest = Arc::new(catalogs::load(connection).await?);
        self.remember_catalogs(newest.clone());
        Ok(newest)
    }

    /// Takes in new catalogs, and drops the cached copies of these accounts that are stale.
    pub async fn refresh(&self, accounts: HashSet<Name>) -> Result<(), Error> {
        self.newest_catalogs(&mut *self.store.acquire_keyed().await?).await?;
        let is_cached = |name: &Name| self.cache.lock().revision(name).is_some();
        let mut cached: Vec<Name> = accounts.into_iter().filter(is_cached).collect();
        cached.sort_unstable();
        let lookups = stream::iter(cached.chunks(MAX_ACCOUNTS_PER_LOOKUP)).map(Ok);
        lookups.try_for_each_concurrent(MAX_LOOKUPS_AT_ONCE, |names| self.drop_stale(names)).await
    }

    async fn drop_stale(&self, names: &[Name]) -> Result<(), Error> {
        let mut connection = self.store.acquire_keyed().await?;
        let current = heads::revisions(&mut connection, &column(names, Name::as_str)).await?;
        let mut cache = self.cache.lock();
        for name in names {
            if cache.revision(name) != current.get(name.as_str()).copied() {
                cache.take(name);
            }
        }
        Ok(())
    }

    pub fn remember_catalogs(&self, catalogs: Arc<KnownCatalogs>) {
        *self.catalogs.lock() = Some(catalogs);
    }
}

/// Starts work in a task of its own, so that a caller who hangs up cannot stop it halfway.
pub(crate) fn detached<T, F>(work: F) -> impl Future<Output = Result<T, Error>> + use<T, F>
where
    T: Send + 'static,
    F: Future<Output = Result<T, Error>> + Send + 'static,
{
    let task = tokio::spawn(work);
    async move { task.await.map_err(|error| Error::OutcomeUnknown(error.to_string()))? }
}
