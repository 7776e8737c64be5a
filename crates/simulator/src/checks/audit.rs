//! The audit finds no fault, and it and a rebuild from the stored bytes give the live state.

use subledger_domain::{Account, Book, Claim, Record, Verifier};

use super::Verdict;

pub(super) fn check(book: &Book) -> Verdict {
    let mut claims = Vec::new();
    for live in book.accounts() {
        let mut verifier = Verifier::new(live.name().clone());
        for sealed in book.log(live.name()) {
            let faults = verifier.check(&sealed.payload, sealed.hash, book.catalogs());
            ensure!(faults.is_empty(), "{faults:?}\n  at event {}", sealed.payload);
        }
        let faults = verifier.finish();
        ensure!(faults.is_empty(), "{}: {faults:?}", live.name());
        ensure!(
            is_same(verifier.account(), live),
            "the audit of {} gives another state",
            live.name()
        );
        claims.append(&mut verifier.take_claims());
    }
    book.accounts().try_for_each(|live| rebuild(book, live, &claims))
}

/// Also checks, on the way, what parents say they read from this account.
fn rebuild(book: &Book, live: &Account, claims: &[Claim]) -> Verdict {
    let claims: Vec<_> = claims.iter().filter(|claim| claim.member == *live.name()).collect();
    let check_claims = |account: &Account| {
        (claims.iter().filter(|claim| claim.member_seq == account.seq())).try_for_each(|claim| {
            claim
                .check(account)
                .map_err(|cause| format!("{} #{}: {cause}", claim.account, claim.seq))
        })
    };
    let mut account = Account::new(live.name().clone());
    check_claims(&account)?;
    for sealed in book.log(live.name()) {
        let record = Record::parse(&sealed.payload)?;
        ensure!(record == *sealed.record, "it reads back as {record:?}: {}", sealed.payload);
        account.apply(&record, sealed.hash)?;
        check_claims(&account)?;
    }
    ensure!(is_same(&account, live), "a rebuild of {} gives another state", live.name());
    Ok(())
}

fn is_same(a: &Account, b: &Account) -> bool {
    (a.seq(), a.hash(), a.head(), a.due_at()) == (b.seq(), b.hash(), b.head(), b.due_at())
        && a.subscriptions().eq(b.subscriptions())
        && a.items().eq(b.items())
}
