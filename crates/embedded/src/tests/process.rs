//! Another process that uses the database: this test binary, running only [`user_process`].

use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs, io};

use super::*;
use crate::root;

#[test]
#[ignore = "the body of the processes that other tests start"]
fn user_process() {
    let data_dir = env::var_os("TEST_DATA_DIR").expect("only other tests run this");
    let options = Options { bin_dir: env::var_os("TEST_BIN_DIR").map(PathBuf::from) };
    match Embedded::start(data_dir.as_ref(), &options) {
        Ok(database) => {
            println!("\nurl {}", database.url());
            io::stdin().read_line(&mut String::new()).unwrap();
        }
        Err(error) => eprintln!("{error}"),
    }
}

pub(super) fn command(data_dir: &Path) -> Command {
    as_user_process(Command::new(env::current_exe().unwrap()), data_dir)
}

/// Like [`command`], but never as root. `home` becomes the user's home.
pub(super) fn ordinary_command(home: &Path, data_dir: &Path) -> Command {
    if !root::is_root() {
        return command(data_dir);
    }
    // Copied by another process: a file that any fork of this one has open to write cannot be run.
    let copy = home.join("tests");
    let cp = Command::new("cp").arg(env::current_exe().unwrap()).arg(&copy).status();
    assert!(cp.unwrap().success());
    root::chown_tree(home, root::NOBODY_ID).unwrap();
    let mut command = as_user_process(Command::new(copy), data_dir);
    command.uid(root::NOBODY_ID).gid(root::NOBODY_ID).env("HOME", home).current_dir(home);
    command
}

pub(super) fn as_user_process(mut command: Command, data_dir: &Path) -> Command {
    command.args(["--exact", "tests::process::user_process", "--ignored", "--nocapture"]);
    command.env("TEST_DATA_DIR", data_dir);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub(super) struct User(pub(super) Child);

impl User {
    pub(super) fn spawn(command: &mut Command) -> Self {
        Self(command.spawn().unwrap())
    }

    /// Waits for the process to have the database open.
    pub(super) fn url(&mut self) -> String {
        let mut lines = BufReader::new(self.0.stdout.as_mut().unwrap()).lines();
        let url = lines.find_map(|line| Some(line.ok()?.strip_prefix("url ")?.to_owned()));
        url.unwrap_or_else(|| panic!("{}", self.stderr()))
    }

    /// Lets the process end, and gives what it wrote on stderr.
    pub(super) fn leave(mut self) -> String {
        drop(self.0.stdin.take());
        let stderr = self.stderr();
        assert!(self.0.wait().unwrap().success(), "{stderr}");
        stderr
    }

    fn stderr(&mut self) -> String {
        let mut text = String::new();
        self.0.stderr.as_mut().unwrap().read_to_string(&mut text).unwrap();
        text
    }
}

/// Replaces the process id that a file starts with.
pub(super) fn replace_pid(file: &Path, pid: u32) {
    let text = fs::read_to_string(file).unwrap();
    fs::write(file, format!("{pid}{}", text.trim_start_matches(char::is_numeric))).unwrap();
}
