//! A private, real PostgreSQL in a data directory.
//!
//! The first process to open a directory starts the server, later ones share it, and the last to
//! leave stops it. Who is alive is known from file locks, which the kernel releases however a
//! process ends, so nothing needs cleaning up after a crash.
//!
//! ```no_run
//! use subledger_embedded::{Embedded, Options};
//!
//! let database = Embedded::start("subledger-data".as_ref(), &Options::default())?;
//! println!("psql '{}'", database.url());
//! # Ok::<(), subledger_embedded::Error>(())
//! ```
//!
//! This crate is internal to subledger and may change in any release. Use `subledger-ledger`.

mod address;
mod binaries;
mod cluster;
mod error;
mod home;
mod launch;
mod lock;
mod log;
mod options;
mod root;
mod server;
mod stderr;
#[cfg(test)]
mod tests;
mod version;

use std::path::Path;

pub use error::Error;
use home::Home;
use lock::Lock;
pub use options::Options;
use server::Server;
use stderr::notice;

/// One share in a running server. Dropping the last share, in any process, stops the server.
#[derive(Debug)]
pub struct Embedded {
    server: Server,
    share: Option<Lock>,
}

impl Embedded {
    /// Whether `data_dir` is certain to hold no database. Creates nothing.
    pub fn is_absent(data_dir: &Path) -> bool {
        matches!(Home::within(data_dir).cluster().try_exists(), Ok(false))
    }

    /// Opens the database in `data_dir`, creating and starting it as needed, and blocks until it
    /// accepts connections.
    pub fn start(data_dir: &Path, options: &Options) -> Result<Self, Error> {
        let home = Home::open(data_dir)?;
        let _turn = Lock::exclusive(&home.turn_lock())?;
        let major = cluster::major(&home)?;
        let binaries = binaries::choose(options, major, &home.cluster())?;
        if major.is_none() {
            cluster::create(&home, &binaries)?;
        }
        let server = Server::new(home, binaries);
        let share = Lock::shared(&server.home.users_lock())?;
        server.ensure_running()?;
        Ok(Self { server, share: Some(share) })
    }

    /// A URL for sqlx or psql, whose role is a superuser. It stays valid across restarts.
    pub fn url(&self) -> &str {
        self.server.address.url()
    }

    /// The directory of the PostgreSQL programs in use.
    pub fn bin_dir(&self) -> &Path {
        &self.server.binaries.dir
    }

    /// Starts the server again if it died, and blocks until it accepts connections.
    /// Costs one connection when all is well.
    pub fn ensure_running(&self) -> Result<(), Error> {
        let _turn = Lock::exclusive(&self.server.home.turn_lock())?;
        self.server.ensure_running()
    }

    fn leave(&mut self) -> Result<(), Error> {
        let home = &self.server.home;
        if !home.dir().exists() {
            // PostgreSQL notices that its directory is gone, and stops by itself.
            return Ok(());
        }
        let _turn = Lock::exclusive(&home.turn_lock())?;
        self.share = None;
        if lock::is_held(&home.users_lock())? { Ok(()) } else { self.server.stop() }
    }
}

impl Drop for Embedded {
    fn drop(&mut self) {
        if let Err(error) = self.leave() {
            notice(format_args!("{error}"));
        }
    }
}
