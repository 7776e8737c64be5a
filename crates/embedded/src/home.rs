//! The private directory inside the data directory, and what is kept where in it.

use std::fs::{self, DirBuilder, Permissions};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use rustix::process::geteuid;

use crate::error::{Context, Error, Problem};

/// The server trusts whoever reaches its socket, so this mode is the access control.
pub(crate) const OWNER_ONLY: u32 = 0o700;

#[derive(Debug)]
pub(crate) struct Home(PathBuf);

impl Home {
    /// Where it would be, whether or not it exists.
    pub(crate) fn within(data_dir: &Path) -> Self {
        Self(data_dir.join("postgres"))
    }

    pub(crate) fn open(data_dir: &Path) -> Result<Self, Error> {
        let Self(dir) = Self::within(data_dir);
        DirBuilder::new().recursive(true).mode(OWNER_ONLY).create(&dir).to("create", &dir)?;
        let dir = dir.canonicalize().to("open", &dir)?;
        let found = fs::metadata(&dir).to("open", &dir)?;
        if found.uid() != geteuid().as_raw() {
            return Err(Problem::NotOwner { path: dir, owner: found.uid() }.into());
        }
        // A copy or an unpacked backup may have lost the mode.
        make_private(&dir)?;
        Ok(Self(dir))
    }

    pub(crate) fn dir(&self) -> &Path {
        &self.0
    }

    /// PostgreSQL's own data directory. It exists only once it is whole.
    pub(crate) fn cluster(&self) -> PathBuf {
        self.0.join("cluster")
    }

    pub(crate) fn unfinished_cluster(&self) -> PathBuf {
        self.0.join("cluster.new")
    }

    pub(crate) fn log(&self) -> PathBuf {
        self.0.join("server.log")
    }

    /// Held by the one process that is joining, leaving, starting or stopping.
    pub(crate) fn turn_lock(&self) -> PathBuf {
        self.0.join("turn.lock")
    }

    /// Shared by everyone who uses the server.
    pub(crate) fn users_lock(&self) -> PathBuf {
        self.0.join("users.lock")
    }

    /// Held by PostgreSQL's own processes, until the last of them is gone.
    pub(crate) fn server_lock(&self) -> PathBuf {
        self.0.join("server.lock")
    }

    /// Which process was started last.
    pub(crate) fn launch_record(&self) -> PathBuf {
        self.0.join("launched")
    }
}

pub(crate) fn make_private(dir: &Path) -> Result<(), Error> {
    fs::set_permissions(dir, Permissions::from_mode(OWNER_ONLY)).to("restrict access to", dir)
}
