use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::{env, fs};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};

use super::process::{User, as_user_process, command, replace_pid};
use super::*;
use crate::{lock, log, root};

const STARTED_AT: &str = "SELECT pg_postmaster_start_time()::text";

#[test]
fn is_durable_private_and_keeps_its_data() {
    fn shareable(_: &(impl Send + Sync)) {}
    let dir = private_dir();
    let database = start(dir.path());
    shareable(&database);
    write_note(database.url());
    query(database.url(), "CREATE DATABASE other").unwrap();
    query(database.url(), "ALTER SYSTEM SET fsync = off").unwrap();
    drop(database);
    assert_stopped(dir.path());

    let database = start(dir.path());
    assert_note_kept(database.url());
    for (sql, expected) in [
        ("SHOW fsync", "on"),
        ("SHOW synchronous_commit", "on"),
        ("SHOW full_page_writes", "on"),
        ("SHOW data_checksums", "on"),
        ("SHOW listen_addresses", ""),
        ("SHOW server_encoding", "UTF8"),
        ("SHOW max_connections", "200"),
        ("SHOW jit", "off"),
        ("SELECT datcollate::text FROM pg_database", "C"),
    ] {
        assert_eq!(query(database.url(), sql).unwrap(), expected, "{sql}");
    }
}

#[test]
fn racing_processes_share_one_server_and_the_last_stops_it() {
    let dir = private_dir();
    let mut users: Vec<_> = (0..4).map(|_| User::spawn(&mut command(dir.path()))).collect();
    let urls: Vec<_> = users.iter_mut().map(User::url).collect();
    let started_at = query(&urls[0], STARTED_AT).unwrap();
    for (user, url) in users.into_iter().zip(&urls) {
        assert_eq!(query(url, STARTED_AT).unwrap(), started_at);
        user.leave();
    }
    assert_stopped(dir.path());
}

#[test]
fn nobody_loses_the_server_while_others_come_and_go() {
    let dir = private_dir();
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| {
                for _ in 0..8 {
                    assert_eq!(query(start(dir.path()).url(), "SELECT 'up'").unwrap(), "up");
                }
            });
        }
    });
    assert_stopped(dir.path());
}

#[test]
fn the_server_of_a_killed_process_holds_none_of_its_pipes_and_is_picked_up() {
    let dir = private_dir();
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"exec "$0" "$@" 7>&1"#]).arg(env::current_exe().unwrap());
    let mut user = User::spawn(as_user_process(shell, dir.path()).process_group(0));
    let started_at = query(&user.url(), STARTED_AT).unwrap();

    // The whole group, as a terminal signals it.
    kill_process_group(Pid::from_child(&user.0), Signal::KILL).unwrap();
    let output = std::thread::spawn(|| user.0.wait_with_output());
    wait_until(|| output.is_finished());

    let database = start(dir.path());
    assert_eq!(query(database.url(), STARTED_AT).unwrap(), started_at);
    drop(database);
    assert_stopped(dir.path());
}

#[test]
fn a_killed_postmaster_is_replaced_at_the_same_url() {
    let dir = private_dir();
    let database = start(dir.path());
    write_note(database.url());
    let first = database.server.pid().unwrap();
    database.ensure_running().unwrap();
    assert_eq!(database.server.pid(), Some(first));

    kill_process(first, Signal::KILL).unwrap();
    wait_until(|| database.server.address.connect().is_err());
    database.ensure_running().unwrap();
    assert_ne!(database.server.pid(), Some(first));
    assert_note_kept(database.url());
}

#[test]
fn a_dead_servers_id_may_belong_to_another_process() {
    let dir = private_dir();
    let database = start(dir.path());
    write_note(database.url());
    kill_process(database.server.pid().unwrap(), Signal::KILL).unwrap();
    wait_until(|| !lock::is_held(&database.server.home.server_lock()).unwrap());

    let mut cat = Command::new("cat");
    if root::is_root() {
        cat.uid(root::SERVER_ID);
    }
    let mut bystander = cat.stdin(Stdio::piped()).spawn().unwrap();
    for file in ["launched", "cluster/postmaster.pid", "cluster/.s.PGSQL.5432.lock"] {
        replace_pid(&dir.path().join("postgres").join(file), bystander.id());
    }
    drop(database);
    assert_note_kept(start(dir.path()).url());
    assert!(bystander.wait().unwrap().success(), "it was signalled");
}

#[test]
fn a_creation_that_was_killed_is_done_again() {
    let dir = private_dir();
    let mut user = User::spawn(&mut command(dir.path()));
    let home = dir.path().join("postgres");
    wait_until(|| home.join("cluster.new/PG_VERSION").exists() || home.join("cluster").exists());
    user.0.kill().unwrap();
    user.0.wait().unwrap();
    write_note(start(dir.path()).url());
    assert!(!home.join("cluster.new").exists());
    assert_stopped(dir.path());
}

#[test]
fn a_long_log_is_moved_aside() {
    let dir = private_dir();
    let database = start(dir.path());
    let path = database.server.home.log();
    log::open(&path).unwrap().set_len(log::MAX_LOG_BYTES + 1).unwrap();
    database.ensure_running().unwrap();
    query(database.url(), "SELECT no_such_column").unwrap_err();
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.len() < 1000 && text.contains("no_such_column"));
    assert!(path.with_extension("log.old").exists());
}
