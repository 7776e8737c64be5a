//! Everything that is printed. Results go to standard output; notes and progress to standard error.
//!
//! `println!` panics when its reader has left, as `head` does, so commands print through here.

pub(crate) mod account;
pub(crate) mod bill;
pub(crate) mod ledger;
mod progress;
mod table;
mod text;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::sync::atomic::{AtomicBool, Ordering};

pub(crate) use progress::Progress;
pub(crate) use table::{Table, fields};
pub(crate) use text::{Safe, causes, count, join, or_blank, safe_lines};

const BUFFER_BYTES: usize = 64 * 1024;

static CLOSED: AtomicBool = AtomicBool::new(false);

/// Prints `text` and a line end. Users' text in it must be wrapped in [`Safe`].
pub(crate) fn print(text: impl Display) -> io::Result<()> {
    let mut out = stdout();
    writeln!(out, "{text}")?;
    out.flush()
}

/// Prints `value` as one line of JSON.
pub(crate) fn print_json(value: &impl serde::Serialize) -> io::Result<()> {
    print(serde_json::to_string(value)?)
}

/// Standard output for long results. Flush it at the end: dropping it would hide a full disk.
pub(crate) fn stdout() -> BufWriter<Stdout> {
    BufWriter::with_capacity(BUFFER_BYTES, Stdout(io::stdout()))
}

/// Tells the person at the terminal something that is not part of the result.
pub(crate) fn note(text: impl Display) {
    // With standard error gone, there is nowhere left to complain.
    let _ = writeln!(io::stderr(), "{text}");
}

/// Whether the reader of standard output has left, which needs no error message.
pub(crate) fn is_closed() -> bool {
    CLOSED.load(Ordering::Relaxed)
}

/// Remembers a broken pipe, to tell it from a broken connection to the database.
pub(crate) struct Stdout(io::Stdout);

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).inspect_err(remember_closed)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().inspect_err(remember_closed)
    }
}

fn remember_closed(error: &io::Error) {
    if error.kind() == io::ErrorKind::BrokenPipe {
        CLOSED.store(true, Ordering::Relaxed);
    }
}
