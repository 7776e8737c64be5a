//! What support plans have beyond a prepaid term: a fee on spend, sharing, quotas and add-ons.

mod close;
mod coverage;
mod quota;
mod sharing;
mod spend;

pub use close::*;
pub use coverage::*;
pub use quota::*;
pub use sharing::*;
pub use spend::*;

/// Each close looks back this far, and so late spend may be this old.
const OPEN_MONTHS: i32 = 24;
