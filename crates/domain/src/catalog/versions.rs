//! Each catalog is a stream of versions, hash-chained like an account's events.

use std::{collections::BTreeMap, sync::Arc};

use chrono::{DateTime, Utc};

use super::Catalog;
use crate::log::{FORMAT, to_json};
use crate::{GENESIS, Hash, Name, Publish, Refusal, Sender, Stamp, Time, chain};

const MAX_CATALOGS: usize = 1_000;
const MAX_VERSIONS: usize = 10_000;

state! {
    /// A published catalog, as it is stored.
    CatalogVersion {
        v: u32,
        version: u32,
        /// When it takes effect. The first version holds from the beginning of time.
        at: Time,
        recorded_at: Time,
        by: Name,
        id: Option<Name> = default,
        /// The command's own `at`, to tell a retry from a conflict.
        sent_at: Option<Stamp> = default,
        catalog: Catalog,
    }
}

/// The result of `publish_catalog`.
#[derive(Debug, Clone)]
pub struct Published {
    pub name: Name,
    pub version: u32,
    pub duplicate: bool,
    /// The payload to store and its hash, unless this version is there already.
    pub append: Option<(String, Hash)>,
}

/// All versions of all catalogs.
#[derive(Debug, Default, Clone)]
pub struct Catalogs(Arc<BTreeMap<Name, CatalogStream>>);

#[derive(Debug, Clone)]
struct CatalogStream {
    versions: Vec<Arc<CatalogVersion>>,
    hash: Hash,
}

impl Catalogs {
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.0.keys()
    }

    pub fn versions(&self, name: &Name) -> &[Arc<CatalogVersion>] {
        self.0.get(name).map_or(&[], |stream| &stream.versions)
    }

    /// The version of `name` that is in force at `instant`.
    pub fn at(&self, name: &Name, instant: DateTime<Utc>) -> Option<&Arc<CatalogVersion>> {
        in_force(self.versions(name), instant)
    }

    /// Takes in the next stored version of a catalog.
    pub fn add(&mut self, payload: &str) -> Result<(), String> {
        let new: CatalogVersion = serde_json::from_str(payload).map_err(|e| e.to_string())?;
        if new.v != FORMAT {
            return Err(format!("it has format {}; upgrade subledger to read it", new.v));
        }
        new.catalog.check()?;
        let earlier = self.versions(&new.catalog.name);
        if new.version as usize != earlier.len() + 1 {
            return Err(format!("version {} follows version {}", new.version, earlier.len()));
        }
        if let Some(last) = earlier.last() {
            new.catalog.check_follows(&last.catalog).map_err(|refusal| refusal.message)?;
        }
        let stream = (Arc::make_mut(&mut self.0).entry(new.catalog.name.clone()))
            .or_insert(CatalogStream { versions: Vec::new(), hash: GENESIS });
        stream.hash = chain(&stream.hash, payload.as_bytes());
        stream.versions.push(Arc::new(new));
        Ok(())
    }

    /// Decides a `publish_catalog`. What it gives to append goes through [`Self::add`].
    pub fn publish(
        &self,
        command: &Publish,
        sender: &Sender,
        now: DateTime<Utc>,
        used_on_real_clock: bool,
    ) -> Result<Published, Refusal> {
        let Publish { id, catalog, .. } = command;
        let name = catalog.name.clone();
        let versions = self.versions(&name);
        if let Some(first) = repeated(command, versions)? {
            return Ok(Published { name, version: first.version, duplicate: true, append: None });
        }

        let recorded_at = catalog.zone.at(now);
        let at = command.at.map_or(Ok(recorded_at), |at| at.resolve(catalog.zone))?;
        match versions.last() {
            None if self.0.len() >= MAX_CATALOGS => {
                refuse!(Invalid, "a ledger holds at most {MAX_CATALOGS} catalogs")
            }
            None => {}
            Some(_) if versions.len() >= MAX_VERSIONS => {
                refuse!(Invalid, "a catalog has at most {MAX_VERSIONS} versions")
            }
            Some(_) if at < recorded_at && used_on_real_clock => refuse!(
                Invalid,
                "`at` is in the past, and accounts on the real clock use {name}; leave it out"
            ),
            Some(last) => catalog.check_follows(&last.catalog)?,
        }

        let version = versions.len() as u32 + 1;
        let payload = to_json(&CatalogVersion {
            v: FORMAT,
            version,
            at,
            recorded_at,
            by: sender.name.clone(),
            id: id.clone(),
            sent_at: command.at,
            catalog: catalog.clone(),
        });
        let previous = self.0.get(&name).map_or(GENESIS, |stream| stream.hash);
        let hash = chain(&previous, payload.as_bytes());
        Ok(Published { name, version, duplicate: false, append: Some((payload, hash)) })
    }
}

/// The version that this command has published before.
fn repeated<'a>(
    command: &Publish,
    versions: &'a [Arc<CatalogVersion>],
) -> Result<Option<&'a Arc<CatalogVersion>>, Refusal> {
    let same = |old: &CatalogVersion| old.catalog == command.catalog && old.sent_at == command.at;
    match versions.iter().find(|old| old.id.is_some() && old.id == command.id) {
        Some(first) if same(first) => Ok(Some(first)),
        Some(first) => {
            refuse!(IdConflict, "`id` was used for version {} with other content", first.version)
        }
        // Files often start by publishing their catalog; publishing it again changes nothing.
        None => Ok(versions
            .last()
            .filter(|last| same(last) || (last.version == 1 && last.catalog == command.catalog))),
    }
}

pub(crate) fn in_force(
    versions: &[Arc<CatalogVersion>],
    instant: DateTime<Utc>,
) -> Option<&Arc<CatalogVersion>> {
    versions.iter().rev().find(|version| version.version == 1 || version.at.utc() <= instant)
}
