//! Long work on a thread of its own, which stops soon after its caller has gone.

use std::sync::{Arc, Weak};

use crate::error::{Error, Result};

/// Tells the work whether its result is still awaited.
pub(crate) struct Cancellation(Weak<()>);

impl Cancellation {
    pub(crate) fn check(&self) -> Result<()> {
        if self.0.strong_count() > 0 { Ok(()) } else { Err(Error::Interrupted) }
    }
}

pub(crate) async fn run<T: Send + 'static>(
    work: impl FnOnce(Cancellation) -> Result<T> + Send + 'static,
) -> Result<T> {
    let waiting = Arc::new(());
    let cancellation = Cancellation(Arc::downgrade(&waiting));
    match tokio::task::spawn_blocking(move || work(cancellation)).await {
        Ok(result) => result,
        Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
        Err(_) => Err(Error::Interrupted),
    }
}
