//! Once a month is closed, no real account gets an event in it.

use subledger_domain::Book;

use super::Verdict;

pub(super) fn check(book: &Book) -> Verdict {
    for account in book.accounts().filter(|it| !it.is_test()) {
        let versions = book.catalogs().versions(&account.head().ok_or("it is not open")?.catalog);
        for sealed in book.log(account.name()) {
            let known = &versions[..sealed.record.catalog as usize];
            let closed = known.iter().filter_map(|it| Some(it.closing.as_ref()?.through)).max();
            let is_open = Some(sealed.record.at.date()) > closed;
            ensure!(is_open, "{closed:?} is closed\n  at event {}", sealed.payload);
        }
    }
    Ok(())
}
