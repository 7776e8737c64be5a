//! The next items of a lane.

use sqlx::PgConnection;
use subledger_queries::outgoing::Stream;
use subledger_queries::outgoing::owed::{self, Receiver};

use super::channel::Channel;
use super::lane::{Lane, Lease};
use crate::Error;
use crate::item::{Currencies, Item};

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
        let Lane { account, recipient, .. } = lane;
        let found = if lane.is_redelivery() {
            owed::requeued(connection, account, &lane.channel, recipient, limit + 1).await?
        } else if let Some(stream) = Stream::named(&lane.stream) {
            // A lane is a range, so it also spans items that its receiver did not ask for.
            let receiver = match channel {
                Channel::Webhook(endpoint) => {
                    Receiver::Webhook { types: endpoint.webhook.types.as_deref() }
                }
                Channel::Mail(_) => Receiver::Mailbox { address: recipient },
            };
            let seqs = lease.next_seq..=lease.last_seq;
            owed::in_range(connection, account, stream, seqs, receiver, limit + 1).await?
        } else {
            Vec::new()
        };
        let mut items: Vec<_> = found.into_iter().map(Item::from).collect();
        let is_last = items.len() <= limit;
        items.truncate(limit);
        Ok(Self { currencies: Currencies::load(connection, &items).await?, items, is_last })
    }
}
