//! The other ends: a webhook receiver and an SMTP server, both on loopback, both in Python.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use crate::support::{Daemon, Run, TestLedger, Tool, between, repository, scratch, tool, wait_for};

pub const ALLOW_PRIVATE: &str = "--allow-private-webhooks";

/// A script that prints its port, and then a JSON line for all that it is sent.
struct Peer {
    daemon: Daemon,
    port: String,
}

impl Peer {
    fn start(script: &str, module: &str, folder: &Path) -> Self {
        let python = tool(Tool::Python(&[module]));
        let script = repository("tests/notifications").join(script);
        let mut daemon = Daemon::spawn(Command::new(python).arg(script).arg(folder));
        let port = daemon.wait_for_line("port ").replace("port ", "");
        Self { daemon, port }
    }

    fn received(&self) -> Vec<Value> {
        let log = self.daemon.log();
        let lines =
            log.split_inclusive('\n').filter(|it| it.starts_with('{') && it.ends_with('\n'));
        lines.map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub struct Receiver {
    peer: Peer,
    folder: TempDir,
}

impl Receiver {
    pub fn start() -> Self {
        Self::start_in(scratch())
    }

    pub fn start_in(folder: TempDir) -> Self {
        Self { peer: Peer::start("receiver.py", "standardwebhooks", folder.path()), folder }
    }

    pub fn url(&self, path: &str) -> String {
        let scheme = if self.folder.path().join("cert.pem").exists() { "https" } else { "http" };
        format!("{scheme}://localhost:{}/{path}", self.peer.port)
    }

    /// Adds a webhook for `path`, and gives its id.
    pub fn hook(&self, ledger: &TestLedger, path: &str, flags: &[&str]) -> String {
        let add = ["webhooks", "add", &self.url(path), ALLOW_PRIVATE, "--json"];
        self.trust(path, &ledger.run(&[&add, flags].concat()).succeeds().json())
    }

    /// Takes the secret of a new webhook, and gives its id.
    pub fn trust(&self, path: &str, created: &Value) -> String {
        self.write(&format!("{path}.secret"), created["secret"].as_str().unwrap());
        created["id"].as_str().unwrap().to_owned()
    }

    /// `mode` is as `receiver.py` describes it.
    pub fn answer(&self, path: &str, mode: &str) {
        self.write(&format!("{path}.mode"), mode);
    }

    pub fn ask_to_wait(&self, path: &str, retry_after: &str) {
        self.write(&format!("{path}.wait"), retry_after);
    }

    fn write(&self, name: &str, text: &str) {
        let draft = self.folder.path().join("draft");
        fs::write(&draft, text).unwrap();
        fs::rename(draft, self.folder.path().join(name)).unwrap();
    }

    /// Every request for `path`, in order of arrival. Asserts that each was well signed.
    pub fn requests(&self, path: &str) -> Vec<Value> {
        let mut requests = self.peer.received();
        requests.retain(|request| request["path"] == path);
        for request in &requests {
            assert!(
                request["verified"] == true && request["id"] == request["body"]["id"],
                "{request}"
            );
        }
        requests
    }

    /// The bodies that it accepted.
    pub fn accepted(&self, path: &str) -> Vec<Value> {
        let accepted = self.requests(path).into_iter().filter(|request| request["answer"] == "204");
        accepted.map(|mut request| request["body"].take()).collect()
    }

    /// The sequence numbers of an account that it accepted, in order of arrival.
    pub fn seqs(&self, path: &str, account: &str) -> Vec<u64> {
        let bodies = self.accepted(path).into_iter().filter(|body| body["account"] == account);
        bodies.map(|body| body["data"]["seq"].as_u64().unwrap()).collect()
    }

    #[track_caller]
    pub fn wait_for_requests(&self, path: &str, count: usize) {
        wait_for("requests", || (self.requests(path).len() >= count).then_some(()));
    }
}

/// A folder with a certificate for `localhost` in `cert.pem`, and its key.
pub fn certified_folder() -> TempDir {
    let (openssl, folder) = (tool(Tool::Program("openssl")), scratch());
    let make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 \
        -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost \
        -addext basicConstraints=critical,CA:FALSE";
    Command::new(openssl).args(make.split_whitespace()).current_dir(&folder).finish().succeeds();
    folder
}

pub struct MailServer {
    peer: Peer,
    pub folder: TempDir,
}

impl MailServer {
    pub fn start() -> Self {
        Self::start_in(scratch())
    }

    pub fn start_in(folder: TempDir) -> Self {
        Self { peer: Peer::start("mailbox_server.py", "aiosmtpd", folder.path()), folder }
    }

    pub fn port(&self) -> &str {
        &self.peer.port
    }

    /// The flags that make a daemon send its mail here.
    pub fn flags(&self) -> [String; 2] {
        let url = format!("--smtp-url=smtp://127.0.0.1:{}", self.port());
        [url, "--mail-from=Billing <billing@cloud.test>".into()]
    }

    /// For each password that it was sent, `encrypted` or `clear`.
    pub fn logins(&self) -> Vec<String> {
        self.peer.received().iter().filter_map(|it| Some(it["login"].as_str()?.into())).collect()
    }

    /// The code in the first mail for an address, once that has come.
    #[track_caller]
    pub fn code(&self, address: &str) -> String {
        let mail = wait_for("a code", || self.inbox(address).into_iter().next());
        between(mail["text"].as_str().unwrap(), "\n\n", "\n").to_owned()
    }

    /// The mail for one address, in order of arrival. Asserts that none had a second recipient.
    pub fn inbox(&self, address: &str) -> Vec<Value> {
        let mut mails = self.peer.received();
        mails.retain(|it| it["login"].is_null());
        assert!(mails.iter().all(|mail| mail["to"].as_array().unwrap().len() == 1), "{mails:?}");
        mails.retain(|mail| mail["to"][0] == address);
        mails
    }

    pub fn subjects(&self, address: &str) -> Vec<String> {
        let subject = |mail: &Value| mail["headers"]["subject"].as_str().unwrap().to_owned();
        self.inbox(address).iter().map(subject).collect()
    }
}
