//! Messages for the user.

use std::io::Write;

/// Tells the user on stderr. Unlike `eprintln!`, does not panic when stderr is closed.
pub(crate) fn notice(message: std::fmt::Arguments) {
    let _ = writeln!(std::io::stderr(), "subledger: {message}");
}
