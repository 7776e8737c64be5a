//! The access check.

use chrono::{DateTime, Utc};
use futures_util::future::BoxFuture;
use subledger_domain::{Clock, Name, Refusal, Time};
use subledger_queries::access;

use crate::engine::Engine;
use crate::error::Error;
use crate::keyword::keywords;
use crate::rehearsal::Rehearsal;
use crate::subscription::Status;

/// Whether a subscription may be served now.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, acme| {
/// let web = "web".parse()?;
/// let access = ledger.access(&acme, &web).await?.expect("it has been bought");
/// let expiry = ledger.subscription(&acme, &web).await?.and_then(|web| web.expires_at);
/// assert!(access.allowed && access.until > expiry);
/// # Ok(()) });
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Access {
    /// The answer.
    pub allowed: bool,
    /// The subscription's status once every due timer has run.
    pub status: Status,
    /// The first instant at which a yes may turn to no if nobody acts, and no auto-renewal succeeds.
    pub until: Option<DateTime<Utc>>,
    /// The cause of a no.
    pub reason: Option<Denial>,
}

keywords! {
    /// Why a subscription may not be served.
    Denial = Denial in "subledger_ledger", like Frozen = "frozen" {
        /// Its account is suspended.
        Suspended,
        /// It is past its grace.
        Frozen,
        /// It has been released, or stopped.
        Released,
        /// Its customer has ended it.
        Unsubscribed,
    }
}

impl Access {
    pub(crate) fn new(access: subledger_domain::Access) -> Self {
        Self {
            allowed: access.allowed,
            status: Status::new(access.status),
            until: access.until.map(Time::utc),
            reason: access.reason.map(Denial::new),
        }
    }
}

pub(crate) fn check<'a>(
    engine: &'a Engine,
    name: &'a Name,
    id: &'a Name,
) -> BoxFuture<'a, Result<Option<subledger_domain::Access>, Error>> {
    Box::pin(async move {
        engine.require_open()?;
        // On the commands' own connections, so that no slow report keeps a customer waiting.
        let mut connection = engine.store.acquire_keyed().await?;
        let Some((account, versions)) = access::load(&mut connection, name, id).await? else {
            return Ok(None);
        };
        let mut known = engine.catalogs(&mut connection).await?;
        if known.count != versions {
            known = engine.newest_catalogs(&mut connection).await?;
        }
        drop(connection);

        let now = Utc::now();
        let is_behind = account.head().is_some_and(|head| head.clock == Clock::Real)
            && account.due_at().is_some_and(|due| due <= now);
        let access = match is_behind {
            false => account.access(id, &known.catalogs),
            true => {
                let mut rehearsal = Rehearsal::begin(engine, name.clone()).await?;
                rehearsal.caught_up(name, id, now).await?.access(id, &known.catalogs)
            }
        };
        access.map_err(|Refusal { message, .. }| Error::Failed(message))
    })
}
