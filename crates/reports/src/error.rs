use subledger_domain::{Code, Name, Refusal};

/// Why a report could not be made.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The request is at fault: it names what does not exist, or asks for too much.
    #[error("{}", .0.message)]
    Refused(Refusal),
    #[error(transparent)]
    Store(#[from] subledger_store::Error),
    #[error(transparent)]
    Write(#[from] std::io::Error),
}

impl Error {
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::Refused(Refusal::invalid(message.into()))
    }

    pub(crate) fn damaged(account: &Name, cause: impl ToString) -> Self {
        subledger_store::Error::damaged(format!("account {account}"), cause.to_string()).into()
    }

    pub(crate) fn not_found(message: String) -> Self {
        Self::Refused(Refusal::new(Code::NotFound, message))
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        Self::Store(error.into())
    }
}
