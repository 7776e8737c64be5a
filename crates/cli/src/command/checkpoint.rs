//! `subledger checkpoint`

use std::path::PathBuf;
use std::process::ExitCode;

use chrono::Utc;
use subledger_audit::SigningKey;

use crate::database::DatabaseArgs;
use crate::output;

/// Sign the head of every hash chain, as evidence to keep outside the database
#[derive(clap::Args)]
#[command(after_help = "\
Against a checkpoint, `audit` and `verify` also catch a cut-off tail, a removed account, and a
history rewritten with fresh hashes.

Examples:
  subledger checkpoint keygen ledger.key
  subledger checkpoint sign --key ledger.key > march.checkpoint
  subledger audit --checkpoint march.checkpoint --public-key ledger.key.pub")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Make an Ed25519 key: the private one in FILE, the public one in FILE.pub
    #[command(after_help = "Examples:\n  subledger checkpoint keygen ledger.key")]
    Keygen { file: PathBuf },
    /// Write a signed checkpoint to standard output
    #[command(after_help = "\
Examples:
  subledger checkpoint sign --key ledger.key > march.checkpoint")]
    Sign {
        /// The private key
        #[arg(long, value_name = "FILE")]
        key: PathBuf,

        #[command(flatten)]
        database: DatabaseArgs,
    },
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    match args.action {
        Action::Keygen { file } => {
            let public = SigningKey::generate(&file)?;
            let (private, public) = (file.display(), public.display());
            output::print(format_args!("Keep {private} secret. Give {public} to the auditor."))?;
        }
        Action::Sign { key, database } => {
            let key = SigningKey::read(&key)?;
            let database = database.open_existing().await?;
            let store = database.ledger.store();
            let counts =
                subledger_audit::sign(store, key.into(), Utc::now(), output::stdout()).await?;
            output::note(format_args!("Signed {counts}."));
        }
    }
    Ok(ExitCode::SUCCESS)
}
