//! The catalogs' versions, and the lock that orders their publication against commands.
//!
//! Commands share the lock and a publication takes it alone. So a command that finds, under the
//! lock, as many versions as it decided with, commits before the next version exists.

use sqlx::PgConnection;
use subledger_domain::{Catalogs, Hash, Name};

use crate::{Error, Store, Transaction, shards};

/// Every version of every catalog, as of some moment.
#[derive(Clone, Default)]
pub struct KnownCatalogs {
    pub catalogs: Catalogs,
    /// Versions are only ever added, so their number tells whether these are still the newest.
    pub count: i64,
}

pub async fn load(connection: &mut PgConnection) -> Result<KnownCatalogs, Error> {
    let rows: Vec<(String, i32, String)> =
        sqlx::query_as("SELECT name, version, payload FROM catalog_events ORDER BY name, version")
            .fetch_all(connection)
            .await?;
    let mut catalogs = Catalogs::default();
    for (name, version, payload) in &rows {
        let damaged =
            |cause| Error::damaged(format!("version {version} of catalog {name:?}"), cause);
        catalogs.add(payload).map_err(damaged)?;
    }
    Ok(KnownCatalogs { catalogs, count: rows.len() as i64 })
}

pub async fn count(connection: &mut PgConnection) -> Result<i64, Error> {
    Ok(sqlx::query_scalar("SELECT count(*) FROM catalog_events").fetch_one(connection).await?)
}

pub async fn append(
    connection: &mut PgConnection,
    name: &Name,
    version: u32,
    payload: &str,
    hash: &Hash,
) -> Result<(), Error> {
    sqlx::query(
        "INSERT INTO catalog_events (name, version, hash, payload) VALUES ($1, $2, $3, $4)",
    )
    .bind(name.as_str())
    .bind(version as i32)
    .bind(hash.as_slice())
    .bind(payload)
    .execute(connection)
    .await?;
    Ok(())
}

impl Store {
    /// A transaction for the commands of many accounts. It soon gives up on a locked account, which
    /// would hold up all the others.
    pub async fn begin_batch(&self) -> Result<Transaction, Error> {
        self.begin_commands("SET LOCAL lock_timeout = '1s'").await
    }

    /// A transaction for the commands of one account, which waits its turn.
    pub async fn begin_alone(&self) -> Result<Transaction, Error> {
        self.begin_commands("SET LOCAL lock_timeout = '30s'").await
    }

    async fn begin_commands(&self, set_timeout: &'static str) -> Result<Transaction, Error> {
        let prelude = format!("SELECT pg_advisory_xact_lock_shared(1937072748, 2); {set_timeout}");
        let mut transaction = self.begin_keyed(&prelude).await?;
        if self.has_citus {
            shards::set_on_workers(&mut transaction, set_timeout).await?;
        }
        Ok(transaction)
    }

    /// A transaction during which no command commits.
    pub async fn begin_publication(&self) -> Result<Transaction, Error> {
        self.begin_keyed("SELECT pg_advisory_xact_lock(1937072748, 2)").await
    }
}
