//! Prints results as they become durable.

use std::io::{self, Write};
use std::sync::Arc;

use indicatif::HumanCount;
use subledger_domain::{Accepted, Outcome, Reply, Status};
use tokio::sync::mpsc;

use super::Answers;
use super::read::{Line, Subject};
use super::source::Extent;
use crate::output::ledger::{clock_time, publication, write_event};
use crate::output::{self, Progress, Safe, count};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Json,
    /// Each event, with the working of its fee.
    Working,
    Refusals,
}

#[derive(Default)]
struct Tally {
    commands: u64,
    duplicates: u64,
    refused: u64,
}

/// Prints until the answers end, and tells whether every command was accepted.
pub(super) fn print_all(
    mut batches: mpsc::Receiver<Answers>,
    style: Style,
    extent: Arc<Extent>,
) -> io::Result<bool> {
    let (mut out, mut tally) = (output::stdout(), Tally::default());
    let progress = Progress::new("Applying");
    while let Some(answers) = batches.blocking_recv() {
        progress.suspend(|| {
            answers
                .iter()
                .try_for_each(|(line, reply)| write_reply(&mut out, style, line, reply))?;
            out.flush()
        })?;
        answers.iter().for_each(|(_, reply)| tally.add(reply));
        let done = answers.last().map_or(0, |(line, _)| line.number);
        progress.set(done, extent.lines(), count(tally.commands, "command"));
    }
    drop(progress);
    if style != Style::Json {
        output::print(tally.summary())?;
    }
    Ok(tally.refused == 0)
}

fn write_reply(out: &mut impl Write, style: Style, line: &Line, reply: &Reply) -> io::Result<()> {
    match (&reply.result, style) {
        (_, Style::Json) => serde_json::to_writer(&mut *out, reply)?,
        (Err(refusal), _) => writeln!(out, "refused ({}): {}", refusal.code, Safe(refusal))?,
        (Ok(_), Style::Refusals) => {}
        (Ok(Accepted::Catalog { name, version, duplicate }), Style::Working) => {
            let result = publication(name, *version, *duplicate, line.dry_run);
            writeln!(out, "line {}: {result}", line.number)?;
        }
        (Ok(Accepted::Account(outcome)), Style::Working) => write_outcome(out, line, outcome)?,
    }
    if style == Style::Refusals { Ok(()) } else { writeln!(out) }
}

fn write_outcome(out: &mut impl Write, line: &Line, outcome: &Outcome) -> io::Result<()> {
    write!(out, "line {}:", line.number)?;
    if let Some(Subject { account, kind }) = &line.subject {
        write!(out, " {kind} for {}", Safe(account))?;
    }
    if let Some(status) = outcome.status {
        write!(out, ", now {status}")?;
        if let Some(expiry) = outcome.expires_at.filter(|_| status == Status::Running) {
            write!(out, " until {}", clock_time(expiry))?;
        }
    }
    match (outcome.duplicate, line.dry_run) {
        (true, _) => writeln!(out, " (applied before; this is its first result)")?,
        (false, true) => writeln!(out, " (a dry run; nothing was stored)")?,
        (false, false) => writeln!(out)?,
    }
    if outcome.events_omitted > 0 {
        writeln!(out, "({} left out)", count(outcome.events_omitted, "earlier event"))?;
    }
    outcome.events.iter().try_for_each(|record| write_event(out, record))
}

impl Tally {
    fn add(&mut self, reply: &Reply) {
        self.commands += 1;
        match reply.result {
            Err(_) => self.refused += 1,
            Ok(
                Accepted::Account(Outcome { duplicate, .. }) | Accepted::Catalog { duplicate, .. },
            ) => {
                self.duplicates += u64::from(duplicate);
            }
        }
    }

    fn summary(&self) -> String {
        let Self { commands, duplicates, refused } = *self;
        let before = match duplicates {
            0 => String::new(),
            _ => format!(" ({} applied before)", HumanCount(duplicates)),
        };
        let (accepted, refused) = (HumanCount(commands - refused), HumanCount(refused));
        format!("{}: {accepted} accepted{before}, {refused} refused.", count(commands, "command"))
    }
}
