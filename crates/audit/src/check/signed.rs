//! Holds the log to a checkpoint. A stream may have grown since, but it must pass through its head.

use serde::Serialize;

use crate::checkpoint::{ChainHead, Checkpoint, Heads};
use crate::error::Result;
use crate::finding::{Check, Finding, Findings};
use crate::log::{Link, StreamName};

/// How much of a checkpoint an audit could compare.
#[derive(Debug, Default, Serialize)]
pub struct Coverage {
    pub taken_at: String,
    /// The accounts that the checkpoint lists.
    pub accounts: u64,
    /// Those of them that the ledger does not have.
    pub accounts_absent: u64,
}

/// With no checkpoint, this checks nothing.
pub(super) struct SignedHeads {
    heads: Option<Heads>,
    allows_absent: bool,
    coverage: Coverage,
}

impl SignedHeads {
    pub(super) fn open(checkpoint: Option<&Checkpoint>) -> Result<Self> {
        Ok(Self {
            heads: checkpoint.map(Checkpoint::heads).transpose()?,
            allows_absent: checkpoint.is_some_and(|checkpoint| checkpoint.covers_more),
            coverage: Coverage::default(),
        })
    }

    pub(super) fn check_catalogs(&self, links: &[Link], findings: &mut Findings) {
        for head in self.heads.iter().flat_map(|heads| &heads.catalogs) {
            let versions = || links.iter().filter(|link| link.stream == head.stream);
            let length = versions().count() as u64;
            let is_excused = length == 0 && self.allows_absent;
            if !is_excused && !versions().any(|link| link.hash == head.hash) {
                let cause = missed(head, length, "version");
                findings.add(Finding::in_catalog(&head.stream, head.seq, Check::Checkpoint, cause));
            }
        }
    }

    /// Passes over the heads before `account`, or over all that are left, and gives its own.
    pub(super) fn go_to(
        &mut self,
        account: Option<&StreamName>,
        findings: &mut Findings,
    ) -> Result<Option<ChainHead>> {
        let Some(heads) = &mut self.heads else { return Ok(None) };
        while let Some(head) = heads.next_if(|head| account.is_none_or(|to| head.stream <= *to))? {
            self.coverage.accounts += 1;
            if account == Some(&head.stream) {
                return Ok(Some(head));
            }
            self.coverage.accounts_absent += 1;
            if !self.allows_absent {
                findings.add(missed_by_account(&head, 0));
            }
        }
        Ok(None)
    }

    pub(super) fn coverage(self) -> Option<Coverage> {
        self.heads.map(|heads| Coverage { taken_at: heads.taken_at, ..self.coverage })
    }
}

/// The finding for an account of `length` events, none of which has the hash of `head`.
pub(super) fn missed_by_account(head: &ChainHead, length: u64) -> Finding {
    let cause = missed(head, length, "event");
    Finding::in_account(&head.stream, Some(head.seq), Check::Checkpoint, cause)
}

fn missed(head: &ChainHead, length: u64, link: &str) -> String {
    let cause = match length {
        0 => "it has been removed, history and all".to_owned(),
        _ if length < head.seq => format!("the tail has been cut off after {link} {length}"),
        _ => "its hash is another now: the history up to here has been rewritten".to_owned(),
    };
    format!("the checkpoint has this {link}, but {cause}")
}
