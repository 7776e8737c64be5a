//! What the hidden lines of `subledger-ledger`'s examples call.

use std::error::Error;
use std::pin::{Pin, pin};
use std::{env, process};

use sqlx::{AssertSqlSafe, Connection, PgConnection};
use subledger_domain::Input;
use subledger_embedded::{Embedded, Options};
use subledger_ledger::command::{OpenAccount, Subscribe, Term, TopUp};
use subledger_ledger::{AccountId, Command, Decimal, Ledger};

/// Compiles the code of the manual's page.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/library.md")]
struct Manual;

pub const CLOUD: &str = include_str!("../../../../examples/catalogs/cloud.toml");
/// Where the end-to-end tests keep their PostgreSQL, so that it is created only once.
const DATA_DIR: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../target/tmp/ledgers");

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

/// Runs an example on an empty database.
pub fn with_database(example: impl AsyncFnOnce(&str) -> Fallible) {
    let database = Database::create();
    block_on(pin!(example(&database.url)));
}

/// Runs an example on the account `acme`, which has paid in 1,000 and bought a month of `vm.small`,
/// called `web`, for 90.
pub fn with_customer(example: impl AsyncFnOnce(Ledger, AccountId) -> Fallible) {
    with_database(async |url| {
        let (ledger, acme) = open_customer(url).await?;
        example(ledger, acme).await
    });
}

#[track_caller]
pub fn assert_well_formed(command: &Command) {
    if let Err(refusal) = Input::parse(&command.to_json()) {
        panic!("{}: {refusal}", command.to_json());
    }
}

async fn open_customer(url: &str) -> Fallible<(Ledger, AccountId)> {
    let (ledger, acme) = (Ledger::connect(url).await?, "acme".parse()?);
    ledger.publish_catalog("shop", CLOUD).await??;
    for command in [
        OpenAccount::new(&acme, "cloud").build(),
        TopUp::new(&acme, Decimal::from(1_000)).build(),
        Subscribe::new(&acme, &"web".parse()?, "vm.small", Term::Months(1)).build(),
    ] {
        ledger.send("shop", &command).await??;
    }
    Ok((ledger, acme))
}

/// Each example is a process of its own, and has a database named after it.
struct Database {
    server: Embedded,
    name: String,
    url: String,
}

impl Database {
    fn create() -> Self {
        let options = Options { bin_dir: env::var_os("SUBLEDGER_PG_BIN").map(Into::into) };
        let server = Embedded::start(DATA_DIR.as_ref(), &options).expect("PostgreSQL starts");
        let name = format!("example_{}", process::id());
        let url = server.url().replace("/postgres?", &format!("/{name}?"));
        let database = Self { server, name, url };
        // A run that was killed may have left one of this name.
        database.remove();
        database.execute(&format!("CREATE DATABASE {}", database.name));
        database
    }

    fn remove(&self) {
        self.execute(&format!("DROP DATABASE IF EXISTS {} WITH (FORCE)", self.name));
    }

    fn execute(&self, statement: &str) {
        block_on(pin!(async {
            let mut connection = PgConnection::connect(self.server.url()).await?;
            sqlx::raw_sql(AssertSqlSafe(statement)).execute(&mut connection).await?;
            Ok(connection.close().await?)
        }));
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        self.remove();
    }
}

/// Not generic, so that the runtime is compiled once for all examples.
fn block_on(work: Pin<&mut dyn Future<Output = Fallible>>) {
    let runtime = tokio::runtime::Runtime::new().expect("a runtime starts");
    runtime.block_on(work).unwrap_or_else(|error| panic!("{error}"));
}
