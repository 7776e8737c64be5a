//! Results, as a person reads them.

use std::io::{self, Write};

use indicatif::HumanCount;
use subledger_domain::{Accepted, Outcome, Reply, Status};

use super::read::Line;
use crate::output::ledger::{clock_time, publication, write_event, write_warnings};
use crate::output::{Safe, count};

pub(super) fn write_reply(out: &mut impl Write, line: &Line, reply: &Reply) -> io::Result<()> {
    match &reply.result {
        Err(refusal) => writeln!(out, "refused ({}): {}", refusal.code, Safe(refusal)),
        Ok(Accepted::Catalog { name, version, duplicate, warnings }) => {
            let result = publication(name, *version, *duplicate, line.dry_run);
            writeln!(out, "{}: {result}", line.place)?;
            write_warnings(out, warnings)
        }
        Ok(Accepted::Account(outcome)) => write_outcome(out, line, outcome),
    }
}

fn write_outcome(out: &mut impl Write, line: &Line, outcome: &Outcome) -> io::Result<()> {
    write!(out, "{}:", line.place)?;
    if let (Some(account), Some(kind)) = (&line.account, line.kind) {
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
    outcome.events.iter().try_for_each(|record| write_event(out, record))?;
    write_warnings(out, &outcome.warnings())
}

#[derive(Default)]
pub(super) struct ResultCounts {
    pub(super) commands: u64,
    duplicates: u64,
    pub(super) refused: u64,
}

impl ResultCounts {
    pub(super) fn add(&mut self, reply: &Reply) {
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

    pub(super) fn summary(&self) -> String {
        let Self { commands, duplicates, refused } = *self;
        let before = match duplicates {
            0 => String::new(),
            _ => format!(" ({} applied before)", HumanCount(duplicates)),
        };
        let (accepted, refused) = (HumanCount(commands - refused), HumanCount(refused));
        format!("{}: {accepted} accepted{before}, {refused} refused.", count(commands, "command"))
    }
}
