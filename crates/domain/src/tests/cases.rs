use std::{fs, path::Path};

use super::*;

#[test]
fn the_worked_examples_hold() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/cases");
    let mut files: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "jsonl"));
    files.sort_by_key(|file| (!file.ends_with("catalogs.jsonl"), file.clone()));
    assert!(files.len() > 1);
    let mut book = Book::default();
    for file in files {
        check(&mut book, &fs::read_to_string(file).unwrap());
    }
}
