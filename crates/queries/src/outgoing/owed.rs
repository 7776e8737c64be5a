//! What one receiver is still owed of one account.

use std::ops::RangeInclusive;

use sqlx::PgConnection;
use subledger_domain::EventKind;
use subledger_store::Error;
use subledger_store::outbox::notice_kinds;

use super::{Outgoing, Stream};
use crate::sql::and;

/// Who it is for, which decides what is left out.
pub enum Receiver<'a> {
    /// It gets only these types, if it names any.
    Webhook { types: Option<&'a [String]> },
    /// It gets the notices, but a budget's only if it is a contact of the account or that budget.
    Mailbox { address: &'a str, may_see_budgets: bool },
}

/// Up to `limit` of those in `seqs` that the receiver is to get, in order.
pub async fn in_range(
    connection: &mut PgConnection,
    account: &str,
    stream: Stream,
    seqs: RangeInclusive<i64>,
    receiver: Receiver<'_>,
    limit: usize,
) -> Result<Vec<Outgoing>, Error> {
    let mut sql = stream.select();
    sql.push(" AND account = ").push_bind(account);
    sql.push(" AND seq BETWEEN ").push_bind(*seqs.start()).push(" AND ").push_bind(*seqs.end());
    match (receiver, stream) {
        (Receiver::Webhook { types: None }, _) => {}
        (Receiver::Webhook { types: Some(types) }, _) => {
            sql.push(" AND kind = ANY(").push_bind(types).push(")");
        }
        (Receiver::Mailbox { .. }, Stream::Events) => {
            let kinds: Vec<_> = notice_kinds().map(EventKind::as_str).collect();
            sql.push(" AND kind = ANY(").push_bind(kinds).push(")");
        }
        (Receiver::Mailbox { address, may_see_budgets }, Stream::Messages) => {
            if !may_see_budgets {
                sql.push(" AND budget IS NULL");
            }
            sql.push(
                " AND EXISTS (SELECT FROM contacts WHERE account = messages.account
                     AND budget IN ('', messages.budget) AND address = ",
            );
            sql.push_bind(address).push(")");
        }
    }
    sql.push(format_args!(" ORDER BY seq LIMIT {limit}"));
    stream.fetch(connection, sql).await
}

/// The dead letters that wait to be sent again: up to `limit` of each stream, in order.
pub async fn requeued(
    connection: &mut PgConnection,
    account: &str,
    channel: &str,
    recipient: &str,
    limit: usize,
) -> Result<Vec<Outgoing>, Error> {
    let mut found = Vec::new();
    for stream in Stream::ALL {
        let mut sql = stream.select();
        sql.push(" AND account = ").push_bind(account);
        sql.push(" AND seq IN (SELECT seq FROM dead_letters WHERE is_queued");
        and(&mut sql, "account =", Some(account));
        and(&mut sql, "channel =", Some(channel));
        and(&mut sql, "recipient =", Some(recipient));
        and(&mut sql, "stream =", Some(stream.as_str()));
        sql.push(format_args!(") ORDER BY seq LIMIT {limit}"));
        found.extend(stream.fetch(connection, sql).await?);
    }
    Ok(found)
}
