//! Marks what is to be sent out, in the transaction that stores it.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use sqlx::PgConnection;
use subledger_domain::{EventKind, Name, Sealed};

use crate::{Error, Store, column};

/// The events that people are told of. The partial indexes `notices_by_*` must list the same.
pub fn notice_kinds() -> impl Iterator<Item = EventKind> {
    EventKind::ALL.iter().copied().filter(|kind| kind.is_notice())
}

/// The channel of all e-mail. Any other is the id of a webhook.
pub const MAIL: &str = "mail";

/// How long a writer goes by the webhooks that it last read. Whoever changes them waits this out.
pub const WEBHOOKS_TRUSTED: Duration = Duration::from_secs(1);

/// Each webhook's id, the types that it is limited to, and whether it is for test accounts.
type Webhooks = Arc<[(String, Option<Vec<String>>, bool)]>;

/// Spares a ledger without webhooks any statement for them, but for one a second.
#[derive(Clone, Debug, Default)]
pub(crate) struct KnownWebhooks(Arc<Mutex<Option<(Instant, Webhooks)>>>);

impl KnownWebhooks {
    async fn get(&self, connection: &mut PgConnection) -> Result<Webhooks, Error> {
        let fresh =
            self.0.lock().clone().filter(|(read_at, _)| read_at.elapsed() < WEBHOOKS_TRUSTED);
        if let Some((_, webhooks)) = fresh {
            return Ok(webhooks);
        }
        let read_at = Instant::now();
        let query = sqlx::query_as("SELECT id, types, test_accounts FROM webhooks");
        let webhooks = Webhooks::from(query.fetch_all(connection).await?);
        *self.0.lock() = Some((read_at, webhooks.clone()));
        Ok(webhooks)
    }
}

/// An event or a message that has just been stored.
#[derive(Clone, Copy)]
pub struct Addition<'a> {
    pub account: &'a str,
    pub seq: i64,
    pub kind: &'a str,
    pub is_notice: bool,
    /// Whether its account is a test account.
    pub is_test: bool,
    /// A budget whose contacts get it too.
    pub budget: Option<&'a Name>,
}

/// Queues events that commands or timers have appended.
pub async fn add_events(
    store: &Store,
    connection: &mut PgConnection,
    events: &[&Sealed],
    test_accounts: &HashSet<&Name>,
) -> Result<(), Error> {
    let additions = column(events, |Sealed { record, .. }| {
        let (account, seq, kind) =
            (record.account.as_str(), record.seq as i64, record.event.kind());
        let (is_notice, is_test) = (kind.is_notice(), test_accounts.contains(&record.account));
        Addition { account, seq, kind: kind.as_str(), is_notice, is_test, budget: None }
    });
    add(store, connection, "events", &additions).await
}

/// Queues additions of `stream`, each account's in order. The caller holds their accounts' heads.
pub async fn add(
    store: &Store,
    connection: &mut PgConnection,
    stream: &str,
    additions: &[Addition<'_>],
) -> Result<(), Error> {
    let webhooks = store.webhooks.get(connection).await?;
    let contacts = contacts(connection, additions).await?;
    let mut lanes = BTreeMap::new();
    for addition in additions {
        let hooked = (webhooks.iter())
            .filter(|(.., is_for_tests)| *is_for_tests == addition.is_test)
            .filter(|(_, types, _)| {
                types.as_ref().is_none_or(|it| it.iter().any(|t| t == addition.kind))
            })
            .map(|(id, ..)| (id.as_str(), ""));
        let mailed =
            (contacts.get(addition.account).filter(|_| addition.is_notice).into_iter().flatten())
                .filter(|(budget, _)| {
                    budget.is_empty() || addition.budget.is_some_and(|it| it.as_str() == budget)
                })
                .map(|(_, address)| (MAIL, address.as_str()));
        for (channel, recipient) in hooked.chain(mailed) {
            lanes.entry((addition.account, channel, recipient)).or_insert((addition.seq, 0)).1 =
                addition.seq;
        }
    }
    if lanes.is_empty() {
        return Ok(());
    }
    let lanes = Vec::from_iter(lanes);
    sqlx::query(
        "INSERT INTO outbox (stream, account, channel, recipient, next_seq, last_seq)
         SELECT $1, * FROM unnest($2::text[], $3::text[], $4::text[], $5::bigint[], $6::bigint[])
         ON CONFLICT (account, channel, recipient, stream) DO UPDATE SET last_seq = excluded.last_seq",
    )
    .bind(stream)
    .bind(column(&lanes, |((account, _, _), _)| *account))
    .bind(column(&lanes, |((_, channel, _), _)| *channel))
    .bind(column(&lanes, |((_, _, recipient), _)| *recipient))
    .bind(column(&lanes, |(_, (first, _))| *first))
    .bind(column(&lanes, |(_, (_, last))| *last))
    .execute(connection)
    .await?;
    Ok(())
}

/// The budget and address of each confirmed contact, by account, for the real accounts that have a
/// notice.
async fn contacts(
    connection: &mut PgConnection,
    additions: &[Addition<'_>],
) -> Result<BTreeMap<String, Vec<(String, String)>>, Error> {
    let mut accounts: Vec<_> =
        additions.iter().filter(|it| it.is_notice && !it.is_test).map(|it| it.account).collect();
    accounts.dedup();
    let mut contacts = BTreeMap::<_, Vec<_>>::new();
    if !accounts.is_empty() {
        let query = sqlx::query_as(
            "SELECT account, budget, address
             FROM contacts LEFT JOIN customer_contacts USING (account, address)
             WHERE account = ANY($1) AND code IS NULL",
        );
        for (account, budget, address) in query.bind(accounts).fetch_all(connection).await? {
            contacts.entry(account).or_default().push((budget, address));
        }
    }
    Ok(contacts)
}
