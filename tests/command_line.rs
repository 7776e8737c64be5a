//! What all subcommands share: help, the choice of database, signals and closed pipes.

use std::io::{self, Write};
use std::path::Path;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};
use serde_json::json;

use crate::support::{Daemon, Run, TestLedger, scratch, subledger, wait_for};

const PUBLISH: [&str; 3] = ["catalog", "publish", "examples/catalogs/cloud.toml"];

fn pid_file(data_dir: &Path) -> std::path::PathBuf {
    data_dir.join("postgres/cluster/postmaster.pid")
}

#[test]
fn every_help_has_examples() {
    let (mut paths, mut seen) = (vec![Vec::<String>::new()], 0);
    while let Some(path) = paths.pop() {
        let help = subledger(&[]).args(&path).arg("--help").finish().succeeds().stdout;
        let examples = help.split_once("Examples:\n").unwrap_or_default().1;
        assert!(examples.contains("subledger "), "{path:?} has no example");
        let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
        let names = (listed.take_while(|line| !line.is_empty()))
            .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
            .filter(|name| !["", "help"].contains(name));
        paths.extend(names.map(|name| [&path[..], &[name.to_owned()]].concat()));
        seen += 1;
    }
    assert!(seen > 10, "the subcommands were not found");
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        subledger(&["completions", shell]).finish().succeeds().says("date-order");
    }
}

#[test]
fn the_default_is_the_users_data_directory_and_a_flag_beats_the_environment() {
    let (home, other) = (scratch(), TestLedger::new());
    let data_dir = home.path().join("subledger");
    let mut publish = subledger(&PUBLISH);
    publish.env("XDG_DATA_HOME", home.path()).env("DATABASE_URL", "").finish().succeeds();
    assert!(!pid_file(&data_dir).exists(), "the last user stops the server");

    let mut show = other.command(&["catalog", "show", "cloud"]);
    show.finish().exits(2).says("there is no ledger");
    show.arg("--data-dir").arg(&data_dir).finish().succeeds();
}

#[test]
fn a_mistyped_directory_is_not_an_empty_ledger() {
    let scratch = scratch();
    let typo = scratch.path().join("typo");
    for args in [&["show", "a"][..], &["history", "a"], &["replay"], &["catalog", "show"]] {
        subledger(args).arg("--data-dir").arg(&typo).finish().exits(2).says("there is no ledger");
    }
    assert!(!typo.exists());
}

#[test]
fn a_password_is_never_printed() {
    let scratch = scratch();
    let empty_socket_dir = scratch.path().to_str().unwrap().replace('/', "%2F");
    let no_server = format!("postgres://me:hunter2@{empty_socket_dir}/db");
    let urls = [
        format!("{no_server}?sslpassword=hunter2"),
        format!("{no_server}?sslmode=wrong"),
        "postgres://me:hunter2@[/db".to_owned(),
        "user=me password=hunter2".to_owned(),
    ];
    for url in urls {
        for (args, code) in [(&["replay"][..], 2), (&["scheduler"], 2), (&["apply", "--help"], 0)] {
            let finished = subledger(args).env("DATABASE_URL", &url).finish().exits(code);
            assert!(!finished.to_string().contains("hunter2"), "{finished}");
        }
    }
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[json!({"account": "a", "type": "open_account", "catalog": "cloud"})]);
    let commands = [
        &["show", "a"][..],
        &["history", "a"],
        &["apply", "examples/book.csv"],
        &["completions", "zsh"],
    ];
    for args in commands {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let output = ledger.command(args).stdout(writer).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{args:?}");
        assert_eq!(output.status.code(), Some(141), "{args:?}");
    }
}

#[test]
fn the_embedded_server_is_revived_by_a_daemon_and_stopped_on_a_signal() {
    let scratch = scratch();
    let data_dir = ["--data-dir", scratch.path().to_str().unwrap()];
    let postmaster = || {
        let text = std::fs::read_to_string(pid_file(scratch.path())).ok()?;
        Pid::from_raw(text.lines().next()?.parse().ok()?)
    };

    let mut scheduler = Daemon::spawn(subledger(&["scheduler"]).args(data_dir));
    scheduler.wait_for_line("scheduler started");
    let first = postmaster().unwrap();
    kill_process(first, Signal::KILL).unwrap();
    wait_for("a new server", || postmaster().filter(|pid| *pid != first));
    scheduler.signal(Signal::INT);
    assert!(scheduler.wait().success());
    assert_eq!(postmaster(), None);

    let mut apply = subledger(&["apply", "--json", "-"]);
    apply.args(data_dir).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut apply = apply.spawn().unwrap();
    let mut stdin = apply.stdin.take().unwrap();
    writeln!(stdin, "{{}}").unwrap();
    io::Read::read_exact(apply.stdout.as_mut().unwrap(), &mut [0]).unwrap();
    kill_process(Pid::from_child(&apply), Signal::INT).unwrap();
    assert_eq!(apply.wait().unwrap().code(), Some(130));
    assert_eq!(postmaster(), None);
}
