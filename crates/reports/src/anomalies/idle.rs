//! Meters that are being charged but are bound to nothing.

use std::cmp::Reverse;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use subledger_domain::{Account, Name, Rounding, Status, Subscription, Time};
use subledger_queries::{Cursor, Paging, subscriptions};

use crate::{Error, Source};

const MAX_LISTED: usize = 1_000;
const PAGE_METERS: u32 = 1_000;
/// As many as a usage record keeps.
const PRICE_PLACES: u32 = 8;

/// A meter that is being charged and is bound to nothing.
#[derive(Debug, Serialize, JsonSchema)]
pub struct IdleMeter {
    pub subscription: Name,
    pub plan: Name,
    pub quantity: Decimal,
    /// The list price of an hour of the whole quantity, when it was chosen.
    pub hourly: Decimal,
    pub started_at: Time,
}

#[derive(Default)]
struct Dearest {
    meters: Vec<IdleMeter>,
    count: usize,
}

impl Dearest {
    fn consider<'a>(&mut self, subscriptions: impl IntoIterator<Item = &'a Subscription>) {
        let before = self.meters.len();
        self.meters.extend(subscriptions.into_iter().filter_map(idle));
        self.count += self.meters.len() - before;
        self.meters.sort_by_key(|meter| Reverse(meter.hourly));
        self.meters.truncate(MAX_LISTED);
    }
}

fn idle(it: &Subscription) -> Option<IdleMeter> {
    let is_idle = it.bound_to.is_none() && matches!(it.status, Status::Running | Status::Overdue);
    let rate = &it.meter.as_ref().filter(|_| is_idle)?.segments.last()?.rate;
    Some(IdleMeter {
        subscription: it.id.clone(),
        plan: rate.spec.plan.clone(),
        quantity: rate.spec.quantity,
        hourly: rate.hourly.cut(PRICE_PLACES, Rounding::Truncate).normalize(),
        started_at: it.started_at,
    })
}

/// The dearest idle meters, and how many there are in all.
pub(super) async fn list(
    source: &mut Source<'_>,
    account: &Name,
) -> Result<(Vec<IdleMeter>, usize), Error> {
    let mut dearest = Dearest::default();
    match source {
        Source::Book(book) => {
            dearest.consider(book.account(account).into_iter().flat_map(Account::subscriptions));
        }
        Source::Database(connection) => {
            let mut paging = Paging::first(PAGE_METERS);
            loop {
                let page = subscriptions::live_meters(connection, account, &paging).await?;
                dearest.consider(&page.items);
                let Some(Cursor(id)) = page.next_cursor else { break };
                paging.after = Some(id);
            }
        }
    }
    Ok((dearest.meters, dearest.count))
}
