//! Connection pools that work both directly and through a transaction-mode pooler.
//!
//! Through a pooler, two messages reach the same server only inside a transaction, and sqlx sends a
//! statement and its parameters separately. So run queries on [`Store::acquire`] or
//! [`Store::begin`], which take care of that, and not straight on the pool.

use std::ops::{Deref, DerefMut};
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use sqlx::pool::PoolConnection;
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, ConnectOptions, Connection as _, PgConnection, PgPool, Postgres, Row};

use crate::outbox::KnownWebhooks;
use crate::{Error, schema, shards};

pub type Transaction = sqlx::Transaction<'static, Postgres>;

const MAX_CONNECTIONS_PER_POOL: u32 = 12;
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(10);
/// A connection that has been idle for longer is pinged first, in case the server has restarted.
const TRUSTED_IDLE_TIME: Duration = Duration::from_millis(500);
/// How often one connection for commands forgets its plans.
const REPLAN_INTERVAL: Duration = Duration::from_millis(250);

/// Settings for statements that reach rows by key. A plan made while a table was nearly empty would
/// otherwise go on scanning it as it grows. The timeout frees the locks of a frozen process.
const KEYED_SETTINGS: [(&str, &str); 6] = [
    ("enable_seqscan", "off"),
    ("enable_bitmapscan", "off"),
    ("enable_hashjoin", "off"),
    ("enable_mergejoin", "off"),
    ("jit", "off"),
    ("idle_in_transaction_session_timeout", "60s"),
];

/// A migrated database. Clones share their connections.
#[derive(Clone, Debug)]
pub struct Store {
    general: PgPool,
    /// For commands alone, so that slow reports never keep them waiting for a connection.
    keyed: PgPool,
    is_behind_pooler: bool,
    pub(crate) has_citus: bool,
    pub(crate) webhooks: KnownWebhooks,
}

impl Store {
    /// Connects, applies pending migrations, and refuses a schema newer than this build's.
    pub async fn connect(url: &str) -> Result<Self, Error> {
        let mut general = url.parse::<PgConnectOptions>()?.extra_float_digits(None);
        general = general.disable_statement_logging();
        if general.get_application_name().is_none() {
            general = general.application_name("subledger");
        }
        let mut keyed = general.clone().options(KEYED_SETTINGS);
        let is_behind_pooler = !keeps_settings(&keyed).await?;
        if is_behind_pooler {
            general = general.statement_cache_capacity(0);
            keyed = general.clone();
        }
        let keyed_pool = if is_behind_pooler { pool() } else { replanning(pool()) };
        let mut store = Self {
            general: pool().connect_lazy_with(general),
            keyed: keyed_pool.connect_lazy_with(keyed),
            is_behind_pooler,
            has_citus: false,
            webhooks: KnownWebhooks::default(),
        };
        schema::migrate(&store).await?;
        store.has_citus = shards::has_citus(&mut *store.acquire().await?).await?;
        Ok(store)
    }

    pub fn pool(&self) -> &PgPool {
        &self.general
    }

    /// A connection for reading. Write in a transaction from [`Store::begin`].
    pub async fn acquire(&self) -> Result<Connection, Error> {
        Ok(Connection(match self.is_behind_pooler {
            true => Held::Pinned(self.begin().await?),
            false => Held::Direct(self.general.acquire().await?),
        }))
    }

    pub async fn begin(&self) -> Result<Transaction, Error> {
        Ok(self.general.begin_with("BEGIN ISOLATION LEVEL READ COMMITTED").await?)
    }

    /// A read-only transaction that sees the whole ledger at one moment.
    pub async fn snapshot(&self) -> Result<Transaction, Error> {
        Ok(self.general.begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?)
    }

    /// A connection for reading rows by key.
    pub async fn acquire_keyed(&self) -> Result<Connection, Error> {
        Ok(Connection(match self.is_behind_pooler {
            true => Held::Pinned(self.begin_keyed("").await?),
            false => Held::Direct(self.keyed.acquire().await?),
        }))
    }

    /// A transaction for rows reached by key. `prelude` runs in the same round trip.
    pub async fn begin_keyed(&self, prelude: &str) -> Result<Transaction, Error> {
        let mut sql = String::from("BEGIN ISOLATION LEVEL READ COMMITTED;");
        if self.is_behind_pooler {
            sql.extend(
                KEYED_SETTINGS.map(|(name, value)| format!("SET LOCAL {name} = '{value}';")),
            );
        }
        Ok(self.keyed.begin_with(AssertSqlSafe(sql + prelude)).await?)
    }

    /// Waits for connections in use, then closes them all.
    pub async fn close(&self) {
        self.keyed.close().await;
        self.general.close().await;
    }
}

/// A pooler gives itself away by refusing or dropping the settings of a session.
async fn keeps_settings(options: &PgConnectOptions) -> Result<bool, Error> {
    const PROTOCOL_VIOLATION: &str = "08P01";
    let mut connection = match options.connect().await {
        Err(sqlx::Error::Database(error))
            if error.code().as_deref() == Some(PROTOCOL_VIOLATION) =>
        {
            return Ok(false);
        }
        connected => connected?,
    };
    let setting = sqlx::raw_sql("SHOW enable_mergejoin").fetch_one(&mut connection).await?;
    connection.close().await?;
    Ok(setting.try_get::<&str, _>(0)? == "off")
}

fn pool() -> PgPoolOptions {
    PgPoolOptions::new()
        .max_connections(MAX_CONNECTIONS_PER_POOL)
        .acquire_timeout(ACQUIRE_TIMEOUT)
        .test_before_acquire(false)
        .before_acquire(|connection, about| {
            Box::pin(async move {
                Ok(about.idle_for < TRUSTED_IDLE_TIME || connection.ping().await.is_ok())
            })
        })
}

/// A join planned for a table of a few rows reads all of it, whatever the settings, and PostgreSQL
/// would keep that plan until the table is next analysed.
fn replanning(pool: PgPoolOptions) -> PgPoolOptions {
    let last = Mutex::new(Instant::now());
    pool.after_release(move |connection, _| {
        let overdue = last.try_lock().filter(|last| last.elapsed() >= REPLAN_INTERVAL);
        let is_due = overdue.map(|mut last| *last = Instant::now()).is_some();
        Box::pin(async move {
            if is_due {
                sqlx::raw_sql("DISCARD PLANS").execute(connection).await?;
            }
            Ok(true)
        })
    })
}

/// A connection whose statements all reach one server. Use it as `&mut *connection`.
pub struct Connection(Held);

enum Held {
    Direct(PoolConnection<Postgres>),
    Pinned(Transaction),
}

impl Deref for Connection {
    type Target = PgConnection;

    fn deref(&self) -> &PgConnection {
        match &self.0 {
            Held::Direct(connection) => connection,
            Held::Pinned(transaction) => transaction,
        }
    }
}

impl DerefMut for Connection {
    fn deref_mut(&mut self) -> &mut PgConnection {
        match &mut self.0 {
            Held::Direct(connection) => connection,
            Held::Pinned(transaction) => transaction,
        }
    }
}
