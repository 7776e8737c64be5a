//! Terms that are paid ahead. Support plans are bought, renewed and changed by the same commands;
//! where they count differently, it says so.

mod auto_renewal;
mod change;
mod proration;
mod purchase;
mod renewal;
mod retries;
mod tenure;
mod unsubscribe;

pub use auto_renewal::*;
pub use change::*;
pub use proration::Change;
pub use purchase::*;
pub use renewal::*;
pub(crate) use retries::Retries;
pub use tenure::*;
pub use unsubscribe::*;
