//! The unit tests of the reports check histories in memory; here PostgreSQL must give the same.

use chrono::Utc;
use subledger_domain::calendar::months_on;
use subledger_domain::{Account, Book, Days, Dimension, Input, Sender};
use subledger_reports::export::{FocusOptions, focus};
use subledger_reports::{Basis, BillQuery, CostQuery, Month, Scope, Source, bill, costs};
use subledger_simulator::{Clocks, History, Size};
use subledger_store::Store;

use crate::support::{Run, TestLedger, block_on, read};

/// A random history, and a story that has every kind of charge and thousands of events.
pub(super) fn history(seed: u64, size: Size) -> (String, Book) {
    let mut history = History::new(seed, size, Clocks::Manual);
    let lines: String = history.by_ref().map(|step| step.line + "\n").collect();
    let (mut book, story) = (history.into_book(), read("tests/reports/every-charge.jsonl"));
    let sender = Sender::admin("test".parse().unwrap());
    for line in story.lines() {
        book.execute(Input::parse(line).unwrap(), &sender, Utc::now()).result.unwrap();
    }
    (lines + &story, book)
}

/// The history in a database, and in memory.
pub(super) fn simulated(seed: u64, size: Size) -> (TestLedger, Book) {
    let (ledger, (lines, book)) = (TestLedger::new(), history(seed, size));
    // Some lines are refused, on purpose.
    ledger.command(&["apply", "--json", "-"]).feed(lines).exits(1);
    (ledger, book)
}

/// The whole months from an account's first event to the last day that it has paid for.
pub(super) fn life(book: &Book, account: &Account) -> Days {
    let first = book.log(account.name())[0].record.at.date();
    let ends = account.subscriptions().filter_map(|it| it.expires_at());
    let last = ends.chain(account.head().map(|head| head.at)).max().unwrap().date();
    Days { first: Days::month_of(first).first, last: Days::month_of(last).last }
}

pub(super) fn months(days: Days) -> impl Iterator<Item = Month> {
    let firsts = (0..).map(move |count| months_on(days.first, count, 1));
    firsts.take_while(move |day| *day <= days.last).map(Month::of)
}

/// The first ten years of them, which one report can cover.
pub(super) fn decade(days: Days) -> Days {
    Days { last: days.last.min(months_on(days.first, 119, 31)), ..days }
}

#[test]
fn the_database_gives_the_same_reports_as_a_book() {
    let (ledger, book) = simulated(5, Size { commands: 600, accounts: 6, years: 2 });
    let lengths: Vec<_> = book.accounts().map(|account| account.seq()).collect();
    let has_both = lengths.iter().any(|it| *it > 2_000) && lengths.iter().any(|it| *it < 1_000);
    assert!(has_both, "short logs share a page, and long ones need several: {lengths:?}");
    block_on(async {
        let store = Store::connect(ledger.url()).await.unwrap();
        let mut snapshot = store.snapshot().await.unwrap();
        let (stored, held) = (&mut Source::Database(&mut snapshot), &mut Source::Book(&book));
        for account in book.accounts() {
            let days = decade(life(&book, account));
            for basis in [Basis::Original, Basis::Amortised] {
                let group_by = vec![Dimension::Account, Dimension::Project, Dimension::Kind];
                let query = CostQuery { basis, group_by, ..CostQuery::new(Scope::Ledger, days) };
                assert_eq!(
                    costs(stored, &query).await.unwrap(),
                    costs(held, &query).await.unwrap()
                );
            }
            for month in months(days).take(30) {
                let query = BillQuery::new(account.name().clone(), month);
                assert_eq!(bill(stored, &query).await.unwrap(), bill(held, &query).await.unwrap());
            }
            for month in months(days).take(6) {
                let (query, mut files) = (BillQuery::new(account.name().clone(), month), vec![]);
                for source in [&mut *stored, &mut *held] {
                    let (options, mut file) = (FocusOptions::default(), Vec::new());
                    focus(source, &query, &options, Utc::now(), &mut file).await.unwrap();
                    files.push(file);
                }
                assert!(files[0] == files[1], "{query:?}");
            }
        }
    });
}
