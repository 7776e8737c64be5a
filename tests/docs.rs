//! Keeps the README and the reference pages true.

use std::fs;

use subledger_domain::{Action, Code};

use crate::support::{Run, TestLedger, between, read, repository, subledger};

#[test]
fn the_reference_has_every_command_field_and_error_code() {
    let page = read("docs/commands.md");
    let row = |word: &str| {
        let row = page.lines().find(|line| line.starts_with(&format!("| `{word}` |")));
        row.unwrap_or_else(|| panic!("docs/commands.md has no row for {word}"))
    };
    for shape in Action::shapes() {
        let fields = (row(shape.kind).split('|').nth(2).unwrap())
            .replace("order fields", between(&page, "| Order field |", "\n\n"))
            .replace("labels", between(&page, "The labels sort", "\n\n"));
        for field in shape.fields {
            assert!(fields.contains(&format!("`{}`", field.name)), "{}.{}", shape.kind, field.name);
        }
    }
    Code::WORDS.iter().for_each(|code| _ = row(code));
}

#[test]
fn the_readmes_commands_and_the_manuals_catalog_are_accepted() {
    let ledger = TestLedger::new();
    ledger.run(&["catalog", "publish", "examples/catalogs/cloud.toml"]).succeeds();
    ledger
        .command(&["apply", "-"])
        .feed(between(&read("README.md"), "<<'EOF'\n", "EOF"))
        .succeeds();
    assert_eq!(ledger.show("acme")["balance"], "410.00");

    let page = read("docs/catalog.md");
    subledger(&["catalog", "check", "-"]).feed(between(&page, "```toml\n", "```")).succeeds();
}

#[test]
fn the_readme_lists_every_page() {
    let readme = read("README.md");
    for entry in fs::read_dir(repository("docs")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert!(!name.ends_with(".md") || readme.contains(&format!("(docs/{name})")), "{name}");
    }
}
