//! Writes one snapshot of the log to a file that `verify` and `import` read.

use std::collections::BTreeSet;
use std::io::Write;

use subledger_domain::{GENESIS, Name};
use subledger_store::Store;

use crate::Progress;
use crate::check::verify_for_claims;
use crate::database::{Cursor, Session};
use crate::error::{Error, Result};
use crate::file::{Counts, Writer};
use crate::log::{Link, load_catalogs};

const EVENTS_PER_PROGRESS: u64 = 1_024;

/// Exports the whole ledger, or, if `accounts` names any, those with the members and catalogs that
/// it takes to verify them. Damage is exported as it is. Progress is in events.
pub async fn export(
    store: &Store,
    accounts: Vec<Name>,
    out: impl Write + Send + 'static,
    progress: impl Progress,
) -> Result<Counts> {
    Session::read(store, move |session| {
        let mut catalogs = session.catalogs()?;
        let (mut events, total) = if accounts.is_empty() {
            (Cursor::events(session)?, session.expected_events()?)
        } else {
            let part = Part::around(accounts, session, &catalogs)?;
            catalogs.retain(|link| part.needs_catalog(link));
            (Cursor::events_of(session, &part.accounts)?, part.events)
        };
        let mut writer = Writer::start(out).map_err(Error::Output)?;
        catalogs.iter().try_for_each(|link| writer.catalog(link)).map_err(Error::Output)?;
        let mut done = 0;
        while let Some(link) = events.next(session)? {
            writer.event(&link).map_err(Error::Output)?;
            done += 1;
            if done % EVENTS_PER_PROGRESS == 0 {
                progress(done, total.max(done));
            }
        }
        writer.finish().map_err(Error::Output)
    })
    .await
}

/// Some accounts, and all that their verification reads.
#[derive(Default)]
struct Part {
    accounts: BTreeSet<Name>,
    catalogs: BTreeSet<Name>,
    events: u64,
}

impl Part {
    /// Finds the members by verifying, so that the export holds just what `verify` will ask for.
    fn around(asked: Vec<Name>, session: &mut Session, catalogs: &[Link]) -> Result<Self> {
        let catalogs = load_catalogs(catalogs)?;
        let mut part = Self::default();
        let mut waiting: BTreeSet<Name> = asked.iter().cloned().collect();
        while let Some(name) = waiting.pop_first() {
            let (verifier, claims) = verify_for_claims(session, &name, &catalogs)?;
            let account = verifier.account();
            if account.hash() == GENESIS && asked.contains(&name) {
                return Err(Error::no_account(name.as_str()));
            }
            part.accounts.insert(name);
            part.catalogs.extend(account.head().map(|head| head.catalog.clone()));
            part.events = part.events.saturating_add(account.seq());
            let members = claims.into_iter().map(|dated| dated.claim.member);
            waiting.extend(members.filter(|member| !part.accounts.contains(member)));
        }
        Ok(part)
    }

    fn needs_catalog(&self, link: &Link) -> bool {
        link.stream.parse().is_ok_and(|name| self.catalogs.contains(&name))
    }
}
