//! Loads an export into an empty ledger: verified first, then written in one transaction.

use std::path::Path;
use std::sync::Arc;

use chrono::Utc;
use subledger_domain::{Account, Sealed, chain};
use subledger_projector::import::{analyze, lock_if_empty};
use subledger_projector::insert_accounts;
use subledger_reports::alerts::silence_imported;
use subledger_store::{Store, catalogs, log, stored_name};

use crate::Progress;
use crate::check::{Report, check};
use crate::database::Session;
use crate::error::{Error, Result};
use crate::file::{Export, Source};
use crate::log::{Link, Log};

const EVENTS_PER_STATEMENT: usize = 2_000;

/// Imports the export at `path` (`-` is standard input) if it verifies, and nothing otherwise.
/// Progress is in bytes read, and the file is read twice.
pub async fn import(store: &Store, path: &Path, progress: impl Progress) -> Result<Report> {
    let path = path.to_owned();
    Session::write(store, move |session| {
        lock_empty_ledger(session)?;
        let source = Arc::new(Source::open(&path)?);
        let report = check(Export::open(Arc::clone(&source))?, None, |done, total| {
            progress(done, 2 * total);
            Ok(())
        })?;
        if report.ok {
            let mut export = Export::open(source)?;
            load_catalogs(session, &export.catalogs()?)?;
            let events = load_accounts(session, &mut export, |done, total| {
                progress(total + done, 2 * total);
            })?;
            if events != report.counts.events {
                return Err(changed_meanwhile());
            }
            session.run(async |connection| analyze(connection).await)?;
            session.run(async |connection| silence_imported(connection, Utc::now()).await)?;
        }
        Ok(report)
    })
    .await
}

fn lock_empty_ledger(session: &mut Session) -> Result<()> {
    if !session.run(async |connection| lock_if_empty(connection).await)? {
        let cause = "this ledger is not empty; import into a new data directory or database";
        return Err(Error::Invalid(cause.to_owned()));
    }
    Ok(())
}

fn load_catalogs(session: &mut Session, links: &[Link]) -> Result<()> {
    for stream in links.chunk_by(|a, b| a.stream == b.stream) {
        for (Link { stream, payload, hash, .. }, version) in stream.iter().zip(1..) {
            let name = stored_name(stream)?;
            session.run(async |to| catalogs::append(to, &name, version, payload, hash).await)?;
        }
    }
    Ok(())
}

/// Gives the number of events.
fn load_accounts(
    session: &mut Session,
    export: &mut Export,
    progress: impl Fn(u64, u64),
) -> Result<u64> {
    let mut count = 0;
    let mut events = Vec::new();
    // All but the last are complete.
    let mut accounts = Vec::<Account>::new();
    while let Some(link) = export.next_event()? {
        let account = match accounts.last_mut() {
            Some(account) if account.name().as_str() == link.stream => account,
            _ => accounts.push_mut(Account::new(stored_name(&link.stream)?)),
        };
        if chain(&account.hash(), link.payload.as_bytes()) != link.hash {
            return Err(changed_meanwhile());
        }
        let record = Arc::new(link.fold_into(account)?);
        events.push(Sealed { record, payload: link.payload, hash: link.hash });
        count += 1;
        if events.len() == EVENTS_PER_STATEMENT {
            let open = accounts.pop();
            write(session, &events, &accounts)?;
            events.clear();
            accounts = Vec::from_iter(open);
            let (done, total) = export.progress();
            progress(done, total);
        }
    }
    write(session, &events, &accounts)?;
    Ok(count)
}

/// Leaves the outbox alone, so that imported events send no webhook or mail.
fn write(session: &mut Session, events: &[Sealed], accounts: &[Account]) -> Result<()> {
    session.run(async |connection| {
        log::append(connection, &Vec::from_iter(events)).await?;
        insert_accounts(connection, accounts).await
    })
}

fn changed_meanwhile() -> Error {
    Error::Invalid("the file changed while it was read; nothing was imported".to_owned())
}
