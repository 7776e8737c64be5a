//! What the commands that run until they are stopped have in common: logs and signals.

use std::io::{self, Write};
use std::process;

use subledger_domain::is_direction_control;
use tokio::signal::unix::{Signal, SignalKind, signal};
use tokio_util::sync::CancellationToken;
use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::{Layer, SubscriberExt};
use tracing_subscriber::util::SubscriberInitExt;

#[derive(clap::Args)]
#[command(next_help_heading = "Logs")]
pub(crate) struct LogArgs {
    /// What to log to standard error: a level, or a list such as "warn,subledger_scheduler=debug"
    #[arg(long, value_name = "FILTER", env = "SUBLEDGER_LOG", default_value = "info")]
    log: Targets,

    /// How to write each log line
    #[arg(long, value_name = "FORMAT", env = "SUBLEDGER_LOG_FORMAT", default_value = "text")]
    log_format: LogFormat,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum LogFormat {
    Text,
    Json,
}

impl LogArgs {
    pub(crate) fn init(&self) {
        let filter = (self.log.clone())
            // It quotes lines of the password file that it cannot read.
            .with_target("sqlx_postgres::options", LevelFilter::OFF)
            // It reports each lost connection again, with a line number of PostgreSQL's source.
            .with_target("sqlx_core::pool::connection", LevelFilter::OFF)
            // PostgreSQL logs its own warnings, and gives a harmless one when a stop cuts into a COMMIT.
            .with_target("sqlx::postgres::notice", LevelFilter::OFF);
        let lines = tracing_subscriber::fmt::layer().with_writer(|| Log);
        let lines = lines.log_internal_errors(false);
        let lines = match self.log_format {
            LogFormat::Text => lines.boxed(),
            LogFormat::Json => lines.json().flatten_event(true).boxed(),
        };
        tracing_subscriber::registry().with(lines).with(filter).init();
    }
}

/// Standard error, with the marks that would reorder a line escaped as JSON escapes them.
struct Log;

impl Write for Log {
    /// Is given a whole line at a time.
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        let mut safe = String::with_capacity(line.len());
        for c in String::from_utf8_lossy(line).chars() {
            match is_direction_control(c) {
                true => safe += &format!("\\u{:04x}", u32::from(c)),
                false => safe.push(c),
            }
        }
        io::stderr().write_all(safe.as_bytes()).map(|()| line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stderr().flush()
    }
}

/// A token that SIGTERM or Ctrl-C cancels. A second signal ends the process at once.
pub(crate) fn stop_token() -> io::Result<CancellationToken> {
    let mut signals = Signals::listen()?;
    let token = CancellationToken::new();
    let stop = token.clone();
    tokio::spawn(async move {
        signals.next().await;
        tracing::info!("stopping");
        stop.cancel();
        process::exit(signals.next().await)
    });
    Ok(token)
}

/// The signals that ask a process to stop.
pub(crate) struct Signals {
    interrupt: Signal,
    terminate: Signal,
}

impl Signals {
    pub(crate) fn listen() -> io::Result<Self> {
        let interrupt = signal(SignalKind::interrupt())?;
        Ok(Self { interrupt, terminate: signal(SignalKind::terminate())? })
    }

    /// Waits for one, and gives the exit status by which a shell reports it.
    pub(crate) async fn next(&mut self) -> i32 {
        let kind = tokio::select! {
            _ = self.interrupt.recv() => SignalKind::interrupt(),
            _ = self.terminate.recv() => SignalKind::terminate(),
        };
        128 + kind.as_raw_value()
    }
}
