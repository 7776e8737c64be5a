//! Chooses among a URL's hosts, and moves to another when that one fails.

use std::str::FromStr;
use std::time::Duration;

use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, PgConnection, Row};
use tokio::time::{sleep, timeout};

use crate::Error;
use crate::url::Target;

const CHECK_INTERVAL: Duration = Duration::from_secs(1);
const CHECK_TIMEOUT: Duration = Duration::from_secs(5);

/// libpq's `target_session_attrs`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Wanted {
    Any,
    ReadWrite,
    ReadOnly,
    Primary,
    Standby,
    PreferStandby,
}

impl FromStr for Wanted {
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        Ok(match word {
            "any" => Self::Any,
            "read-write" => Self::ReadWrite,
            "read-only" => Self::ReadOnly,
            "primary" => Self::Primary,
            "standby" => Self::Standby,
            "prefer-standby" => Self::PreferStandby,
            _ => {
                return Err("`target_session_attrs` must be any, read-write, read-only, primary, \
                    standby or prefer-standby"
                    .into());
            }
        })
    }
}

impl Wanted {
    async fn check(self, connection: &mut PgConnection) -> Result<(), Error> {
        let sql = "SELECT pg_is_in_recovery(), current_setting('transaction_read_only') = 'on'";
        let row = sqlx::raw_sql(sql).fetch_one(connection).await?;
        let (is_standby, is_read_only): (bool, bool) = (row.try_get(0)?, row.try_get(1)?);
        Err(Error::WrongServer(match self {
            Self::ReadWrite if is_read_only => "read-only",
            Self::ReadOnly if !is_read_only => "not read-only",
            Self::Primary if is_standby => "a standby",
            Self::Standby if !is_standby => "not a standby",
            _ => return Ok(()),
        }))
    }
}

/// A connection to the host that was chosen.
pub(crate) struct Probe {
    /// Its place among the target's hosts.
    pub host: usize,
    pub connection: PgConnection,
    pub is_behind_pooler: bool,
}

impl Target {
    /// The first host that answers and is of the wanted kind.
    pub(crate) async fn choose(&self) -> Result<Probe, Error> {
        if self.wanted == Wanted::PreferStandby
            && let Ok(probe) = self.first(Wanted::Standby).await
        {
            return Ok(probe);
        }
        self.first(self.wanted).await
    }

    async fn first(&self, wanted: Wanted) -> Result<Probe, Error> {
        let mut failures = Vec::new();
        for (place, host) in self.hosts.iter().enumerate() {
            let attempt = timeout(self.connect_timeout, self.probe(place, wanted)).await;
            let silence = Error::NoAnswer { seconds: self.connect_timeout.as_secs() };
            match attempt.unwrap_or(Err(silence)) {
                Ok(probe) => return Ok(probe),
                Err(error) if self.hosts.len() == 1 => return Err(error),
                Err(error) => failures.push((address(host), error)),
            }
        }
        Err(Error::NoHost(failures))
    }

    async fn probe(&self, host: usize, wanted: Wanted) -> Result<Probe, Error> {
        let options = &self.hosts[host];
        let (mut connection, is_behind_pooler) = match self.is_behind_pooler {
            true => (options.connect().await?, true),
            false => detect_pooler(options).await?,
        };
        if wanted != Wanted::Any {
            wanted.check(&mut connection).await?;
        }
        Ok(Probe { host, connection, is_behind_pooler })
    }

    /// Watches the chosen host for ever, and calls `move_to` with each that takes its place.
    pub(crate) async fn follow(self, mut current: Probe, move_to: impl Fn(&PgConnectOptions)) {
        loop {
            sleep(CHECK_INTERVAL).await;
            let check = timeout(CHECK_TIMEOUT, self.wanted.check(&mut current.connection));
            if matches!(check.await, Ok(Ok(()))) {
                continue;
            }
            // A pooler where there was none would drop the search path, so it is not followed.
            let is_usable = |next: &Probe| next.is_behind_pooler == current.is_behind_pooler;
            let Some(next) = self.choose().await.ok().filter(is_usable) else { continue };
            if next.host != current.host {
                let host = &self.hosts[next.host];
                tracing::warn!(host = address(host), "moved to another host of the database");
                move_to(host);
            }
            current = next;
        }
    }
}

/// A pooler gives itself away by refusing or dropping the settings of a session.
async fn detect_pooler(options: &PgConnectOptions) -> Result<(PgConnection, bool), Error> {
    // Each pooler refuses with a code of its own. These have other causes: the role or its
    // password, the database, a lack of resources, and a start or shutdown.
    const UNRELATED: [&str; 4] = ["28", "3D", "53", "57"];
    let is_refusal = |code: &str| !UNRELATED.iter().any(|class| code.starts_with(class));
    match options.clone().options([("subledger.is_direct", "on")]).connect().await {
        Err(sqlx::Error::Database(error)) if error.code().is_none_or(|code| is_refusal(&code)) => {
            Ok((options.connect().await?, true))
        }
        connected => {
            let mut connection = connected?;
            let sql = "SELECT current_setting('subledger.is_direct', true) IS DISTINCT FROM 'on'";
            let is_dropped = sqlx::raw_sql(sql).fetch_one(&mut connection).await?.try_get(0)?;
            Ok((connection, is_dropped))
        }
    }
}

fn address(host: &PgConnectOptions) -> String {
    let name = host.get_socket().map_or(host.get_host().into(), |dir| dir.to_string_lossy());
    format!("{name}:{}", host.get_port())
}
