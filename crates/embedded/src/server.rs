//! Starts and stops the postmaster. Callers hold the turn lock.

use std::fs;
use std::process::Command;
use std::thread;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};

use crate::address::{Address, PORT};
use crate::binaries::Binaries;
use crate::error::{Context, Error};
use crate::home::Home;
use crate::launch::launch;
use crate::stderr::notice;
use crate::{lock, log, root};

/// Given on the command line, where no configuration file can weaken them.
const FIXED_SETTINGS: [&str; 6] = [
    "fsync=on",
    "synchronous_commit=on",
    "full_page_writes=on",
    "listen_addresses=",
    "unix_socket_directories=.",
    "unix_socket_permissions=0700",
];

const PID_FILE: &str = "postmaster.pid";
const PID_LINE: usize = 0;
const STATUS_LINE: usize = 7;

/// Long enough to replay `max_wal_size` of log after a crash.
const MAX_WAIT: Duration = Duration::from_secs(600);
const MAX_SILENT_WAIT: Duration = Duration::from_secs(15);
const POLL_INTERVAL: Duration = Duration::from_millis(4);

#[derive(Debug)]
pub(crate) struct Server {
    pub(crate) home: Home,
    pub(crate) binaries: Binaries,
    pub(crate) address: Address,
}

impl Server {
    pub(crate) fn new(home: Home, binaries: Binaries) -> Self {
        Self { address: Address::of(home.cluster()), home, binaries }
    }

    /// A server that is found starting is waited for. One that is stopping, or whose postmaster
    /// was killed, is replaced once its last process has gone.
    pub(crate) fn ensure_running(&self) -> Result<(), Error> {
        self.address.publish()?;
        log::rotate(&self.home.log())?;
        let mut launched = false;
        self.wait("is not ready yet", || {
            if self.has_processes()? {
                // Asking a server that is still starting would fill its log with refusals.
                let status = self.pid_file_line(STATUS_LINE);
                return Ok(status.as_deref() == Some("ready") && self.address.is_ready());
            }
            if launched {
                self.address.withdraw();
                return Err(log::failure("did not start", &self.home.log()));
            }
            launched = true;
            self.launch().map(|()| false)
        })
    }

    pub(crate) fn stop(&self) -> Result<(), Error> {
        self.address.publish()?;
        // A socket that answers shows that the id is still the postmaster's.
        // The connection is closed at once, because a shutdown would wait for it.
        let answers = self.address.connect().is_ok();
        if let Some(pid) = self.pid().filter(|_| answers) {
            if self.launch_record().is_some_and(|(_, namespace)| namespace != pid_namespace()) {
                // It was started in another container, and here its id means another process.
                return Ok(());
            }
            // A fast shutdown: rolls back what is open, writes a checkpoint and exits.
            kill_process(pid, Signal::INT).to("stop the server of", self.home.dir())?;
            self.wait("has not stopped yet", || Ok(!self.has_processes()?))?;
        }
        self.address.withdraw();
        Ok(())
    }

    pub(crate) fn pid(&self) -> Option<Pid> {
        parse_pid(&self.pid_file_line(PID_LINE)?)
    }

    fn launch(&self) -> Result<(), Error> {
        self.clear_stale_files();
        let mut postgres = Command::new(self.binaries.dir.join("postgres"));
        postgres.args(FIXED_SETTINGS.iter().flat_map(|setting| ["-c", setting]));
        postgres.args(["-p", &PORT.to_string()]);
        // Lets `ps` show whose server this is.
        postgres.arg(format!("--cluster_name={}", self.home.dir().display()));
        let mut child = launch(postgres, &self.home, &self.home.cluster(), root::SERVER_ID)?;

        let record = format!("{} {}", child.id(), pid_namespace());
        // Reaps the postmaster if it ends before this process does.
        thread::spawn(move || child.wait());
        let path = self.home.launch_record();
        fs::write(&path, record).to("write", &path)
    }

    /// PostgreSQL refuses to start while the id in these files belongs to a zombie or has been
    /// reused. The server lock proves that our last server is gone. It says nothing of one that
    /// was started by hand, so that one's files are left for PostgreSQL to judge.
    fn clear_stale_files(&self) {
        if self.launch_record().is_some_and(|(launched, _)| self.pid() == Some(launched)) {
            for name in [&format!(".s.PGSQL.{PORT}.lock"), PID_FILE] {
                let _ = fs::remove_file(self.home.cluster().join(name));
            }
        }
    }

    fn has_processes(&self) -> Result<bool, Error> {
        lock::is_held(&self.home.server_lock())
    }

    fn launch_record(&self) -> Option<(Pid, String)> {
        let record = fs::read_to_string(self.home.launch_record()).ok()?;
        let (pid, namespace) = record.split_once(' ')?;
        Some((parse_pid(pid)?, namespace.to_owned()))
    }

    fn pid_file_line(&self, index: usize) -> Option<String> {
        let bytes = fs::read(self.home.cluster().join(PID_FILE)).ok()?;
        Some(String::from_utf8_lossy(&bytes).lines().nth(index)?.trim().to_owned())
    }

    fn wait(
        &self,
        complaint: &'static str,
        mut is_done: impl FnMut() -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let (began, log) = (Instant::now(), self.home.log());
        let mut complained = false;
        while !is_done()? {
            if began.elapsed() > MAX_WAIT {
                return Err(log::failure(complaint, &log));
            }
            if !complained && began.elapsed() > MAX_SILENT_WAIT {
                complained = true;
                notice(format_args!("the embedded PostgreSQL {complaint}; see {}", log.display()));
            }
            thread::sleep(POLL_INTERVAL.max(began.elapsed() / 50).min(Duration::from_secs(1)));
        }
        Ok(())
    }
}

fn parse_pid(text: &str) -> Option<Pid> {
    text.parse().ok().filter(|&pid: &i32| pid > 1).and_then(Pid::from_raw)
}

fn pid_namespace() -> String {
    fs::read_link("/proc/self/ns/pid").unwrap_or_default().display().to_string()
}
