//! Putting things right. The log is never changed: a new event names the mistake, and says why.

mod adjustment;
mod offers;
mod reversal;
mod standing;
mod terms;
mod write_off;

pub use adjustment::*;
pub use offers::*;
pub use reversal::*;
pub use standing::*;
pub use terms::*;
pub use write_off::*;
