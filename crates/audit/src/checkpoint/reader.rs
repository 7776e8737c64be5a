//! Reads a checkpoint, which may list more accounts than fit in memory.

use std::path::Path;

use hex::FromHex;
use ring::digest::{Context, SHA256};
use subledger_domain::Hash;

use super::{ChainHead, KIND, Line, PublicKey};
use crate::error::{Error, Result};
use crate::file::{Header, Lines, Source};
use crate::log::StreamName;

/// A checkpoint whose signature holds.
pub struct Checkpoint {
    source: Source,
    key: PublicKey,
    /// The ledger is known to be a part of the one that was signed, as an export of some accounts
    /// is. Streams that are wholly absent are then counted, and are no finding.
    pub covers_more: bool,
}

impl Checkpoint {
    /// Reads the whole file, and refuses it unless `key` signed it.
    pub fn open(path: &Path, key: PublicKey) -> Result<Self> {
        let checkpoint = Self { source: Source::open(path)?, key, covers_more: false };
        let mut heads = checkpoint.heads()?;
        while heads.next_if(|_| true)?.is_some() {}
        Ok(checkpoint)
    }

    pub(crate) fn heads(&self) -> Result<Heads> {
        let mut lines = self.source.lines()?;
        let (header, bytes) = Header::read(&mut lines, KIND)?;
        let mut digest = Context::new(&SHA256);
        digest.update(bytes.as_ref());
        digest.update(b"\n");
        let mut heads = Heads {
            lines,
            digest,
            key: self.key.clone(),
            taken_at: header.taken_at.unwrap_or_default(),
            catalogs: Vec::new(),
            next: None,
        };
        heads.next = heads.read_account()?;
        Ok(heads)
    }
}

/// One pass over a checkpoint: the catalogs' heads at once, the accounts' in order of name.
pub(crate) struct Heads {
    lines: Lines,
    digest: Context,
    key: PublicKey,
    pub(crate) taken_at: String,
    pub(crate) catalogs: Vec<ChainHead>,
    next: Option<ChainHead>,
}

impl Heads {
    pub(crate) fn next_if(
        &mut self,
        wanted: impl Fn(&ChainHead) -> bool,
    ) -> Result<Option<ChainHead>> {
        let Some(head) = self.next.take_if(|head| wanted(head)) else { return Ok(None) };
        self.next = self.read_account()?;
        Ok(Some(head))
    }

    fn read_account(&mut self) -> Result<Option<ChainHead>> {
        while let Some(bytes) = self.lines.next()? {
            let line = serde_json::from_slice(bytes);
            if !matches!(line, Ok(Line::End { .. })) {
                self.digest.update(bytes);
                self.digest.update(b"\n");
            }
            match line {
                Ok(Line::Account { account, seq, hash }) => {
                    return self.head(account, seq, &hash).map(Some);
                }
                Ok(Line::Catalog { catalog, version, hash }) => {
                    self.catalogs.push(self.head(catalog, version, &hash)?);
                }
                Ok(Line::End { signature }) => return self.end(&signature).map(|()| None),
                Err(_) => return Err(self.damaged()),
            }
        }
        Err(self.lines.error("the checkpoint is cut short: it has no signature"))
    }

    fn head(&self, stream: StreamName, seq: u64, hash: &str) -> Result<ChainHead> {
        Ok(ChainHead { stream, seq, hash: Hash::from_hex(hash).map_err(|_| self.damaged())? })
    }

    fn damaged(&self) -> Error {
        self.lines.error(format!("line {} is damaged or cut short", self.lines.number()))
    }

    fn end(&mut self, signature: &str) -> Result<()> {
        if !self.key.signed(self.digest.clone().finish().as_ref(), signature) {
            return Err(self.lines.error(
                "the signature does not hold: the checkpoint was changed, or another key signed it",
            ));
        }
        match self.lines.next()? {
            Some(_) => Err(self.lines.error("there is more after the signature")),
            None => Ok(()),
        }
    }
}
