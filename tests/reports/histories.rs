//! The unit tests of the reports check histories in memory; here PostgreSQL must give the same.

use chrono::Utc;
use subledger_domain::calendar::months_on;
use subledger_domain::{Book, Days, Dimension, Input, Sender};
use subledger_reports::{Basis, BillQuery, CostQuery, Month, Scope, Source, bill, costs};
use subledger_simulator::{Clocks, History, Size};
use subledger_store::Store;

use crate::support::{Run, TestLedger, block_on, read};

/// A random history, and a story that has every kind of charge and thousands of events.
pub(super) fn history(seed: u64, size: Size) -> (String, Book) {
    let mut history = History::new(seed, size, Clocks::Manual);
    let lines: String = history.by_ref().map(|step| step.line + "\n").collect();
    let (mut book, story) = (history.into_book(), read("tests/reports/every-charge.jsonl"));
    let sender = Sender { name: "test".parse().unwrap(), may_backdate: true };
    for line in story.lines() {
        book.execute(Input::parse(line).unwrap(), &sender, Utc::now()).result.unwrap();
    }
    (lines + &story, book)
}

/// The history in a database, and in memory.
fn simulated(seed: u64, size: Size) -> (TestLedger, Book) {
    let (ledger, (lines, book)) = (TestLedger::new(), history(seed, size));
    // Some lines are refused, on purpose.
    ledger.command(&["apply", "--json", "-"]).feed(lines).exits(1);
    (ledger, book)
}

/// The whole months in which anything happened.
pub(super) fn span(book: &Book) -> Days {
    let events = book.accounts().flat_map(|account| book.log(account.name()));
    let days: Vec<_> = events.map(|sealed| sealed.record.at.date()).collect();
    let [first, last] =
        [days.iter().min(), days.iter().max()].map(|it| Days::month_of(*it.unwrap()));
    Days { first: first.first, last: last.last }
}

#[test]
fn the_database_gives_the_same_reports_as_a_book() {
    let (ledger, book) = simulated(5, Size { commands: 600, accounts: 6, years: 2 });
    let lengths: Vec<_> = book.accounts().map(|account| account.seq()).collect();
    let has_both = lengths.iter().any(|it| *it > 2_000) && lengths.iter().any(|it| *it < 1_000);
    assert!(has_both, "short logs share a page, and long ones need several: {lengths:?}");
    let days = span(&book);
    block_on(async {
        let store = Store::connect(ledger.url()).await.unwrap();
        let mut snapshot = store.snapshot().await.unwrap();
        let (stored, held) = (&mut Source::Database(&mut snapshot), &mut Source::Book(&book));
        for basis in [Basis::Original, Basis::Amortised] {
            let group_by = vec![Dimension::Account, Dimension::Project, Dimension::Kind];
            let query = CostQuery { basis, group_by, ..CostQuery::new(Scope::Ledger, days) };
            assert_eq!(costs(stored, &query).await.unwrap(), costs(held, &query).await.unwrap());
        }
        let months = (0..).map(|count| months_on(days.first, count, 1));
        for month in months.take_while(|day| *day <= days.last).map(Month::of) {
            for account in book.accounts() {
                let query = BillQuery::new(account.name().clone(), month);
                assert_eq!(bill(stored, &query).await.unwrap(), bill(held, &query).await.unwrap());
            }
        }
    });
}
