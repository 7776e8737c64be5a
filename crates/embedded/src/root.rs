//! Running on behalf of root, which PostgreSQL refuses to be.

use std::fs;
use std::io;
use std::os::unix::fs::{MetadataExt, lchown};
use std::path::Path;

use crate::error::{Error, Problem};

/// The user and group of the server. Linux distributions give this id to no account, so no other
/// service can signal or trace the server, as it could under `nobody`.
pub(crate) const SERVER_ID: u32 = 65_529;

/// The user and group of `initdb`, which insists on an account with a name.
pub(crate) const NOBODY_ID: u32 = 65_534;

pub(crate) fn is_root() -> bool {
    rustix::process::geteuid().is_root()
}

/// Whether the user that the server runs as can enter `dir` by its path.
pub(crate) fn server_can_enter(dir: &Path) -> bool {
    let open_to_all = |dir: &Path| fs::metadata(dir).is_ok_and(|found| found.mode() & 0o001 != 0);
    !is_root() || dir.canonicalize().is_ok_and(|dir| dir.ancestors().all(open_to_all))
}

/// As root, makes `id` the owner of `dir` and everything in it, unless it owns `dir` already.
pub(crate) fn hand_over(dir: &Path, id: u32) -> Result<(), Error> {
    if !is_root() || fs::metadata(dir).is_ok_and(|found| found.uid() == id) {
        return Ok(());
    }
    let reason = if cfg!(target_os = "linux") {
        match chown_tree(dir, id) {
            Ok(()) => return Ok(()),
            Err(cause) => format!("{} cannot be given to user {id} ({cause})", dir.display()),
        }
    } else {
        "only on Linux can subledger run it as another user".to_owned()
    };
    Err(Problem::Root { reason }.into())
}

/// Does `dir` itself last, so that an interrupted run is taken up again.
pub(crate) fn chown_tree(dir: &Path, id: u32) -> io::Result<()> {
    for entry in fs::read_dir(dir)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            chown_tree(&entry.path(), id)?;
        } else {
            lchown(entry.path(), Some(id), Some(id))?;
        }
    }
    lchown(dir, Some(id), Some(id))
}
