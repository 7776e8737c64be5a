//! Random histories from a seed, for tests and demonstrations.
//!
//! ```
//! use subledger_simulator::{History, Size};
//!
//! let lines: Vec<String> = History::lines(7, Size::of(50)).collect();
//! assert_eq!(lines.len(), 50);
//! assert!(lines[0].contains("publish_catalog"));
//! ```

mod dice;
mod history;

pub use history::{Clocks, History, Size, Step};
