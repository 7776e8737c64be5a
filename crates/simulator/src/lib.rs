//! Random histories from a seed, the properties that must hold in them, and a fuzzer.
//! `docs/testing.md` says what is checked and how to run it.
//!
//! ```
//! use subledger_simulator::{History, Size};
//!
//! let lines: Vec<String> = History::lines(7, Size::of(50)).collect();
//! assert_eq!(lines.len(), 50);
//! assert!(lines[0].contains("publish_catalog"));
//! ```

/// Returns the message as an error unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err(format!($($message)+));
        }
    };
}

mod census;
mod checks;
mod dice;
pub mod fuzz;
mod history;
#[cfg(test)]
mod tests;

pub use census::Census;
pub use checks::{Depth, Failure, simulate};
pub use history::{Clocks, History, Size, Step};

/// Runs `work`, and gives the message of a panic as an error.
fn without_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).map_err(|panic| {
        let literal = panic.downcast_ref::<&str>().map(|message| message.to_string());
        literal.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap_or_default()
    })
}
