//! How clients reach the server: a Unix socket inside the cluster's directory.

use std::fs::{self, DirBuilder};
use std::io::{self, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, symlink};
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::time::Duration;

use ring::digest::{SHA256, digest};
use rustix::process::geteuid;

use crate::error::{Context, Error, Problem};
use crate::home::OWNER_ONLY;

pub(crate) const ROLE: &str = "subledger";
const DATABASE: &str = "postgres";
/// No TCP port is opened: this only names the socket.
pub(crate) const PORT: u16 = 5432;
/// A socket's path has room for 103 bytes on macOS, and its own name takes 14.
const MAX_DIR_BYTES: usize = 89;
const PING_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Debug)]
pub(crate) struct Address {
    cluster: PathBuf,
    /// Stands in for a cluster whose path is too long for a socket, or has characters that some
    /// client would misread (libpq splits a host at commas).
    link: Option<PathBuf>,
    url: String,
}

impl Address {
    pub(crate) fn of(cluster: PathBuf) -> Self {
        let bytes = cluster.as_os_str().as_bytes();
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"/._-".contains(byte);
        let link = (bytes.len() > MAX_DIR_BYTES || !bytes.iter().all(is_plain)).then(|| {
            let name = hex::encode(&digest(&SHA256, bytes).as_ref()[..16]);
            PathBuf::from(format!("/tmp/subledger-{}/{name}", geteuid().as_raw()))
        });
        let host = link.as_ref().unwrap_or(&cluster).to_string_lossy().replace('/', "%2F");
        // The port and mode are spelled out so that PGPORT and PGSSLMODE do not apply.
        let url = format!("postgres://{ROLE}@{host}:{PORT}/{DATABASE}?sslmode=disable");
        Self { cluster, link, url }
    }

    pub(crate) fn url(&self) -> &str {
        &self.url
    }

    /// Makes the link, or makes it again after a cleaner of `/tmp` took it.
    pub(crate) fn publish(&self) -> Result<(), Error> {
        let Some((link, dir)) = self.link.as_ref().and_then(|link| Some((link, link.parent()?)))
        else {
            return Ok(());
        };
        DirBuilder::new().recursive(true).mode(OWNER_ONLY).create(dir).to("create", dir)?;
        if !is_private(dir) {
            return Err(Problem::UnsafeLinkDir { path: dir.into() }.into());
        }
        if fs::read_link(link).is_ok_and(|target| target == self.cluster) {
            return Ok(());
        }
        self.withdraw();
        symlink(&self.cluster, link).to("create", link)
    }

    pub(crate) fn withdraw(&self) {
        if let Some(link) = self.link.as_ref().filter(|link| link.parent().is_some_and(is_private))
        {
            let _ = fs::remove_file(link);
        }
    }

    pub(crate) fn connect(&self) -> io::Result<UnixStream> {
        let dir = self.link.as_ref().unwrap_or(&self.cluster);
        UnixStream::connect(dir.join(format!(".s.PGSQL.{PORT}")))
    }

    /// Whether the server answers a login with anything but "cannot connect now", which it says
    /// while it starts, recovers or stops.
    pub(crate) fn is_ready(&self) -> bool {
        const CANNOT_CONNECT_NOW: &[u8] = b"\0C57P03\0";
        let mut answer = Vec::new();
        // A refusal can end in a reset connection, and is an answer all the same.
        let _ = self.log_in_and_out(&mut answer);
        !answer.is_empty()
            && !answer.windows(CANNOT_CONNECT_NOW.len()).any(|field| field == CANNOT_CONNECT_NOW)
    }

    fn log_in_and_out(&self, answer: &mut Vec<u8>) -> io::Result<usize> {
        const PROTOCOL_3: &[u8] = &[0, 3, 0, 0];
        const TERMINATE: &[u8] = b"X\0\0\0\x04";
        let login = format!("user\0{ROLE}\0database\0{DATABASE}\0\0");
        let length = (8 + login.len() as u32).to_be_bytes();
        let mut stream = self.connect()?;
        stream.set_read_timeout(Some(PING_TIMEOUT))?;
        stream.write_all(&[&length, PROTOCOL_3, login.as_bytes(), TERMINATE].concat())?;
        stream.read_to_end(answer)
    }
}

fn is_private(dir: &Path) -> bool {
    fs::symlink_metadata(dir).is_ok_and(|found| {
        found.is_dir() && found.uid() == geteuid().as_raw() && found.mode() & 0o077 == 0
    })
}
