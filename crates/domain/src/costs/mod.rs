//! How an account wants its costs sorted. The costs themselves are folded from the log on read.

mod category;
mod filter;

pub use category::*;
pub use filter::*;
