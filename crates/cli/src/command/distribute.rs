//! `subledger distribute`

use std::process::ExitCode;

use anyhow::bail;
use subledger_store::Distribution;

use crate::database::DatabaseArgs;
use crate::output::{self, count};

/// Shard the ledger by account over a Citus cluster
#[derive(clap::Args)]
#[command(after_help = "\
Run it on the coordinator, once the workers have been added. The ledger may be empty or full; stop
the servers first if it is large. Tables that are distributed already stay as they are.

Examples:
  DATABASE_URL=postgres://ledger@coordinator/ledger subledger distribute
  subledger distribute --shards 128")]
pub(crate) struct Args {
    /// How many shards each table gets, and so the most workers that can share them
    #[arg(long, value_name = "N", default_value_t = 32)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1_024))]
    shards: u32,

    #[command(flatten)]
    database: DatabaseArgs,
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    let database = args.database.open_on_server().await?;
    match database.ledger.store().distribute(args.shards).await? {
        Distribution::NoCitus => {
            bail!("this database has no Citus; run CREATE EXTENSION citus in it, on every node")
        }
        Distribution::NoWorkers => {
            bail!("this Citus cluster has no workers; add them with citus_add_node(HOST, PORT)")
        }
        Distribution::Done { copied, sharded, .. } if copied.is_empty() && sharded.is_empty() => {
            output::print("Every table is distributed already.")?
        }
        Distribution::Done { workers, copied, sharded } => output::print(format!(
            "Sharded {} by account over {}, and copied {} to each.",
            count(sharded.len() as u64, "table"),
            count(workers, "worker"),
            count(copied.len() as u64, "table"),
        ))?,
    }
    Ok(ExitCode::SUCCESS)
}
