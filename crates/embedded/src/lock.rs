//! File locks. Unlike a process id, a lock is not fooled by a reboot, a reused id or a zombie.

use std::fs::{File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::Path;

use crate::error::{Context, Error};

#[derive(Debug)]
pub(crate) struct Lock(File);

impl Lock {
    pub(crate) fn exclusive(path: &Path) -> Result<Self, Error> {
        acquire(path, File::lock).map(Self)
    }

    pub(crate) fn shared(path: &Path) -> Result<Self, Error> {
        acquire(path, File::lock_shared).map(Self)
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // Closing is not enough: a child that another thread is forking has a copy of the file.
        let _ = self.0.unlock();
    }
}

/// Locks `path` until every process that inherits the returned file has closed it.
pub(crate) fn for_children(path: &Path) -> Result<File, Error> {
    acquire(path, File::lock)
}

pub(crate) fn is_held(path: &Path) -> Result<bool, Error> {
    let probe = Lock(open(path)?);
    match probe.0.try_lock() {
        Ok(()) => Ok(false),
        Err(TryLockError::WouldBlock) => Ok(true),
        Err(TryLockError::Error(cause)) => Err(cause).to("lock", path),
    }
}

fn acquire(path: &Path, lock: fn(&File) -> io::Result<()>) -> Result<File, Error> {
    let file = open(path)?;
    loop {
        match lock(&file) {
            Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
            result => return result.map(|()| file).to("lock", path),
        }
    }
}

fn open(path: &Path) -> Result<File, Error> {
    File::options().read(true).append(true).create(true).open(path).to("open", path)
}
