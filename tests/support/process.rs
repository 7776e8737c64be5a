//! Runs a program to its end.

use std::io::Write;
use std::process::{Command, Stdio};
use std::{env, fmt, thread};

use serde_json::Value;

/// The binary under test, in the repository's root, cut off from the ledger and settings of
/// whoever runs the tests.
pub fn subledger(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_subledger"));
    command.args(args).current_dir(super::repository(""));
    command.env("XDG_DATA_HOME", env!("CARGO_TARGET_TMPDIR"));
    for (name, _) in env::vars_os() {
        let is_setting = name.to_string_lossy().starts_with("SUBLEDGER_") || name == "DATABASE_URL";
        if is_setting && name != "SUBLEDGER_PG_BIN" {
            command.env_remove(name);
        }
    }
    command
}

pub trait Run {
    /// Runs to the end with `input` on standard input. A panic fails the test.
    fn feed(&mut self, input: impl AsRef<[u8]>) -> Finished;

    /// Runs to the end with no input.
    fn finish(&mut self) -> Finished {
        self.feed("")
    }
}

impl Run for Command {
    fn feed(&mut self, input: impl AsRef<[u8]>) -> Finished {
        self.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = self.spawn().unwrap_or_else(|error| panic!("{self:?}: {error}"));
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
        let output = thread::scope(|scope| {
            // A program may stop before it has read everything.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        let finished = Finished {
            code: output.status.code(),
            stdout: String::from_utf8(output.stdout).expect("output is UTF-8"),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        };
        assert!(!finished.stderr.contains("panicked at"), "{finished}");
        finished
    }
}

/// What a program left behind.
#[derive(Debug)]
pub struct Finished {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Finished {
    /// Asserts the exit status.
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{self}");
        self
    }

    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.exits(0)
    }

    /// Asserts that standard output or standard error has `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stdout.contains(text) || self.stderr.contains(text), "no {text:?} in {self}");
        self
    }

    /// Standard output as one JSON value.
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error} in {self}"))
    }

    /// Standard output as one JSON value a line.
    pub fn json_lines(&self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).unwrap_or_else(|e| panic!("{e} in {self}"));
        self.stdout.lines().map(parse).collect()
    }
}

impl fmt::Display for Finished {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { code, stdout, stderr } = self;
        write!(out, "exit status {code:?}\n--- stdout\n{stdout:.8000}\n--- stderr\n{stderr:.8000}")
    }
}
