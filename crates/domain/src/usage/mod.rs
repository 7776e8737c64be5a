//! Pay-per-use: meters that count by the second.

mod charged_under;
mod commands;
mod correction;
mod meter;
mod rating;

pub(crate) use charged_under::ChargedUnder;
pub use commands::*;
pub(crate) use meter::CHARGE_DELAY_SECONDS;
pub use meter::{Meter, Rate, Segment};
pub(crate) use rating::fine;
pub use rating::{Settlement, UsageRecord, UsageSettled};
