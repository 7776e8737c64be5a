//! The FOCUS export, against the FinOps Foundation's own validator.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use chrono::Utc;
use subledger_domain::{Account, Book, ChargeKind};
use subledger_reports::export::{FocusOptions, focus};
use subledger_reports::{BillQuery, Source};
use subledger_simulator::Size;

use super::histories::{history, life, months};
use crate::support::{Run, Tool, between, block_on, scratch, tool};

/// Turns on the rules for the optional columns that the export has.
const FEATURES: &str = "ACCOUNT_NAMING_SUPPORTED,USAGE_MEASUREMENT_SUPPORTED,SUB_ACCOUNT_SUPPORTED,\
    BILLING_BASED_ON_PROVISIONED_RESOURCES_SUPPORTED,RESOURCE_TYPE_ASSIGNMENT_SUPPORTED,\
    REGION_SUPPORTED,TAGGING_SUPPORTED,NEGOTIATED_PRICING_SUPPORTED,UNIT_PRICING_SUPPORTED,\
    PUBLIC_PRICE_LIST_SUPPORTED";

/// The exports of all the months of these accounts, as one file.
fn export_all<'a>(book: &Book, accounts: impl IntoIterator<Item = &'a Account>) -> String {
    let mut file = String::new();
    for account in accounts {
        for month in months(life(book, account)) {
            let query =
                BillQuery { members: false, ..BillQuery::new(account.name().clone(), month) };
            let mut part = Vec::new();
            let (source, options) = (&mut Source::Book(book), FocusOptions::default());
            block_on(focus(source, &query, &options, Utc::now(), &mut part)).unwrap();
            let part = String::from_utf8(part).unwrap();
            file += if file.is_empty() { &part } else { part.split_once('\n').unwrap().1 };
        }
    }
    file
}

fn simulated() -> Book {
    history(1, Size { commands: 400, accounts: 4, years: 1 }).1
}

fn column(file: &str, title: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(file.as_bytes());
    let place = reader.headers().unwrap().iter().position(|it| it == title).unwrap();
    reader.records().map(|row| row.unwrap()[place].to_owned()).collect()
}

/// The rules that fail. The validator exits 0 whatever it finds.
fn failures(python: &Path, file: &str) -> Vec<String> {
    let dir = scratch();
    let path = dir.path().join("focus.csv");
    std::fs::write(&path, file).unwrap();
    let find = ["-c", "import sysconfig; print(sysconfig.get_path('purelib'))"];
    let packages = Command::new(python).args(find).finish().succeeds().stdout;
    let report = Command::new(python)
        .args(["-m", "focus_validator.main", "--validate-version", "1.2", "--block-download"])
        .args(["--applicability-criteria", FEATURES, "--data-file"])
        .arg(&path)
        // It finds its list of currencies only from there.
        .current_dir(packages.trim())
        .finish()
        .succeeds()
        .stdout;
    let passed: u32 = between(&report, "| Pass: ", " |").parse().unwrap();
    let failed = report.lines().filter(|line| line.contains(": FAIL")).map(str::to_owned);
    let failed: Vec<_> = failed.collect();
    assert!(
        passed > 150 && between(&report, "| Fail: ", " |") == failed.len().to_string(),
        "{report}"
    );
    failed
}

fn is_about_pricing_currency(failure: &str) -> bool {
    let groups = ["046", "050", "054"].map(|number| format!(" CostAndUsage-D-{number}-C: FAIL"));
    failure.contains("PricingCurrency") || groups.iter().any(|rule| failure.contains(rule))
}

#[test]
#[ignore = "needs focus-validator"]
fn the_validator_passes_every_kind_of_charge() {
    let python = tool(Tool::FocusValidator);
    let book = simulated();
    let file = export_all(&book, book.accounts());
    // The validator takes FOCUS's rules for strings to mean ASCII, which they do not.
    let file = file.replace(|c: char| !c.is_ascii(), "?");
    // This rule is for charges that are on no invoice, but the validator applies it to all.
    let mut failed = failures(&python, &file);
    // FOCUS wants these columns for list prices in another currency, the validator for any.
    failed.retain(|rule| !is_about_pricing_currency(rule));
    assert!(matches!(&failed[..], [rule] if rule.contains("InvoiceId-C-004-C:")), "{failed:#?}");

    // The check can fail: only usage may have a consumed quantity.
    let spoilt: String = file.split_inclusive('\n').take(2_000).collect();
    let failed = failures(&python, &spoilt.replace(",Usage,", ",Use,"));
    assert!(failed.iter().any(|rule| rule.contains("ConsumedQuantity-C-004-C:")), "{failed:?}");

    let kinds = BTreeSet::from_iter(column(&file, "x_ChargeKind"));
    assert_eq!(kinds.len(), ChargeKind::WORDS.len(), "{kinds:?}");
}
