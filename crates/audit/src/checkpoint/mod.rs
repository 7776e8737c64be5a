//! A signed list of every chain's head, kept outside the database.
//!
//! The last line holds an Ed25519 signature of the SHA-256 of all lines before it.

mod keys;
mod reader;

use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use chrono::{DateTime, SecondsFormat, Utc};
use ring::digest::{Context, SHA256};
use serde::{Deserialize, Serialize};
use subledger_domain::Hash;
use subledger_store::Store;

pub use keys::{PublicKey, SigningKey};
pub use reader::Checkpoint;
pub(crate) use reader::Heads;

use crate::database::{Cursor, Session};
use crate::error::{Error, Result};
use crate::file::{Counts, Header};
use crate::log::StreamName;

const KIND: &str = "checkpoint";

/// Where one stream stood when a checkpoint was taken.
#[derive(Debug, Clone)]
pub(crate) struct ChainHead {
    pub(crate) stream: StreamName,
    pub(crate) seq: u64,
    pub(crate) hash: Hash,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, deny_unknown_fields)]
enum Line {
    Account { account: StreamName, seq: u64, hash: String },
    Catalog { catalog: StreamName, version: u64, hash: String },
    End { signature: String },
}

/// Writes a checkpoint of one snapshot of the ledger. It records the heads; it does not audit them.
pub async fn sign(
    store: &Store,
    key: Arc<SigningKey>,
    now: DateTime<Utc>,
    out: impl Write + Send + 'static,
) -> Result<Counts> {
    Session::read(store, move |session| {
        let mut signer = Signer { out: BufWriter::new(out), digest: Context::new(&SHA256) };
        let mut header = Header::new(KIND);
        header.taken_at = Some(now.to_rfc3339_opts(SecondsFormat::Secs, true));
        signer.line(&header).map_err(Error::Output)?;

        let mut counts = Counts::default();
        let mut heads = Cursor::catalog_heads(session)?;
        while let Some(ChainHead { stream: catalog, seq: version, hash }) = heads.next(session)? {
            counts.catalog_versions += version;
            let hash = hex::encode(hash);
            signer.line(&Line::Catalog { catalog, version, hash }).map_err(Error::Output)?;
        }
        let mut heads = Cursor::account_heads(session)?;
        while let Some(ChainHead { stream: account, seq, hash }) = heads.next(session)? {
            counts.accounts += 1;
            counts.events = counts.events.saturating_add(seq);
            let hash = hex::encode(hash);
            signer.line(&Line::Account { account, seq, hash }).map_err(Error::Output)?;
        }
        signer.finish(&key).map_err(Error::Output)?;
        Ok(counts)
    })
    .await
}

struct Signer<W: Write> {
    out: BufWriter<W>,
    digest: Context,
}

impl<W: Write> Signer<W> {
    fn line(&mut self, line: &impl Serialize) -> io::Result<()> {
        let mut bytes = serde_json::to_vec(line)?;
        bytes.push(b'\n');
        self.digest.update(&bytes);
        self.out.write_all(&bytes)
    }

    fn finish(mut self, key: &SigningKey) -> io::Result<()> {
        let signature = key.sign(self.digest.clone().finish().as_ref());
        self.line(&Line::End { signature })?;
        self.out.flush()
    }
}
