use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::process::Command;

use super::process::{User, command};
use super::*;

fn mode(path: &Path) -> u32 {
    fs::metadata(path).unwrap().mode() & 0o777
}

fn psql(database: &Embedded, sql: &str) -> String {
    let mut psql = Command::new(database.bin_dir().join("psql"));
    psql.args(["-XAt", "-c", sql, database.url()])
        .env("PGPORT", "1")
        .env("PGCLIENTENCODING", "UTF8");
    let output = psql.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn any_path_works_and_the_directory_can_move() {
    let dir = private_dir();
    let mut current = dir.path().join("plain");
    write_note(start(&current).url());

    let long = format!("{0}/{0}/{0}", "long".repeat(50));
    for name in ["it's a \"ledger\", $HOME 100%", "账本 é", &long, "plain"] {
        let next = dir.path().join(name);
        fs::create_dir_all(next.parent().unwrap()).unwrap();
        fs::rename(&current, &next).unwrap();
        current = next;
        let database = start(&current);
        assert_note_kept(database.url());
        assert_eq!(psql(&database, "SELECT note FROM notes"), "kept ✓\n");
    }
    assert_eq!(mode(dir.path()), 0o700);
}

#[test]
fn a_relative_path_names_the_same_server_and_other_servers_settings_do_not_apply() {
    let dir = private_dir();
    let mut relative = command("./a b/../a b/$'\"é".as_ref());
    relative.current_dir(dir.path()).env("PGDATA", "/nowhere").env("PGPORT", "1");
    let mut user = User::spawn(relative.env("LC_ALL", "xx_XX.bad"));
    let url = user.url();
    let database = start(&dir.path().join("a b/$'\"é"));
    assert_eq!(database.url(), url);
    user.leave();

    // As a cleaner of /tmp would.
    database.server.address.withdraw();
    query(&url, "SELECT 'up'").unwrap_err();
    database.ensure_running().unwrap();
    assert_eq!(query(&url, "SELECT 'up'").unwrap(), "up");
}

#[test]
fn a_copy_that_lost_its_owners_and_modes_is_made_private_again() {
    let dir = private_dir();
    let (original, copy) = (dir.path().join("original"), dir.path().join("copy"));
    write_note(start(&original).url());
    assert!(Command::new("cp").arg("-R").args([&original, &copy]).status().unwrap().success());
    for name in ["", "postgres", "postgres/cluster"] {
        fs::set_permissions(copy.join(name), Permissions::from_mode(0o755)).unwrap();
    }

    let database = start(&copy);
    assert_note_kept(database.url());
    assert_eq!(mode(&copy), 0o755);
    for name in ["postgres", "postgres/cluster", "postgres/cluster/.s.PGSQL.5432"] {
        assert_eq!(mode(&copy.join(name)), 0o700, "{name}");
    }
}
