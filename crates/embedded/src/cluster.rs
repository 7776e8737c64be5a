//! Creates PostgreSQL's data directory, and tells which version made it.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;
use std::process::Command;

use crate::address::ROLE;
use crate::binaries::Binaries;
use crate::error::{Context, Error, Problem};
use crate::home::Home;
use crate::launch::launch;
use crate::lock::Lock;
use crate::version::leading_number;
use crate::{log, root};

/// The major version of the existing cluster, if there is one.
pub(crate) fn major(home: &Home) -> Result<Option<u32>, Error> {
    let cluster = home.cluster();
    if !cluster.try_exists().to("open", &cluster)? {
        return Ok(None);
    }
    let version = fs::read_to_string(cluster.join("PG_VERSION")).unwrap_or_default();
    Ok(Some(leading_number(&version).ok_or(Problem::Damaged { cluster })?))
}

/// Builds the cluster under another name first, so that a crash leaves all of it or none.
pub(crate) fn create(home: &Home, binaries: &Binaries) -> Result<(), Error> {
    let unfinished = home.unfinished_cluster();
    if unfinished.exists() {
        // The `initdb` of a killed process may still be at work.
        let _idle = Lock::exclusive(&home.server_lock())?;
        fs::remove_dir_all(&unfinished).to("remove", &unfinished)?;
    }
    fs::create_dir(&unfinished).to("create", &unfinished)?;

    let program = binaries.dir.join("initdb");
    let mut initdb = Command::new(&program);
    initdb.args(["--username", ROLE, "--auth-local=trust", "--auth-host=reject"]);
    initdb.args(["--encoding=UTF8", "--locale=C", "--data-checksums", "--no-instructions"]);
    let status = launch(initdb, home, &unfinished, root::NOBODY_ID)?.wait().to("run", &program)?;
    if !status.success() {
        return Err(log::failure("could not be created", &home.log()));
    }

    let settings = unfinished.join("postgresql.conf");
    append_durably(&settings, include_str!("tuning.conf")).to("write", &settings)?;
    fs::rename(&unfinished, home.cluster()).to("rename", &unfinished)?;
    sync_dir(home.dir()).to("sync", home.dir())?;
    for parent in home.dir().ancestors().skip(1) {
        // A parent may be new too. One that refuses was not made here.
        let _ = sync_dir(parent);
    }
    Ok(())
}

fn sync_dir(dir: &Path) -> io::Result<()> {
    File::open(dir)?.sync_all()
}

fn append_durably(path: &Path, text: &str) -> io::Result<()> {
    let mut file = File::options().append(true).open(path)?;
    file.write_all(text.as_bytes())?;
    file.sync_all()
}
