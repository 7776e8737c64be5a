//! Runs the example tables of the users' manual, and more of the same kind for its corners.

use std::{fs, path::Path};

use serde_json::{Map, json};

use super::*;

const TABLE_HEAD: &str = "| At | Command | Gives | Why |\n|---|---|---|---|\n";

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn manual() -> String {
    read("../../docs/billing-rules.md")
}

#[test]
fn the_manuals_examples_hold() {
    assert!(check_tables(&manual()) > 25);
}

#[test]
fn the_examples_of_putting_things_right_and_of_other_starts_hold() {
    assert!(check_tables(&read("../../docs/putting-things-right.md")) > 7);
    assert!(check_tables(&read("../../docs/trials-and-imports.md")) > 8);
}

#[test]
fn the_corners_hold() {
    assert!(check_tables(&read("src/tests/corners.md")) > 10);
}

/// A book with the manual's catalogs, and those of `page`.
pub(super) fn book_for(page: &str) -> Book {
    let mut book = Book::default();
    for block in [&manual(), page].iter().flat_map(|page| page.split("```toml\n").skip(1)) {
        let catalog = Catalog::from_toml(block.split("```").next().unwrap()).unwrap();
        let publish = Publish::of(catalog);
        book.execute(Input::Publish(publish), &admin(), now()).result.unwrap();
    }
    book
}

fn check_tables(page: &str) -> usize {
    let tables = page.split(TABLE_HEAD).skip(1);
    let tables = tables.map(|rest| rest.lines().take_while(|line| line.starts_with('|')));
    tables.map(|rows| check(&mut book_for(page), &cases(rows.map(case).collect()))).count()
}

/// Opens and funds the account, unless the table does so itself.
fn cases(mut rows: Vec<Value>) -> String {
    if rows[0]["type"] != "open_account" {
        let at = rows[0]["at"].as_str().unwrap().to_string();
        let first = ["open_account catalog=cloud", "top_up amount=1000000"];
        rows.splice(..0, first.map(|command| case(&format!("| {at} | {command} | | |"))));
    }
    rows.iter().map(|row| format!("{row}\n")).collect()
}

fn case(row: &str) -> Value {
    let cells: Vec<_> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
    let (kind, fields) = cells[2].split_once(' ').unwrap_or((cells[2], ""));
    let at = format!("{}:00", cells[1].replace(' ', "T"));
    let mut expect = pairs(cells[3]);
    if let Some(kinds) = expect.remove("events") {
        expect.insert("kinds".into(), kinds);
    }
    let mut case = json!({"at": &at[..19], "account": "example", "type": kind, "expect": expect});
    if kind == "open_account" {
        case["clock"] = "manual".into();
    }
    if kind == CatalogChange::CLOSING {
        case.as_object_mut().unwrap().remove("account");
    }
    case.as_object_mut().unwrap().extend(pairs(fields));
    case
}

fn pairs(text: &str) -> Map<String, Value> {
    let value = |text: &str| serde_json::from_str(text).ok().filter(|it: &Value| !it.is_number());
    (text.split_whitespace().map(|pair| pair.split_once('=').unwrap()))
        .map(|(key, text)| (key.into(), value(text).unwrap_or(text.into())))
        .collect()
}
