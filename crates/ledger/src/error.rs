/// A failure to run a command. A command that the rules refuse is not one: it gets a response.
///
/// A command with an `id` can always be sent again safely.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Too many commands are waiting. This one was not started.
    #[error("too many commands are waiting; try again shortly")]
    Overloaded,
    /// The ledger has been closed. The command was not started.
    #[error("the ledger has been closed")]
    Closed,
    /// Other writers kept the account locked or changing. The command was not stored.
    #[error("other writers keep the account busy; try again shortly")]
    Contended,
    /// The database is out of reach. The command was not stored.
    #[error("{0}")]
    Unavailable(String),
    /// The database did not answer the commit, so the command may or may not be stored.
    #[error("the command may or may not be stored ({0}); send it again with the same id")]
    OutcomeUnknown(String),
    /// Anything else, such as damaged rows or a newer schema. The command was not stored.
    #[error("{0}")]
    Failed(String),
}

#[doc(hidden)]
impl From<subledger_store::Error> for Error {
    fn from(error: subledger_store::Error) -> Self {
        match error {
            _ if error.is_outage() => Self::Unavailable(error.to_string()),
            _ if error.is_contention() => Self::Contended,
            subledger_store::Error::Damaged { .. } => Self::Failed(format!(
                "{error}; `subledger audit` shows the damage, and `subledger replay` mends state \
                 from the log"
            )),
            _ => Self::Failed(error.to_string()),
        }
    }
}
