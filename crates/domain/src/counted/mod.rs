//! Counted usage: reports are gathered by the hour, and each hour is charged against its month.

mod charge;
mod cloud_event;
mod month;
mod packages;
mod pending;
mod record;
mod report;
mod seen;

pub use charge::*;
pub use cloud_event::*;
pub use month::*;
pub use packages::*;
pub use pending::*;
pub use record::*;
pub use report::*;
pub use seen::*;
