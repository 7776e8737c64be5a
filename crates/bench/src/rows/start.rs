//! A call that has to start the embedded PostgreSQL, and stop it again.

use std::iter;
use std::process::Command;
use std::time::Instant;

use anyhow::Result;

use crate::ledger::CATALOG;
use crate::report::{Figure, Report};
use crate::rig::{Rig, output_of};
use crate::workload::{Mix, names, openings};

pub(crate) fn start(rig: &Rig, report: &mut Report) -> Result<()> {
    let seconds_of = |arguments: &[&str]| -> Result<f64> {
        let mut command = Command::new(&rig.subledger);
        command.args(arguments).arg("--data-dir").arg(rig.path("stopped"));
        let started = Instant::now();
        output_of(&mut command).map(|_| started.elapsed().as_secs_f64())
    };
    let first = seconds_of(&["catalog", "publish", CATALOG])?;
    report.add(Figure::new("the first call, which creates the ledger", "s"), first);

    let accounts = names("account", 1);
    seconds_of(&["apply", &rig.write("open.jsonl", openings(&accounts))?.to_string_lossy()])?;
    let mut mix = Mix::new("start", accounts);
    for _ in 0..rig.options.rounds {
        let file = rig.write("one.jsonl", iter::once(mix.command()))?;
        let seconds = seconds_of(&["apply", &file.to_string_lossy()])?;
        report.add(Figure::new("apply on a stopped embedded ledger", "s").at_most(1.0), seconds);
    }
    seconds_of(&["audit"]).map(drop)
}
