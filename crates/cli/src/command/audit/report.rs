//! An audit's report, for a person or a program.

use std::io::Write;
use std::process::ExitCode;

use subledger_audit::{Check, Report};

use crate::output::{self, Safe, count};

/// `done` is what became of a sound ledger, such as "Verified". Gives the exit status.
pub(crate) fn print_report(report: &Report, done: &str, as_json: bool) -> anyhow::Result<ExitCode> {
    if as_json {
        output::print_json(report)?;
        return Ok(crate::verdict(report.ok));
    }
    let mut out = output::stdout();
    for finding in &report.findings {
        writeln!(out, "{}", Safe(finding))?;
    }
    if report.findings_omitted > 0 {
        writeln!(out, "... and {} more", report.findings_omitted)?;
    }
    if report.ok {
        writeln!(out, "{done} {}: every hash and every fee follows.", report.counts)?;
    } else {
        let findings = count(report.findings.len() as u64 + report.findings_omitted, "finding");
        writeln!(out, "\nFAILED: {findings} in {}.", report.counts)?;
    }
    if let Some(coverage) = &report.checkpoint {
        let present = coverage.accounts - coverage.accounts_absent;
        let (time, listed) = (Safe(&coverage.taken_at), count(coverage.accounts, "account"));
        writeln!(out, "The checkpoint of {time} lists {listed}; compared: {present}.")?;
    }
    let log_is_sound = report.findings.iter().all(|finding| finding.check == Check::Projection);
    if !report.ok && log_is_sound {
        writeln!(out, "These rows can be rebuilt from the log with `subledger replay`.")?;
    }
    out.flush()?;
    Ok(crate::verdict(report.ok))
}
