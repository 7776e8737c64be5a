//! Which ledger a command works on.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, bail, ensure};
use clap::builder::FalseyValueParser;
use subledger_domain::Name;
use subledger_embedded::Embedded;
use subledger_ledger::Ledger;
use subledger_queries::{accounts, near};
use subledger_store::{Options, Store};

use crate::embedded::Share;
use crate::output;

#[derive(clap::Args)]
#[command(next_help_heading = "Database")]
pub(crate) struct DatabaseArgs {
    /// Keep the ledger in a private PostgreSQL in this directory
    /// [default without DATABASE_URL: ~/.local/share/subledger]
    #[arg(long, value_name = "DIR", conflicts_with = "database_url")]
    data_dir: Option<PathBuf>,

    // Clap is not told of the variable: it would show the password, and conflict with --data-dir.
    /// Keep the ledger in this PostgreSQL, version 15 or later [env: DATABASE_URL]
    #[arg(long, value_name = "URL")]
    database_url: Option<String>,

    /// The ledger's schema in the database [default: where it is, or "subledger" for a new one]
    #[arg(long, value_name = "NAME", env = "SUBLEDGER_SCHEMA")]
    schema: Option<String>,

    /// The URL leads to a transaction-mode pooler; most are recognised without this
    #[arg(long, env = "SUBLEDGER_POOLER", value_parser = FalseyValueParser::new())]
    pooler: bool,

    /// The directory of the private PostgreSQL's programs, or "download" for a pinned build
    #[arg(long, value_name = "DIR", env = "SUBLEDGER_PG_BIN")]
    pg_bin: Option<PathBuf>,
}

/// An open ledger. Keep it until the work is done: dropping it may stop the embedded server.
pub(crate) struct Database {
    pub(crate) ledger: Ledger,
    embedded: Option<Share>,
}

impl Database {
    fn for_one_command(self) -> anyhow::Result<Self> {
        for warning in self.ledger.store().warnings() {
            output::note(format_args!("warning: {warning}"));
        }
        if let Some(share) = &self.embedded {
            share.leave_on_signal()?;
        }
        Ok(self)
    }
}

/// What to do where there is no ledger.
#[derive(PartialEq)]
enum Absence {
    Create,
    Refuse,
}

enum Location {
    Directory(PathBuf),
    Server { url: String, setting: &'static str },
}

impl DatabaseArgs {
    /// A private PostgreSQL in `dir`, whatever the environment says.
    pub(crate) fn in_directory(dir: PathBuf, pg_bin: Option<PathBuf>) -> Self {
        Self { data_dir: Some(dir), database_url: None, schema: None, pooler: false, pg_bin }
    }

    /// For a command that runs to its end. Creates the ledger if there is none.
    pub(crate) async fn open(&self) -> anyhow::Result<Database> {
        self.connect(Absence::Create).await?.for_one_command()
    }

    /// For a command that needs a ledger, where a mistyped place must not pass as an empty one.
    pub(crate) async fn open_existing(&self) -> anyhow::Result<Database> {
        self.connect(Absence::Refuse).await?.for_one_command()
    }

    /// As `open_existing`, for a command about one account. If there is none but another is spelt
    /// nearly alike, the error names that one.
    pub(crate) async fn open_for(&self, account: &Name) -> anyhow::Result<Database> {
        let database = self.open_existing().await?;
        let search = async {
            let mut connection = database.ledger.store().acquire().await?;
            match accounts::exists(&mut connection, account).await? {
                true => Ok(None),
                false => near::account(&mut connection, account).await,
            }
        };
        // The command may need no more than the log, so a failed search does not stop it.
        if let Ok(Some(near)) = search.await {
            bail!("there is no account {account}; {}", near.offered_for(account));
        }
        Ok(database)
    }

    /// As `open_for`, for a list that must not be empty because of a misspelt name.
    pub(crate) async fn open_with(&self, account: &Name) -> anyhow::Result<Database> {
        let database = self.open_for(account).await?;
        let exists =
            accounts::exists(&mut *database.ledger.store().acquire().await?, account).await?;
        ensure!(exists, "there is no account {account}");
        Ok(database)
    }

    /// For a command that may create a ledger on a server, but has no use for a new private one.
    pub(crate) async fn open_on_server(&self) -> anyhow::Result<Database> {
        match self.location()? {
            Location::Server { .. } => self.open().await,
            Location::Directory(_) => self.open_existing().await,
        }
    }

    /// For a command that handles signals itself. An embedded server that dies is started again.
    pub(crate) async fn open_for_daemon(&self) -> anyhow::Result<Database> {
        let database = self.connect(Absence::Create).await?;
        database.ledger.store().warnings().iter().for_each(|warning| tracing::warn!("{warning}"));
        if let Some(share) = &database.embedded {
            share.keep_running();
        }
        Ok(database)
    }

    async fn connect(&self, absence: Absence) -> anyhow::Result<Database> {
        let must_exist = absence == Absence::Refuse;
        let (url, place, embedded) = match self.location()? {
            Location::Server { url, setting } => (url, format!("at {setting}"), None),
            Location::Directory(dir) => {
                let place = format!("in {}", dir.display());
                ensure!(
                    !(must_exist && Embedded::is_absent(&dir)),
                    "there is no ledger {place}; name one with --data-dir or DATABASE_URL"
                );
                let (share, url) = Share::take(dir, self.pg_bin.clone()).await?;
                (url, place, Some(share))
            }
        };
        let options = Options {
            schema: self.schema.clone().filter(|name| !name.is_empty()),
            is_behind_pooler: self.pooler,
            must_exist,
            ignores_environment: embedded.is_some(),
        };
        let store = Store::open(&url, &options).await;
        let store = store.with_context(|| format!("cannot open the ledger {place}"))?;
        Ok(Database { ledger: Ledger::on(store), embedded })
    }

    fn location(&self) -> anyhow::Result<Location> {
        if let Some(dir) = &self.data_dir {
            return Ok(Location::Directory(dir.clone()));
        }
        let (url, setting) = match (&self.database_url, variable("DATABASE_URL")) {
            (Some(url), _) => (url.clone(), "--database-url"),
            (None, Some(url)) => (url.to_string_lossy().into_owned(), "DATABASE_URL"),
            (None, None) => return default_dir().map(Location::Directory),
        };
        ensure!(
            url.starts_with("postgres://") || url.starts_with("postgresql://"),
            "{setting} must look like postgres://USER:PASSWORD@HOST/DATABASE"
        );
        Ok(Location::Server { url, setting })
    }
}

fn default_dir() -> anyhow::Result<PathBuf> {
    let data_home = variable("XDG_DATA_HOME").map(PathBuf::from).filter(|dir| dir.is_absolute());
    let data_home = data_home.or_else(|| Some(env::home_dir()?.join(".local/share")));
    Ok(data_home.context("there is no home directory; pass --data-dir")?.join("subledger"))
}

fn variable(name: &str) -> Option<std::ffi::OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}
