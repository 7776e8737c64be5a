//! A run that finds its account broken puts nothing out.

use super::{admin, check, now};
use crate::{Account, Book, Catalogs, Head, Input, Name, Need, Progress, Run, Sealed};

/// An account in arrears, with one overdue meter.
fn book() -> Book {
    let mut book = Book::default();
    let lines = r#"
        {"type":"publish_catalog","catalog":{"name":"c","currency":"USD","zone":"UTC","plans":{"vm":{"hourly":"1"}}}}
        {"type":"open_account","account":"a","catalog":"c","clock":"manual","at":"2024-01-01T00:00:00"}
        {"type":"start_usage","account":"a","subscription":"m","plan":"vm"}
        {"type":"advance","account":"a","at":"2024-01-01T02:00:00","expect":{"balance":"-1.00"}}"#;
    check(&mut book, lines);
    book
}

/// Runs a top-up on the account with only its head loaded, and `damage` done to that. Once the run
/// has asked for the meter, it goes on with `later_catalogs`.
fn top_up(
    damage: impl FnOnce(&mut Head),
    later_catalogs: Option<Catalogs>,
) -> (String, Vec<Sealed>) {
    let (book, name) = (book(), Name::own("a"));
    let whole = book.account(&name).unwrap();
    let mut head = whole.head().unwrap().clone();
    damage(&mut head);
    let mut account = Account::partial(name, whole.seq(), whole.hash(), head, whole.due_at());
    let input = Input::parse(r#"{"type":"top_up","account":"a","amount":"5"}"#);
    let Ok(Input::Account(command)) = input else { panic!("{input:?}") };

    let (mut run, mut out) = (Run::new(command, admin(), now()), Vec::new());
    let mut progress = run.resume(&mut account, book.catalogs(), &mut out);
    if let Progress::Need(Need::LiveMeters) = progress {
        account.supply_meters(whole.subscriptions().cloned().collect());
        let catalogs = later_catalogs.as_ref().unwrap_or(book.catalogs());
        progress = run.resume(&mut account, catalogs, &mut out);
    }
    match progress {
        Progress::Broken(broken) => (broken.to_string(), out),
        Progress::Done(Ok(_)) => ("accepted".into(), out),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_whole_account_takes_the_command() {
    let (verdict, out) = top_up(|_| {}, None);
    assert_eq!((verdict.as_str(), out.len()), ("accepted", 3));
}

#[test]
fn a_refusal_after_the_commands_own_event_stores_nothing() {
    let (verdict, out) = top_up(|_| {}, Some(Catalogs::default()));
    assert!(verdict.starts_with("what must follow from the command was refused"), "{verdict}");
    assert!(out.is_empty());
}

#[test]
fn a_count_that_would_go_below_zero_stores_nothing() {
    let (verdict, out) = top_up(|head| head.timers = 0, None);
    assert_eq!(verdict, "subscription m: the account has not counted it");
    assert!(out.is_empty());
}

#[test]
fn a_head_that_breaks_an_invariant_stores_nothing() {
    let (verdict, out) = top_up(|head| head.credit_limit = (-1).into(), None);
    assert_eq!(verdict, "its credit limit is below 0");
    assert!(out.is_empty());
}
