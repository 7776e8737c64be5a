//! Prints results as they become durable.

use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use subledger_domain::Reply;
use tokio::sync::mpsc;

use super::describe::{ResultCounts, write_reply};
use super::read::Line;
use super::source::FileProgress;
use crate::output::{self, Progress, Stdout, count};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Json,
    /// Each event, with the working of its fee.
    Working,
    Refusals,
}

/// A batch that the ledger is working on.
pub(super) struct Running {
    pub(super) lines: Vec<Line>,
    /// Those of the lines that are commands. They end early if the ledger fails.
    pub(super) replies: mpsc::Receiver<Vec<Reply>>,
}

pub(super) struct Printer {
    out: BufWriter<Stdout>,
    style: Style,
    file_progress: Arc<FileProgress>,
    counts: ResultCounts,
    line_number: u64,
}

impl Printer {
    pub(super) fn new(style: Style, file_progress: Arc<FileProgress>) -> Self {
        Self {
            out: output::stdout(),
            style,
            file_progress,
            counts: ResultCounts::default(),
            line_number: 0,
        }
    }

    /// Prints until the batches end, and tells whether every command was accepted.
    pub(super) fn print_all(mut self, mut batches: mpsc::Receiver<Running>) -> io::Result<bool> {
        let progress = Progress::new("Applying");
        while let Some(Running { lines, mut replies }) = batches.blocking_recv() {
            let (mut lines, mut ready) = (lines.into_iter(), Some(Vec::new()));
            while let Some(window) = ready {
                progress.suspend(|| self.print_ready(&mut lines, window))?;
                let words = count(self.counts.commands, "command");
                progress.set(self.line_number, self.file_progress.lines(), words);
                ready = replies.blocking_recv();
            }
        }
        drop(progress);
        if self.style != Style::Json {
            output::print(self.counts.summary())?;
        }
        Ok(self.counts.refused == 0)
    }

    /// Prints lines up to the first whose reply is still to come.
    fn print_ready(
        &mut self,
        lines: &mut std::vec::IntoIter<Line>,
        replies: Vec<Reply>,
    ) -> io::Result<()> {
        let mut replies = replies.into_iter();
        while let Some(line) = lines.as_mut_slice().first_mut()
            && let Some(reply) = line.unreadable.take().or_else(|| replies.next())
        {
            self.print(line, reply)?;
            lines.next();
        }
        self.out.flush()
    }

    fn print(&mut self, line: &Line, mut reply: Reply) -> io::Result<()> {
        if let Err(refusal) = &mut reply.result {
            refusal.message = match &line.account {
                Some(account) => format!("{}: account {account}: {refusal}", line.place),
                None => format!("{}: {refusal}", line.place),
            };
        }
        self.counts.add(&reply);
        self.line_number = line.place.line;
        match self.style {
            Style::Json => serde_json::to_writer(&mut self.out, &reply)?,
            Style::Working => write_reply(&mut self.out, line, &reply)?,
            Style::Refusals if reply.result.is_ok() => return Ok(()),
            Style::Refusals => return write_reply(&mut self.out, line, &reply),
        }
        writeln!(self.out)
    }
}
