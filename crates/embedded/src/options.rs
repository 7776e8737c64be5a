//! What a caller can choose.

use std::path::PathBuf;

/// How to run the embedded database.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The directory that holds `postgres` and `initdb`, or the word `download` for the pinned
    /// build. With `None`, an installed PostgreSQL is looked for first.
    pub bin_dir: Option<PathBuf>,
}
