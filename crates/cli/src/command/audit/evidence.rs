//! The checkpoint and the public key that an audit is held to.

use std::path::PathBuf;

use subledger_audit::{Checkpoint, PublicKey};

#[derive(clap::Args)]
pub(crate) struct CheckpointArgs {
    /// Also require every head in this signed checkpoint to be in the log still
    #[arg(long, value_name = "FILE", requires = "public_key")]
    checkpoint: Option<PathBuf>,

    /// Your own copy of the public key of whoever signed the checkpoint
    #[arg(long, value_name = "FILE", requires = "checkpoint")]
    public_key: Option<PathBuf>,
}

impl CheckpointArgs {
    /// Fails unless the signature holds.
    pub(crate) fn open(&self) -> anyhow::Result<Option<Checkpoint>> {
        let (Some(checkpoint), Some(key)) = (&self.checkpoint, &self.public_key) else {
            return Ok(None);
        };
        Ok(Some(Checkpoint::open(checkpoint, PublicKey::read(key)?)?))
    }
}
