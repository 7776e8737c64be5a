//! Publishes a version of a catalog, at a moment when no command commits.

use std::sync::Arc;

use chrono::Utc;
use subledger_domain::{Accepted, CatalogChange, Publish, Publisher, Refusal, Reply, Sender};
use subledger_projector::heads::{self, Behind};
use subledger_store::catalogs::{self, KnownCatalogs};

use crate::catch_up;
use crate::engine::Engine;
use crate::error::Error;

pub(crate) async fn run(
    engine: &Arc<Engine>,
    command: &Publish,
    sender: &Sender,
) -> Result<Reply, Error> {
    let catch_up =
        |accounts, until| catch_up::catalog(engine, command.catalog(), accounts, until, sender);
    let known = engine.newest_catalogs(&mut *engine.store.acquire().await?).await?;
    let month_end = Publisher::new(&known.catalogs, sender, Utc::now()).month_end(command);
    if let Some(end) = month_end {
        catch_up(Behind::MonthEnd(end), end).await?;
    }
    let result = append(engine, command, sender).await?;
    match (&command.change, month_end) {
        _ if result.is_err() || command.dry_run => {}
        // Commands that came just before the lock may have set more timers in the month.
        (_, Some(end)) => catch_up(Behind::MonthEnd(end), end).await?,
        // An account would move at its next timer anyway, but by the new offsets that may be too late.
        (CatalogChange::ReferenceData(_), _) => catch_up(Behind::RealClock, Utc::now()).await?,
        (CatalogChange::Prices { .. } | CatalogChange::Closing(_), None) => {}
    }
    Ok(Reply { id: command.id.clone(), result })
}

async fn append(
    engine: &Engine,
    command: &Publish,
    sender: &Sender,
) -> Result<Result<Accepted, Refusal>, Error> {
    let name = command.catalog();
    let mut transaction = engine.store.begin_publication().await?;
    let known = engine.newest_catalogs(&mut transaction).await?;
    // Only a dated, later version can be backdated, and finding out may scan every account.
    let is_live = command.at.is_some()
        && !known.catalogs.versions(name).is_empty()
        && heads::is_catalog_live(&mut transaction, name).await?;
    let publisher = Publisher { is_live, ..Publisher::new(&known.catalogs, sender, Utc::now()) };
    let published = match publisher.decide(command) {
        Ok(published) => published,
        Err(refusal) => return Ok(Err(refusal)),
    };
    if let Some((payload, hash)) = published.append.as_ref().filter(|_| !command.dry_run) {
        // A version that could not be read back would stop every command.
        let mut catalogs = known.catalogs.clone();
        catalogs.add(payload).map_err(Error::Failed)?;
        catalogs::append(&mut transaction, name, published.version, payload, hash).await?;
        transaction.commit().await.map_err(|error| Error::OutcomeUnknown(error.to_string()))?;
        engine.remember_catalogs(Arc::new(KnownCatalogs { catalogs, count: known.count + 1 }));
    }
    Ok(Ok(command.accepted(&published)))
}
