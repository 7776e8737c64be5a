use std::io;
use std::path::{Path, PathBuf};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why the work could not be done. What is wrong with a ledger is a [`crate::Finding`] instead.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Database(#[from] subledger_store::Error),
    #[error("{}: {cause}", path.display())]
    File { path: PathBuf, cause: String },
    #[error("cannot write the output")]
    Output(#[source] io::Error),
    #[error("{0}")]
    NotFound(String),
    /// The request makes no sense for this ledger.
    #[error("{0}")]
    Invalid(String),
    #[error("{what} is damaged: {cause}; run `subledger audit`")]
    Damaged { what: String, cause: String },
    #[error("the work was interrupted")]
    Interrupted,
}

impl Error {
    pub(crate) fn file(path: &Path, cause: impl ToString) -> Self {
        Self::File { path: path.to_owned(), cause: cause.to_string() }
    }

    pub(crate) fn no_account(name: &str) -> Self {
        Self::NotFound(format!("there is no account {name:?}"))
    }

    pub(crate) fn damaged(account: &str, cause: String) -> Self {
        Self::Damaged { what: format!("the log of account {account:?}"), cause }
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        Self::Database(error.into())
    }
}

impl From<subledger_reports::Error> for Error {
    fn from(error: subledger_reports::Error) -> Self {
        match error {
            subledger_reports::Error::Store(error) => Self::Database(error),
            _ => Self::Invalid(error.to_string()),
        }
    }
}
