//! Times and events, as a person reads them.

use std::io::{self, Write};

use subledger_domain::{Name, Record, Time};

use super::Safe;

const INDENT: &str = "    ";

/// The billing zone's wall clock.
pub(crate) fn clock_time(time: Time) -> String {
    time.wall().to_string()
}

/// One line for the event, and its working below.
pub(crate) fn write_event(out: &mut impl Write, record: &Record) -> io::Result<()> {
    let Record { seq, at, event, balance, .. } = record;
    writeln!(out, "{}  #{seq} {}", clock_time(*at), Safe(event.summary()))?;
    // Its first line is the summary.
    for line in record.explain().iter().skip(1) {
        writeln!(out, "{INDENT}{}", Safe(line))?;
    }
    match event.balance_change() {
        change if change.is_zero() => Ok(()),
        change => writeln!(out, "{INDENT}Balance: {balance} ({change:+})"),
    }
}

/// Goes below an event that has been undone.
pub(crate) fn write_reversals(out: &mut impl Write, seqs: &[u64]) -> io::Result<()> {
    seqs.iter().try_for_each(|seq| writeln!(out, "{INDENT}Reversed in event {seq}"))
}

pub(crate) fn write_warnings(out: &mut impl Write, warnings: &[String]) -> io::Result<()> {
    warnings.iter().try_for_each(|warning| writeln!(out, "warning: {}", Safe(warning)))
}

/// What became of a catalog that was published.
pub(crate) fn publication(name: &Name, version: u32, duplicate: bool, dry_run: bool) -> String {
    let catalog = format!("version {version} of catalog {}", Safe(name));
    match (duplicate, dry_run) {
        (true, _) => format!("This is {catalog}, which is already published."),
        (false, true) => format!("This would be {catalog}. Nothing was stored."),
        (false, false) => format!("Published {catalog}."),
    }
}
