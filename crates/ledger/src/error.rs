/// A failure to run a command or a read. A [`Refusal`](crate::Refusal) by the rules is not one.
///
/// A command with an id, which every [`Command`](crate::Command) has, can always be sent again safely.
///
/// ```
/// use subledger_ledger::Error;
///
/// fn is_worth_a_retry(error: &Error) -> bool {
///     use Error::{Contended, OutcomeUnknown, Overloaded, Unavailable};
///     matches!(error, Contended | OutcomeUnknown(_) | Overloaded | Unavailable(_))
/// }
/// assert!(!is_worth_a_retry(&Error::Closed));
/// ```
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
    /// The database's encoding lacks a character of a catalog, or of a name to look up.
    #[error("{0}")]
    Unstorable(String),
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
            subledger_store::Error::Unstorable(_) => Self::Unstorable(error.to_string()),
            subledger_store::Error::Damaged { .. } => Self::Failed(format!(
                "{error}; `subledger audit` shows the damage, and `subledger replay` mends state \
                 from the log"
            )),
            _ => Self::Failed(error.to_string()),
        }
    }
}
