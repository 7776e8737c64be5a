//! Why an attempt failed, and what follows from it.

use std::time::Duration;

pub(super) struct Failure {
    pub(super) cause: String,
    pub(super) next: Next,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Next {
    /// Try again after the usual wait, or after this one if it is longer.
    Retry(Duration),
    /// Nothing was sent, so it is not counted as an attempt.
    Postpone(Duration),
    /// The receiver wants no more at all.
    Disable,
    /// Trying again is of no use.
    GiveUp,
}

impl Failure {
    pub(super) fn new(cause: impl ToString, next: Next) -> Self {
        Self { cause: cause.to_string(), next }
    }

    pub(super) fn temporary(cause: impl ToString) -> Self {
        Self::new(cause, Next::Retry(Duration::ZERO))
    }

    pub(super) fn permanent(cause: impl ToString) -> Self {
        Self::new(cause, Next::GiveUp)
    }
}
