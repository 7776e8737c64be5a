//! The ledger's reads. They see every command that has returned, and run no timers.

use futures_util::future::BoxFuture;
use subledger_queries::events::{self, EventFilter};
use subledger_queries::subscriptions::{self, SubscriptionFilter};
use subledger_queries::view::AccountView;
use subledger_queries::{Paging, accounts};

use crate::account::Account;
use crate::engine::Engine;
use crate::error::Error;
use crate::event::Event;
use crate::id::{AccountId, SubscriptionId};
use crate::subscription::Subscription;

const MAX_PAGE_ITEMS: u32 = 1_000;

/// A part of a list. For the next, pass the key of its last item as `after`.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, acme| {
/// let (mut kinds, mut after) = (Vec::new(), 0);
/// loop {
///     let page = ledger.events(&acme, after, 2).await?;
///     for event in &page.items {
///         kinds.push(event.kind().to_owned());
///         after = event.seq;
///     }
///     if !page.has_more {
///         break;
///     }
/// }
/// assert_eq!(kinds, ["account_opened", "topped_up", "subscribed"]);
/// # Ok(()) });
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Page<T> {
    /// In the list's order.
    pub items: Vec<T>,
    /// Whether the list goes on after them.
    pub has_more: bool,
}

impl<T> Page<T> {
    fn new<U, K>(page: subledger_queries::Page<U, K>, convert: impl Fn(U) -> T) -> Self {
        let has_more = page.next_cursor.is_some();
        Self { items: page.items.into_iter().map(convert).collect(), has_more }
    }
}

type Read<'a, T> = BoxFuture<'a, Result<T, Error>>;

pub(crate) fn account<'a>(engine: &'a Engine, id: &'a AccountId) -> Read<'a, Option<Account>> {
    Box::pin(async move {
        let found = accounts::find(&mut *engine.reader().await?, &id.0).await?;
        Ok(found.as_ref().and_then(AccountView::of).map(Account::new))
    })
}

pub(crate) fn subscription<'a>(
    engine: &'a Engine,
    account: &'a AccountId,
    id: &'a SubscriptionId,
) -> Read<'a, Option<Subscription>> {
    Box::pin(async move {
        let found = subscriptions::find(&mut *engine.reader().await?, &account.0, &id.0).await?;
        Ok(found.map(|found| Subscription::new(&found.subscription)))
    })
}

pub(crate) fn subscriptions<'a>(
    engine: &'a Engine,
    account: &AccountId,
    after: Option<&SubscriptionId>,
    limit: u32,
) -> Read<'a, Page<Subscription>> {
    let filter = SubscriptionFilter { account: Some(account.0.clone()), ..Default::default() };
    let paging = paging(after.map(|id| (account.0.clone(), id.0.clone())), limit);
    Box::pin(async move {
        let page = subscriptions::list(&mut *engine.reader().await?, &filter, &paging).await?;
        Ok(Page::new(page, |found| Subscription::new(&found.subscription)))
    })
}

pub(crate) fn events<'a>(
    engine: &'a Engine,
    account: &'a AccountId,
    after: u64,
    limit: u32,
) -> Read<'a, Page<Event>> {
    let paging = paging(Some(after.try_into().unwrap_or(i64::MAX)), limit);
    Box::pin(async move {
        let all = EventFilter::default();
        let page = events::list(&mut *engine.reader().await?, &account.0, &all, &paging).await?;
        Ok(Page::new(page, Event::logged))
    })
}

fn paging<K>(after: Option<K>, limit: u32) -> Paging<K> {
    Paging { after, limit: limit.clamp(1, MAX_PAGE_ITEMS) }
}
