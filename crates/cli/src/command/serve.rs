//! `subledger serve`

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Context;
use clap::builder::{BoolishValueParser, RangedU64ValueParser};
use clap::value_parser;
use subledger_audit::SigningKey;
use subledger_server::{Limits, Settings};
use subledger_store::catalogs;
use tokio::net::TcpListener;

use super::catalog::update_advice;
use crate::daemon::{LogArgs, stop_token};
use crate::database::DatabaseArgs;
use crate::delivery::DeliveryArgs;

/// Serve the HTTP API and the console, and run the scheduler
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  subledger serve
  subledger serve --listen 0.0.0.0:8080 --log-format json
  subledger serve --no-scheduler --database-url 'postgres://app@db/ledger?sslmode=verify-full'")]
pub(crate) struct Args {
    /// The address and port to listen on
    #[arg(long, value_name = "ADDR", env = "SUBLEDGER_LISTEN", default_value = "127.0.0.1:8080")]
    listen: String,

    /// Leave renewals, expiries, settlement, webhooks and mail to a scheduler in another process
    #[arg(long, env = "SUBLEDGER_NO_SCHEDULER", value_parser = BoolishValueParser::new())]
    no_scheduler: bool,

    /// The private key that signs the checkpoints which auditors fetch
    #[arg(long, value_name = "FILE", env = "SUBLEDGER_CHECKPOINT_KEY")]
    checkpoint_key: Option<PathBuf>,

    #[command(flatten)]
    limits: LimitArgs,

    #[command(flatten)]
    delivery: DeliveryArgs,

    #[command(flatten)]
    log: LogArgs,

    #[command(flatten)]
    database: DatabaseArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
struct LimitArgs {
    /// The largest request body
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_BODY_BYTES")]
    #[arg(default_value_t = Limits::DEFAULT.body_bytes, value_parser = up_to(64 << 20))]
    max_body_bytes: usize,

    /// The most commands in one request
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_BATCH")]
    #[arg(default_value_t = Limits::DEFAULT.batch_commands, value_parser = up_to(10_000))]
    max_batch: usize,

    /// The most reads under way and, counted apart, the most writes; more get status 503
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_REQUESTS")]
    #[arg(default_value_t = Limits::DEFAULT.requests)]
    #[arg(value_parser = value_parser!(u32).range(1..=1_000_000))]
    max_requests: u32,

    /// The most open connections; more get status 503
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_CONNECTIONS")]
    #[arg(default_value_t = Limits::DEFAULT.connections)]
    #[arg(value_parser = value_parser!(u32).range(1..=1_000_000))]
    max_connections: u32,

    /// The longest that a request may take
    #[arg(long, value_name = "N", env = "SUBLEDGER_MAX_REQUEST_SECONDS")]
    #[arg(default_value_t = Limits::DEFAULT.request_time.as_secs())]
    #[arg(value_parser = value_parser!(u64).range(1..=3_600))]
    max_request_seconds: u64,

    /// The requests or commands a second of a key that is limited to an account; more get status
    /// 429. 0 for no limit
    #[arg(long, value_name = "N", env = "SUBLEDGER_LIMITED_KEY_RATE")]
    #[arg(default_value_t = Limits::DEFAULT.limited_key_rate)]
    #[arg(value_parser = value_parser!(u32).range(..=1_000_000))]
    limited_key_rate: u32,

    /// The same for every other key
    #[arg(long, value_name = "N", env = "SUBLEDGER_KEY_RATE")]
    #[arg(default_value_t = Limits::DEFAULT.key_rate)]
    #[arg(value_parser = value_parser!(u32).range(..=1_000_000))]
    key_rate: u32,
}

fn up_to(most: u64) -> RangedU64ValueParser<usize> {
    (1..=most).into()
}

pub(crate) async fn run(args: Args) -> anyhow::Result<ExitCode> {
    args.log.init();
    let delivery = args.delivery.settings()?;
    let checkpoint_key = args.checkpoint_key.as_deref().map(SigningKey::read).transpose()?;
    let stop = stop_token()?;
    allow_many_files();
    let listener = TcpListener::bind(&args.listen).await.with_context(|| {
        format!("cannot listen on {}; give --listen another HOST:PORT", args.listen)
    })?;
    let database = args.database.open_for_daemon().await?;
    let known = catalogs::load(&mut *database.ledger.store().acquire().await?).await?.catalogs;
    for advice in known.names().filter_map(|name| update_advice(&known, name)) {
        tracing::warn!("{advice}");
    }
    let limits = Limits {
        body_bytes: args.limits.max_body_bytes,
        batch_commands: args.limits.max_batch,
        requests: args.limits.max_requests,
        connections: args.limits.max_connections,
        request_time: Duration::from_secs(args.limits.max_request_seconds),
        limited_key_rate: args.limits.limited_key_rate,
        key_rate: args.limits.key_rate,
    };
    let settings = Settings {
        limits,
        runs_scheduler: !args.no_scheduler,
        delivery,
        checkpoint_key: checkpoint_key.map(Arc::new),
    };

    tracing::info!("listening on http://{}", listener.local_addr()?);
    subledger_server::serve(
        database.ledger.clone(),
        listener,
        settings,
        subledger_console::router,
        stop,
    )
    .await;
    Ok(ExitCode::SUCCESS)
}

/// The usual soft limit of 1,024 files is below the limit on connections.
fn allow_many_files() {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let Rlimit { maximum, .. } = getrlimit(Resource::Nofile);
    // If this is refused, connections past the limit wait, and the log says why.
    let _ = setrlimit(Resource::Nofile, Rlimit { current: maximum, maximum });
}
