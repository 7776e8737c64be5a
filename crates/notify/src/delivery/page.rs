//! The next items of a lane.

use sqlx::PgConnection;
use subledger_store::outbox::NOTICE_KINDS;

use super::channel::Channel;
use super::lane::{Lane, Lease};
use crate::item::{Currencies, Item, Stream};
use crate::{Error, Sql, and_equal};

const PAGE_ITEMS: usize = 100;

pub(super) struct Page {
    pub(super) items: Vec<Item>,
    pub(super) currencies: Currencies,
    /// Whether the lane held no more than these when it was leased.
    pub(super) is_last: bool,
}

impl Page {
    pub(super) async fn load(
        connection: &mut PgConnection,
        channel: &Channel,
        lease: &Lease,
    ) -> Result<Self, Error> {
        let lane = &lease.lane;
        // An item that has failed before will most likely fail again, and the rest be read in vain.
        let limit = if lease.attempts > 0 { 1 } else { PAGE_ITEMS };
        let mut items = Vec::new();
        for stream in Stream::ALL {
            let mut sql = stream.select();
            and_equal(&mut sql, "account", Some(&lane.account));
            if lane.is_redelivery() {
                keep_queued(&mut sql, lane, stream);
            } else if lane.stream == stream.as_str() {
                sql.push(" AND seq BETWEEN ").push_bind(lease.next_seq);
                sql.push(" AND ").push_bind(lease.last_seq);
                keep_wanted(&mut sql, channel, lane, stream);
            } else {
                continue;
            }
            sql.push(format_args!(" ORDER BY seq LIMIT {}", limit + 1));
            items.extend(stream.fetch(connection, sql).await?);
        }
        let is_last = items.len() <= limit;
        items.truncate(limit);
        Ok(Self { currencies: Currencies::load(connection, &items).await?, items, is_last })
    }
}

/// A lane is a range, so it also spans items that its receiver did not ask for.
fn keep_wanted(sql: &mut Sql, channel: &Channel, lane: &Lane, stream: Stream) {
    match (channel, stream) {
        (Channel::Webhook(endpoint), _) => {
            if let Some(types) = &endpoint.webhook.types {
                sql.push(" AND kind = ANY(").push_bind(types).push(")");
            }
        }
        (Channel::Mail(_), Stream::Events) => {
            sql.push(" AND kind = ANY(").push_bind(NOTICE_KINDS).push(")");
        }
        (Channel::Mail(_), Stream::Messages) => {
            sql.push(
                " AND EXISTS (SELECT FROM contacts WHERE account = messages.account
                     AND budget IN ('', messages.budget) AND address = ",
            );
            sql.push_bind(&lane.recipient).push(")");
        }
    }
}

fn keep_queued(sql: &mut Sql, lane: &Lane, stream: Stream) {
    sql.push(" AND seq IN (SELECT seq FROM dead_letters WHERE is_queued");
    and_equal(sql, "account", Some(&lane.account));
    and_equal(sql, "channel", Some(&lane.channel));
    and_equal(sql, "recipient", Some(&lane.recipient));
    and_equal(sql, "stream", Some(stream.as_str()));
    sql.push(")");
}
