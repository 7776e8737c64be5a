//! Stores the drafts of many accounts in one transaction.

use std::collections::HashSet;

use sqlx::PgConnection;
use subledger_projector::heads::{self, Swap};
use subledger_projector::{AccountRow, Revision, Rows, write_rows};
use subledger_store::{Transaction, catalogs, column, feed, log, outbox};

use crate::draft::Draft;
use crate::engine::Engine;
use crate::error::Error;
use crate::turn::Turn;

/// Every turn wins or loses, unless this fails. `locked` is the transaction that holds the lock of
/// a turn that runs alone.
pub(crate) async fn commit(
    engine: &Engine,
    locked: Option<Transaction>,
    turns: &mut [Turn],
) -> Result<(), Error> {
    let drafts = turns.iter_mut().filter_map(|turn| turn.draft.as_deref_mut());
    let (writers, readers): (Vec<_>, Vec<_>) = drafts.partition(|draft| draft.has_changes());
    let revision = Revision::fresh();
    let winners = match locked {
        None if writers.is_empty() => {
            still_current(&mut *engine.store.acquire_keyed().await?, &readers).await?
        }
        None => {
            store(engine, engine.store.begin_batch().await?, writers, &readers, revision).await?
        }
        Some(transaction) => store(engine, transaction, writers, &readers, revision).await?,
    };
    for turn in turns {
        if winners.contains(turn.account.as_str()) {
            turn.win(engine, revision)
        } else {
            turn.lose()
        }
    }
    Ok(())
}

async fn store(
    engine: &Engine,
    mut transaction: Transaction,
    mut writers: Vec<&mut Draft>,
    readers: &[&mut Draft],
    revision: Revision,
) -> Result<HashSet<String>, Error> {
    let mut winners = still_current(&mut transaction, readers).await?;
    // The drafts of a batch were opened together, with the same catalogs.
    let Some(catalog_count) = writers.first().map(|draft| draft.catalogs.count) else {
        return Ok(winners);
    };
    // Neighbouring accounts then share pages, so a reader in the order of accounts fetches each once.
    writers.sort_unstable_by(|a, b| a.account.name().cmp(b.account.name()));
    let swap = |draft: &&mut Draft| {
        Some(Swap { row: AccountRow::of(&draft.account)?, expected: draft.basis.revision })
    };
    let swaps = writers.iter().filter_map(swap).collect();
    let Some(moved) = heads::swap(&mut transaction, swaps, revision, catalog_count).await? else {
        return Ok(winners);
    };
    writers.retain(|draft| moved.contains(draft.account.name().as_str()));

    let mut rows = Rows::default();
    writers.iter_mut().for_each(|draft| rows.add_changes(&mut draft.account));
    let events: Vec<_> = writers.iter().flat_map(|draft| &draft.events).collect();
    log::append(&mut transaction, &events).await?;
    let accounts = writers.iter().map(|draft| &draft.account);
    let tests = accounts.filter(|it| it.is_test()).map(|it| it.name()).collect();
    outbox::add_events(&engine.store, &mut transaction, &events, &tests).await?;
    feed::note(&engine.store, &mut transaction, &events).await?;
    write_rows(&mut transaction, &rows).await?;
    transaction.commit().await.map_err(|error| Error::OutcomeUnknown(error.to_string()))?;

    winners.extend(moved);
    Ok(winners)
}

/// Refusals, repeats and dry runs write nothing, but they too must rest on the current state.
async fn still_current(
    connection: &mut PgConnection,
    drafts: &[&mut Draft],
) -> Result<HashSet<String>, Error> {
    if drafts.is_empty() {
        return Ok(HashSet::new());
    }
    let names = column(drafts, |draft| draft.account.name().as_str());
    let revisions = heads::revisions(connection, &names).await?;
    let catalog_count = catalogs::count(connection).await?;
    let current = drafts.iter().zip(names).filter(|(draft, name)| {
        let revision = revisions.get(*name).copied().unwrap_or(Revision::NONE);
        draft.basis.revision == revision && draft.catalogs.count == catalog_count
    });
    Ok(current.map(|(_, name)| name.to_owned()).collect())
}
