//! Starts a PostgreSQL program, cut loose from the process that starts it.

use std::fs::{self, File};
use std::os::fd::{AsRawFd, BorrowedFd, RawFd};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};

use rustix::io::{FdFlags, fcntl_setfd};

use crate::error::{Context, Error};
use crate::home::{self, Home};
use crate::{lock, log, root};

/// Variables such as `PGOPTIONS` are meant for the user's own servers, so only these pass.
const INHERITED_VARIABLES: [&str; 3] = ["PATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"];

/// Runs `command` on `cluster`, as the user `id_for_root` if this process is root.
pub(crate) fn launch(
    mut command: Command,
    home: &Home,
    cluster: &Path,
    id_for_root: u32,
) -> Result<Child, Error> {
    // As its standard input, the lock passes to every process that the program forks.
    command.stdin(lock::for_children(&home.server_lock())?);
    command.stdout(log::open(&home.log())?).stderr(log::open(&home.log())?);

    home::make_private(cluster)?;
    root::hand_over(cluster, id_for_root)?;
    if root::is_root() {
        command.uid(id_for_root).gid(id_for_root);
    }

    let opened = File::open(cluster).to("open", cluster)?;
    command.arg("-D").arg(path_for_child(cluster, &opened)).current_dir("/");
    command.env_clear().env("LC_ALL", "C").env("TZ", "UTC");
    command
        .envs(INHERITED_VARIABLES.iter().filter_map(|&name| Some((name, std::env::var_os(name)?))));
    detach(&mut command, opened.as_raw_fd());
    command.spawn().to("run", command.get_program().as_ref())
}

/// On Linux the directory is named by an inherited descriptor. That needs no permission on its
/// parents, and hides a length or a character that PostgreSQL would refuse in the real path.
fn path_for_child(cluster: &Path, opened: &File) -> PathBuf {
    if cfg!(target_os = "linux") {
        format!("/proc/self/fd/{}", opened.as_raw_fd()).into()
    } else {
        cluster.into()
    }
}

/// Gives the child a session of its own, out of reach of Ctrl-C, and no descriptor but `kept`.
/// A pipe that this process inherited would otherwise stay open for as long as the server runs.
#[expect(unsafe_code, reason = "std has no safe way to do either")]
fn detach(command: &mut Command, kept: RawFd) {
    let listing = if cfg!(target_os = "linux") { "/proc/self/fd" } else { "/dev/fd" };
    let open: Vec<RawFd> = fs::read_dir(listing)
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok())
        .filter(|&fd| fd > 2)
        .collect();
    // SAFETY: between fork and exec the closure only makes system calls and allocates nothing.
    // The child has one thread, so a descriptor closed since the listing merely gives EBADF.
    unsafe {
        command.pre_exec(move || {
            rustix::process::setsid()?;
            for &fd in &open {
                let _ = fcntl_setfd(BorrowedFd::borrow_raw(fd), FdFlags::CLOEXEC);
            }
            Ok(fcntl_setfd(BorrowedFd::borrow_raw(kept), FdFlags::empty())?)
        });
    }
}
