/// A failure to read or write the database.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("database error: {0}")]
    Database(sqlx::Error),
    #[error("{0}; if a projection was dropped, `subledger replay` rebuilds it from the log")]
    MissingTable(sqlx::Error),
    #[error("cannot bring the database's schema up to date: {0}")]
    Migration(sqlx::migrate::MigrateError),
    #[error(
        "the database has schema version {found}, but this subledger knows only up to {known}; \
         upgrade subledger"
    )]
    NewerSchema { found: i64, known: i64 },
    #[error("{what} is damaged: {cause}")]
    Damaged { what: String, cause: String },
}

impl Error {
    pub fn damaged(what: impl ToString, cause: impl ToString) -> Self {
        Self::Damaged { what: what.to_string(), cause: cause.to_string() }
    }

    /// Whether the database as a whole is out of reach, so that no one statement is to blame.
    pub fn is_outage(&self) -> bool {
        use sqlx::Error::{Database, Io, PoolClosed, PoolTimedOut, Protocol, Tls};
        // Connection failures, lack of resources, shutdowns, and a server that has become a standby.
        const OUTAGES: [&str; 4] = ["08", "53", "57P", "25006"];
        match self {
            Self::Database(Io(_) | Tls(_) | Protocol(_) | PoolTimedOut | PoolClosed) => true,
            Self::Database(Database(error)) => {
                error.code().is_some_and(|code| OUTAGES.iter().any(|class| code.starts_with(class)))
            }
            Self::MissingTable(_) => true,
            _ => false,
        }
    }

    /// Whether a statement gave up waiting for another transaction.
    pub fn is_contention(&self) -> bool {
        const LOCK_TIMEOUT_AND_DEADLOCK: [&str; 2] = ["55P03", "40P01"];
        let Self::Database(sqlx::Error::Database(error)) = self else { return false };
        error.code().is_some_and(|code| LOCK_TIMEOUT_AND_DEADLOCK.contains(&&*code))
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        const UNDEFINED_TABLE: &str = "42P01";
        match error.as_database_error().and_then(|error| error.code()) {
            Some(code) if code == UNDEFINED_TABLE => Self::MissingTable(error),
            _ => Self::Database(error),
        }
    }
}
