//! What an audit reports, in a bounded amount of memory.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use serde::Serialize;

/// The most findings that a report lists. All are counted.
const MAX_LISTED: usize = 1_000;
/// The most that it lists for one account, so that one ruined stream hides no other.
const MAX_LISTED_PER_ACCOUNT: usize = 20;
const MAX_CAUSE_BYTES: usize = 2_000;

/// One thing that is wrong. Findings sort by place: the file, the catalogs, then the accounts.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct Finding {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub catalog: Option<String>,
    pub check: Check,
    /// The event's sequence number, or the catalog's version.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seq: Option<u64>,
    pub cause: String,
}

/// Which check failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Check {
    /// The lines of an export.
    File,
    /// A stream's chain, its sequence, and each event against the rules.
    Log,
    /// The events table's columns against the payloads.
    Columns,
    /// What a support close says it read, against the member's own log.
    Member,
    /// A stream against its signed head.
    Checkpoint,
    /// The rows that `replay` rebuilds.
    Projection,
}

impl Finding {
    pub(crate) fn new(check: Check, mut cause: String) -> Self {
        if cause.len() > MAX_CAUSE_BYTES {
            cause.truncate(cause.floor_char_boundary(MAX_CAUSE_BYTES));
            cause.push('…');
        }
        Self { account: None, catalog: None, seq: None, check, cause }
    }

    pub(crate) fn in_account(name: &str, seq: Option<u64>, check: Check, cause: String) -> Self {
        Self { account: Some(name.to_owned()), seq, ..Self::new(check, cause) }
    }

    pub(crate) fn in_catalog(name: &str, version: u64, check: Check, cause: String) -> Self {
        Self { catalog: Some(name.to_owned()), seq: Some(version), ..Self::new(check, cause) }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (&self.account, &self.catalog, self.seq) {
            (Some(name), _, Some(seq)) => write!(out, "account {name:?}, event {seq}: ")?,
            (Some(name), _, None) => write!(out, "account {name:?}: ")?,
            (_, Some(name), Some(seq)) => write!(out, "catalog {name:?}, version {seq}: ")?,
            _ => {}
        }
        // A cause quotes what was tampered with, which must not drive the auditor's terminal.
        self.cause.chars().try_for_each(|c| {
            let steers = c.is_control() || subledger_domain::is_direction_control(c);
            if steers { write!(out, "{}", c.escape_default()) } else { out.write_char(c) }
        })
    }
}

/// Counts every finding and keeps those that sort first, whatever order they arrive in.
#[derive(Default)]
pub(crate) struct Findings {
    listed: BTreeSet<Finding>,
    count: u64,
}

impl Findings {
    pub(crate) fn add(&mut self, finding: Finding) {
        self.count += 1;
        self.list(finding);
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.count += other.count;
        other.listed.into_iter().for_each(|finding| self.list(finding));
    }

    /// The findings that are listed, and how many more there are.
    pub(crate) fn into_parts(self) -> (Vec<Finding>, u64) {
        let omitted = self.count - self.listed.len() as u64;
        (self.listed.into_iter().collect(), omitted)
    }

    fn list(&mut self, finding: Finding) {
        let start = Finding {
            account: finding.account.clone(),
            ..Finding::new(Check::File, String::new())
        };
        self.listed.insert(finding);
        let same_account = self.listed.range(&start..).take_while(|f| f.account == start.account);
        if let Some(surplus) = same_account.skip(MAX_LISTED_PER_ACCOUNT).last().cloned() {
            self.listed.remove(&surplus);
        }
        if self.listed.len() > MAX_LISTED {
            self.listed.pop_last();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finding(account: &str, seq: u64) -> Finding {
        Finding::in_account(account, Some(seq), Check::Log, "wrong".into())
    }

    #[test]
    fn one_ruined_account_hides_no_other() {
        let mut findings = Findings::default();
        (1..=5_000).rev().for_each(|seq| findings.add(finding("a", seq)));
        findings.add(finding("b", 7));
        let (listed, omitted) = findings.into_parts();
        let expected = (1..=20).map(|seq| finding("a", seq)).chain([finding("b", 7)]);
        assert_eq!(listed, expected.collect::<Vec<_>>());
        assert_eq!(omitted, 4_980);
    }

    #[test]
    fn the_list_is_bounded_and_the_count_is_not() {
        let (mut even, mut odd) = (Findings::default(), Findings::default());
        for number in 0..3_000 {
            let half = if number % 2 == 0 { &mut even } else { &mut odd };
            half.add(finding(&format!("{number:04}"), 1));
        }
        odd.merge(even);
        let (listed, omitted) = odd.into_parts();
        assert_eq!((listed.len(), omitted), (1_000, 2_000));
        assert_eq!(listed.last(), Some(&finding("0999", 1)));
    }

    #[test]
    fn control_characters_are_printed_as_text() {
        let finding = Finding::in_account("a\n", Some(2), Check::Log, "\x1b[2Jall is well".into());
        assert_eq!(finding.to_string(), r#"account "a\n", event 2: \u{1b}[2Jall is well"#);
    }
}
