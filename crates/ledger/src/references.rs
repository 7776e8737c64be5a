//! Warns of a top-up whose `reference` another top-up has. It looks once the command is decided,
//! so that of two that race, at least one sees the other.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use sqlx::PgConnection;
use subledger_domain::{Accepted, Outcome, Record, Reply};
use subledger_store::references::{self, StoredTopUp};
use subledger_store::{Error, Store, stored_name};

/// Beyond the replies' own top-ups. It bounds the cost of a reference that thousands share.
const OTHERS_PER_LOOKUP: usize = 16;

/// For replies in the order of their commands. It reads nothing unless one has a reference.
pub(crate) async fn warn(store: &Store, replies: &mut [Reply]) {
    if top_ups(replies).is_empty() {
        return;
    }
    // Boxed, so that the future of every command is not as large as that of a query.
    let lookup = Box::pin(async { warn_on(&mut *store.acquire_keyed().await?, replies).await });
    // The commands have been carried out, which a failure here must not hide.
    if let Err(error) = lookup.await {
        tracing::warn!(%error, "cannot look for other top-ups with the same reference");
    }
}

pub(crate) async fn warn_on(
    connection: &mut PgConnection,
    replies: &mut [Reply],
) -> Result<(), Error> {
    let mut own = top_ups(replies);
    let new = own.iter().enumerate().filter(|(_, it)| !it.outcome.duplicate);
    let places: HashMap<_, _> =
        new.map(|(place, it)| ((it.record.account.to_string(), it.record.seq), place)).collect();
    let place_of = |it: &StoredTopUp| places.get(&(it.account.clone(), it.seq)).copied();

    let mut found = HashMap::<String, Vec<StoredTopUp>>::new();
    let mut keys = BTreeSet::from_iter(own.iter().map(|it| it.key.as_str()));
    let limit = 2 * own.len() + OTHERS_PER_LOOKUP;
    while !keys.is_empty() {
        let wanted = Vec::from_iter(keys.iter().copied());
        let stored = references::top_ups(connection, &wanted, limit).await?;
        if stored.len() < limit {
            keys.clear();
        }
        for other in stored {
            if place_of(&other).is_none() {
                keys.remove(other.key.as_str());
            }
            found.entry(other.key.clone()).or_default().push(other);
        }
    }

    for (place, TopUp { outcome, record, key }) in own.iter_mut().enumerate() {
        let came_first = |other: &&StoredTopUp| match outcome.duplicate {
            _ if other.account == record.account.as_str() => other.seq < record.seq,
            true => other.recorded_at < record.recorded_at.utc(),
            false => place_of(other).is_none_or(|other| other < place),
        };
        if let Some(other) = found.get(key).and_then(|others| others.iter().find(came_first)) {
            outcome.same_reference = Some((stored_name(&other.account)?, other.seq));
        }
    }
    Ok(())
}

struct TopUp<'a> {
    outcome: &'a mut Outcome,
    record: Arc<Record>,
    key: String,
}

fn top_ups(replies: &mut [Reply]) -> Vec<TopUp<'_>> {
    let outcomes = replies.iter_mut().filter_map(|reply| match &mut reply.result {
        Ok(Accepted::Account(outcome)) => Some(outcome),
        Ok(Accepted::Catalog { .. }) | Err(_) => None,
    });
    let with_reference = outcomes.filter_map(|outcome| {
        let (record, reference) = outcome.referenced_top_up()?;
        Some(TopUp { record: record.clone(), key: references::key(reference), outcome })
    });
    with_reference.collect()
}
