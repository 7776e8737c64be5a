use std::fs;

use super::process::{User, ordinary_command};
use super::*;
use crate::root;

#[track_caller]
fn assert_refused(data_dir: &Path, bin_dir: Option<&Path>, phrases: &[&str]) {
    let options = Options { bin_dir: bin_dir.map(Into::into) };
    let message = Embedded::start(data_dir, &options).unwrap_err().to_string();
    for phrase in phrases {
        assert!(message.contains(phrase), "{message}");
    }
}

#[test]
fn a_cluster_that_cannot_be_opened_is_explained_and_left_alone() {
    let dir = private_dir();
    let database = start(dir.path());
    write_note(database.url());
    let (bin_dir, cluster) = (database.bin_dir().to_owned(), database.server.home.cluster());
    drop(database);

    let version_file = cluster.join("PG_VERSION");
    let version = fs::read(&version_file).unwrap();
    fs::write(&version_file, "99\n").unwrap();
    for setting in [None, Some(bin_dir.as_path()), Some("download".as_ref())] {
        assert_refused(dir.path(), setting, &["made by PostgreSQL 99", "--pg-bin", "pg_dump"]);
    }
    fs::write(&version_file, "").unwrap();
    assert_refused(dir.path(), None, &["PG_VERSION", "backup"]);
    fs::write(&version_file, version).unwrap();

    let settings = cluster.join("postgresql.auto.conf");
    fs::write(&settings, "work_mem = 'plenty'").unwrap();
    assert_refused(dir.path(), None, &["did not start", "server.log", "plenty"]);
    fs::write(&settings, "").unwrap();
    assert_note_kept(start(dir.path()).url());
}

#[test]
fn a_wrong_path_is_named() {
    let dir = private_dir();
    assert_refused(dir.path(), Some(dir.path()), &["no `postgres` there", "--pg-bin"]);
    let file = dir.path().join("a-file");
    fs::write(&file, "").unwrap();
    assert_refused(&file, None, &["cannot create", "a-file"]);
}

#[test]
fn an_ordinary_users_ledger_is_theirs_alone() {
    let bin_dir = crate::binaries::choose(&Options::default(), None, "".as_ref()).unwrap().dir;
    let home = private_dir();
    let data_dir = home.path().join("data");
    let mut user =
        User::spawn(ordinary_command(home.path(), &data_dir).env("TEST_BIN_DIR", bin_dir));
    write_note(&user.url());
    if root::is_root() {
        assert_refused(&data_dir, None, &["belongs to another user (uid 65534)"]);
    }
    user.leave();
    assert_stopped(&data_dir);
}
