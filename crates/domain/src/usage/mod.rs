//! Pay-per-use: meters that count by the second.

mod commands;
mod correction;
mod meter;
mod rating;

pub use commands::*;
pub use meter::{Meter, Rate, Segment};
pub use rating::{Settlement, UsageRecord, UsageSettled};
