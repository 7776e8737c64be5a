//! The simulator's command line.

use std::io::{self, BufWriter, Write};

use clap::Parser;
use subledger_simulator::{History, Size};

/// Random histories for subledger.
#[derive(Parser)]
enum Job {
    /// Prints a history as JSON lines for `subledger apply`.
    Generate {
        #[arg(long, default_value_t = 1)]
        seed: u64,
        #[command(flatten)]
        size: Size,
    },
}

fn main() -> io::Result<()> {
    let Job::Generate { seed, size } = Job::parse();
    let mut out = BufWriter::new(io::stdout().lock());
    History::lines(seed, size).try_for_each(|line| writeln!(out, "{line}"))?;
    out.flush()
}
