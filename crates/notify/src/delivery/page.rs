//! The next items of a lane.

use sqlx::PgConnection;
use subledger_queries::outgoing::owed::{self, Receiver};
use subledger_queries::outgoing::{Stream, statuses};

use super::channel::Channel;
use super::lane::{Lane, Lease};
use crate::Error;
use crate::contacts::vetting;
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
        if lane.is_confirmation() {
            let request = vetting::request(connection, account, recipient).await?;
            let items = Vec::from_iter(request.filter(|item| item.seq >= lease.next_seq));
            return Ok(Self { currencies: Currencies::default(), items, is_last: true });
        }
        let found = if lane.is_redelivery() {
            owed::requeued(connection, account, &lane.channel, recipient, limit + 1).await?
        } else if let Some(stream) = Stream::named(&lane.stream) {
            // A lane is a range, so it also spans items that its receiver did not ask for.
            let receiver = match channel {
                Channel::Webhook(endpoint) => {
                    Receiver::Webhook { types: endpoint.webhook.types.as_deref() }
                }
                Channel::Mail(_) => Receiver::Mailbox {
                    address: recipient,
                    may_see_budgets: stream == Stream::Events
                        || vetting::may_see_budgets(connection, account, recipient).await?,
                },
            };
            let seqs = lease.next_seq..=lease.last_seq;
            owed::in_range(connection, account, stream, seqs, receiver, limit + 1).await?
        } else {
            Vec::new()
        };
        let mut items: Vec<_> = found.into_iter().map(Item::from).collect();
        let is_last = items.len() <= limit;
        items.truncate(limit);
        if let Channel::Webhook(_) = channel {
            add_statuses(connection, account, &mut items).await?;
        }
        Ok(Self { currencies: Currencies::load(connection, &items).await?, items, is_last })
    }
}

/// Looks up the status for each event that does not set one itself.
async fn add_statuses(
    connection: &mut PgConnection,
    account: &str,
    items: &mut [Item],
) -> Result<(), Error> {
    let lacks_one = |item: &Item| item.stream == Stream::Events && item.status.is_none();
    let events = items.iter().filter(|item| lacks_one(item));
    let events: Vec<_> = events.filter_map(|item| Some((item.seq, item.subscription()?))).collect();
    let statuses = statuses::after(connection, account, &events).await?;
    for item in items.iter_mut().filter(|item| lacks_one(item)) {
        item.status = statuses.get(&item.seq).copied();
    }
    Ok(())
}
