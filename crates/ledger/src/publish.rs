//! Publishes a version of a catalog, at a moment when no command commits.

use std::sync::Arc;

use chrono::Utc;
use subledger_domain::{Accepted, Publish, Reply, Sender};
use subledger_projector::heads;
use subledger_store::catalogs::{self, KnownCatalogs};

use crate::engine::Engine;
use crate::error::Error;

pub(crate) async fn run(
    engine: &Engine,
    command: &Publish,
    sender: &Sender,
) -> Result<Reply, Error> {
    let reply = |result| Ok(Reply { id: command.id.clone(), result });
    let name = &command.catalog.name;
    let mut transaction = engine.store.begin_publication().await?;
    let known = engine.newest_catalogs(&mut transaction).await?;
    // Only a dated, later version can be backdated, and finding out may scan every account.
    let is_live = command.at.is_some()
        && !known.catalogs.versions(name).is_empty()
        && heads::is_catalog_live(&mut transaction, name).await?;
    let published = match known.catalogs.publish(command, sender, Utc::now(), is_live) {
        Ok(published) => published,
        Err(refusal) => return reply(Err(refusal)),
    };
    if let Some((payload, hash)) = published.append.as_ref().filter(|_| !command.dry_run) {
        // A version that could not be read back would stop every command.
        let mut catalogs = known.catalogs.clone();
        catalogs.add(payload).map_err(Error::Failed)?;
        catalogs::append(&mut transaction, name, published.version, payload, hash).await?;
        transaction.commit().await.map_err(|error| Error::OutcomeUnknown(error.to_string()))?;
        engine.remember_catalogs(Arc::new(KnownCatalogs { catalogs, count: known.count + 1 }));
    }
    let (version, duplicate) = (published.version, published.duplicate);
    reply(Ok(Accepted::Catalog { name: published.name, version, duplicate }))
}
