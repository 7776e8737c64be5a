//! Where an installed PostgreSQL may be.

use std::cmp::Reverse;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs, iter};

use crate::version::leading_number;

/// A directory, and what stands before the version in the names of its entries.
const VERSIONED_PLACES: [(&str, &str); 8] = [
    ("/usr/lib/postgresql", ""),                       // Debian, Ubuntu
    ("/usr", "pgsql-"),                                // the PostgreSQL project's RPMs
    ("/usr/lib", "postgresql"),                        // openSUSE
    ("/usr/libexec", "postgresql"),                    // Alpine
    ("/opt/homebrew/opt", "postgresql@"),              // Homebrew on Apple silicon
    ("/usr/local/opt", "postgresql@"),                 // Homebrew on Intel
    ("/home/linuxbrew/.linuxbrew/opt", "postgresql@"), // Homebrew on Linux
    ("/Applications/Postgres.app/Contents/Versions", ""),
];

/// For a service whose PATH is bare.
const PLAIN_PLACES: [&str; 3] = ["/usr/local/pgsql/bin", "/usr/local/bin", "/usr/bin"];

/// Best first. Lazy, because asking `pg_config` costs a process.
pub(super) fn candidates() -> impl Iterator<Item = PathBuf> {
    let path = env::var_os("PATH").unwrap_or_default();
    let on_path: Vec<_> = env::split_paths(&path).filter(|dir| dir.is_absolute()).collect();
    on_path
        .into_iter()
        .chain(iter::once_with(from_pg_config).flatten())
        .chain(iter::once_with(newest_first).flatten())
        .chain(PLAIN_PLACES.map(PathBuf::from))
}

fn from_pg_config() -> Option<PathBuf> {
    let output = Command::new("pg_config").arg("--bindir").output().ok()?;
    let dir = PathBuf::from(String::from_utf8(output.stdout).ok()?.trim_end());
    dir.is_absolute().then_some(dir)
}

fn newest_first() -> Vec<PathBuf> {
    let mut found = Vec::new();
    for (parent, prefix) in VERSIONED_PLACES {
        for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
            let name = entry.file_name();
            let version = name.to_str().and_then(|name| name.strip_prefix(prefix));
            if let Some(major) = version.and_then(leading_number) {
                found.push((Reverse(major), entry.path().join("bin")));
            }
        }
    }
    found.sort();
    found.into_iter().map(|(_, dir)| dir).collect()
}
