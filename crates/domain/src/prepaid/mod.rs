//! Terms that are paid ahead. Support plans are bought, renewed and changed by the same commands;
//! where they count differently, it says so.

mod auto_renewal;
mod change;
mod import;
mod proration;
mod purchase;
mod renewal;
mod retries;
mod switch;
mod tenure;
mod unsubscribe;

pub use auto_renewal::*;
pub use change::*;
pub use import::*;
pub use proration::Change;
pub use purchase::*;
pub use renewal::*;
pub(crate) use retries::Retries;
pub use switch::*;
pub use tenure::*;
pub use unsubscribe::*;
