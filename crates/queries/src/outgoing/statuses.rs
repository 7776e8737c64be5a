//! The status that events left their subscriptions in. The log does not store it.

use std::collections::{BTreeMap, BTreeSet};

use sqlx::PgConnection;
use subledger_domain::{EventKind, Name, Status};
use subledger_store::Error;

/// The status of each of these subscriptions after the event with that sequence number. One that
/// had only been ordered by then has none.
pub async fn after(
    connection: &mut PgConnection,
    account: &str,
    events: &[(i64, Name)],
) -> Result<BTreeMap<i64, Status>, Error> {
    let Some(first) = events.iter().map(|(seq, _)| *seq).min() else { return Ok(BTreeMap::new()) };
    let kinds = EventKind::ALL.iter().filter(|kind| kind.status_set().is_some());
    let kinds: Vec<_> = kinds.chain([&EventKind::NAMES_ITS_STATUS]).map(|it| it.as_str()).collect();
    let mut names: BTreeSet<_> = events.iter().map(|(_, name)| name.as_str()).collect();
    let damaged = |cause: String| Error::damaged(format!("a status in account {account:?}"), cause);

    // Events are mostly sent as they happen, so today's status spares a search through the past.
    let unchanged = sqlx::query_as::<_, (String, String)>(
        "SELECT id, status FROM subscriptions WHERE account = $1 AND id = ANY($2) AND id NOT IN
             (SELECT subscription FROM events WHERE account = $1 AND seq > $3 AND kind = ANY($4))",
    );
    let unchanged = unchanged.bind(account).bind(Vec::from_iter(names.iter().copied()));
    let mut changes = BTreeMap::new();
    for (name, status) in unchanged.bind(first).bind(&kinds).fetch_all(&mut *connection).await? {
        names.remove(name.as_str());
        changes.insert((name, 0), status.parse().map_err(damaged)?);
    }
    if !names.is_empty() {
        let past = sqlx::query_as::<_, (String, i64, String, Option<String>)>(
            "SELECT subscription, seq, kind,
                 CASE WHEN kind = $5 THEN payload::json -> 'event' ->> 'status' END
             FROM events WHERE account = $1 AND subscription = ANY($2) AND seq <= $3 AND kind = ANY($4)",
        );
        let last = events.iter().map(|(seq, _)| *seq).max();
        let past = past.bind(account).bind(Vec::from_iter(names)).bind(last).bind(&kinds);
        let past = past.bind(EventKind::NAMES_ITS_STATUS.as_str());
        for (name, seq, kind, named) in past.fetch_all(connection).await? {
            let named = named.map(|it| it.parse::<Status>()).transpose().map_err(damaged)?;
            let status = named.or(kind.parse::<EventKind>().map_err(damaged)?.status_set());
            changes.extend(status.map(|status| ((name, seq), status)));
        }
    }
    let status = |(seq, name): &(i64, Name)| {
        let mut until_then = changes.range((name.to_string(), 0)..=(name.to_string(), *seq));
        Some((*seq, *until_then.next_back()?.1))
    };
    Ok(events.iter().filter_map(status).collect())
}
