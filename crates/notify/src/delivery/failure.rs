//! Why an attempt failed.

pub(super) struct Failure {
    pub(super) cause: String,
    /// Whether trying again is of no use.
    pub(super) is_permanent: bool,
}

impl Failure {
    pub(super) fn temporary(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), is_permanent: false }
    }

    pub(super) fn permanent(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), is_permanent: true }
    }
}
