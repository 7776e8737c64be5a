//! Migrations, compiled into the binary and applied on connecting.

use sqlx::migrate::{Migration, MigrationType, Migrator};
use sqlx::{PgConnection, SqlStr};

use crate::{Error, Store};

const PROJECTIONS: &str = include_str!("../migrations/0002_projections.sql");

/// In order: a migration's version is its place in this list, from 1.
///
/// Citus hands the whole text of a query on to its workers, and then refuses several statements. So a
/// migration that alters a sharded table must be a single statement.
const MIGRATIONS: &[(&str, &str)] = &[
    ("log", include_str!("../migrations/0001_log.sql")), //
    ("projections", PROJECTIONS),
    ("keys", include_str!("../migrations/0003_keys.sql")),
    ("notifications", include_str!("../migrations/0004_notifications.sql")),
    ("cost checks", include_str!("../migrations/0005_cost_checks.sql")),
    ("sessions", include_str!("../migrations/0006_sessions.sql")),
];

/// A lock that ends with its transaction, unlike sqlx's own, so it works through a pooler.
pub(crate) const LOCK_SCHEMA: &str = "SELECT pg_advisory_xact_lock(1937072748, 1)";

pub(crate) async fn migrate(store: &Store) -> Result<(), Error> {
    let known = MIGRATIONS.len() as i64;
    let mut transaction = store.begin().await?;
    if version(&mut transaction).await? < known {
        sqlx::raw_sql(LOCK_SCHEMA).execute(&mut *transaction).await?;
        migrator().run_direct(None, &mut *transaction, false).await.map_err(Error::Migration)?;
    }
    let found = version(&mut transaction).await?;
    transaction.commit().await?;
    if found > known { Err(Error::NewerSchema { found, known }) } else { Ok(()) }
}

fn migrator() -> Migrator {
    let migrations = (1..).zip(MIGRATIONS).map(|(version, &(name, sql))| {
        Migration::new(version, name.into(), MigrationType::Simple, SqlStr::from_static(sql), false)
    });
    let mut migrator = Migrator::with_migrations(migrations.collect());
    // An application that embeds the ledger may keep sqlx migrations of its own.
    migrator.dangerous_set_table_name("subledger_migrations");
    migrator.set_locking(false);
    migrator
}

async fn version(connection: &mut PgConnection) -> Result<i64, Error> {
    let exists = "SELECT to_regclass('subledger_migrations') IS NOT NULL";
    if !sqlx::query_scalar::<_, bool>(exists).fetch_one(&mut *connection).await? {
        return Ok(0);
    }
    let newest = "SELECT coalesce(max(version), 0) FROM subledger_migrations";
    Ok(sqlx::query_scalar(newest).fetch_one(connection).await?)
}

impl Store {
    /// Creates any projection table that has been dropped, and says whether there was one.
    ///
    /// Every head is then removed too: a head vouches for its account's other rows, and an account
    /// without one is rebuilt from the log before it is used.
    pub async fn restore_projection_tables(&self) -> Result<bool, Error> {
        let mut transaction = self.begin().await?;
        sqlx::raw_sql(LOCK_SCHEMA).execute(&mut *transaction).await?;
        let is_any_missing = sqlx::query_scalar(
            "SELECT bool_or(to_regclass(name) IS NULL)
             FROM unnest(ARRAY['accounts', 'subscriptions', 'items']) AS name",
        )
        .fetch_one(&mut *transaction)
        .await?;
        if is_any_missing {
            sqlx::raw_sql(PROJECTIONS).execute(&mut *transaction).await?;
            sqlx::raw_sql("TRUNCATE accounts").execute(&mut *transaction).await?;
        }
        transaction.commit().await?;
        self.keep_distributed().await?;
        Ok(is_any_missing)
    }
}
