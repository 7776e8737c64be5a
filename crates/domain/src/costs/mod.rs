//! How an account wants its costs sorted. The costs themselves are folded from the log on read.

mod anomaly;
mod budget;
mod category;
mod filter;

pub use anomaly::*;
pub use budget::*;
pub use category::*;
pub use filter::*;
