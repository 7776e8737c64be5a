use sqlx::migrate::MigrateError;

/// A failure to read or write the database.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("database error: {}", plain(.0))]
    Database(sqlx::Error),
    #[error("{}; if a projection was dropped, `subledger replay` rebuilds it from the log", plain(.0))]
    MissingTable(sqlx::Error),
    /// A character that the database's encoding lacks.
    #[error("the database cannot hold this text, since its encoding is not UTF8: {}", plain(.0))]
    Unstorable(sqlx::Error),
    #[error("cannot bring the database's schema up to date: {}", plain_migration(.0))]
    Migration(MigrateError),
    /// The URL, the schema or the database will not do.
    #[error("{0}")]
    Unsuitable(String),
    #[error("there is no ledger in the schema {schema:?} of this database{}", elsewhere(others))]
    NoLedger { schema: String, others: Vec<String> },
    #[error("the server is {0}, which `target_session_attrs` rules out")]
    WrongServer(&'static str),
    #[error(
        "the server gave no answer in {seconds} s; `connect_timeout` in the URL sets that time"
    )]
    NoAnswer { seconds: u64 },
    #[error("none of the hosts will do{}", by_host(.0))]
    NoHost(Vec<(String, Error)>),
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
            Self::MissingTable(_) | Self::WrongServer(_) | Self::NoAnswer { .. } => true,
            Self::NoHost(failures) => failures.iter().any(|(_, error)| error.is_outage()),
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
        const UNTRANSLATABLE_CHARACTER: &str = "22P05";
        match error.as_database_error().and_then(|error| error.code()) {
            Some(code) if code == UNDEFINED_TABLE => Self::MissingTable(error),
            Some(code) if code == UNTRANSLATABLE_CHARACTER => Self::Unstorable(error),
            _ => Self::Database(error),
        }
    }
}

/// sqlx would add the line of PostgreSQL's own source that raised the error.
fn plain(error: &sqlx::Error) -> String {
    error.as_database_error().map_or_else(|| error.to_string(), |error| error.message().to_owned())
}

fn plain_migration(error: &MigrateError) -> String {
    match error {
        MigrateError::Execute(cause) => plain(cause),
        MigrateError::ExecuteMigration(cause, version) => {
            format!("migration {version}: {}", plain(cause))
        }
        other => other.to_string(),
    }
}

fn elsewhere(schemas: &[String]) -> String {
    const MAX_LISTED: usize = 5;
    let listed = Vec::from_iter(schemas.iter().take(MAX_LISTED).map(|name| format!("{name:?}")));
    match listed.is_empty() {
        true => String::new(),
        false => format!(
            ", but there is one in {}; name the schema with --schema, or with `subledger_schema` \
             in the URL",
            listed.join(", ")
        ),
    }
}

fn by_host(failures: &[(String, Error)]) -> String {
    failures.iter().map(|(host, error)| format!("\n  {host}: {error}")).collect()
}
