//! A rule that reads what is not loaded stops with a [`Need`], and runs again once it is supplied.
//! What is loaded may be newer than the database, so a supply never replaces it.

use super::{Account, Item, ItemKind, TimerKey};
use crate::{Name, SpendQuery, Subscription};

/// What a run lacks.
#[derive(Debug, Clone, PartialEq)]
pub enum Need {
    Subscription(Name),
    Item(ItemKind, Name),
    /// All items of the kind whose id is `from` or later, bytewise.
    Items {
        kind: ItemKind,
        from: Name,
    },
    /// A page of the subscriptions that have a timer, in the order of their keys.
    Timers {
        after: Option<TimerKey>,
    },
    LiveMeters,
    /// The head of another account.
    Profile(Name),
    /// A member's spend, once it has been advanced to the instant of the close.
    Reading {
        member: Name,
        query: SpendQuery,
    },
}

impl Account {
    pub fn lacks(&self, need: &Need) -> bool {
        match need {
            Need::Subscription(id) => !self.complete && !self.subscriptions.contains_key(id),
            Need::Item(kind, id) => {
                !self.has_items(*kind, id) && !self.items.contains_key(&(*kind, id.clone()))
            }
            Need::Items { kind, from } => !self.has_items(*kind, from),
            Need::Timers { .. } => self.has_unloaded_timers(),
            Need::LiveMeters => self.head().is_some_and(|head| {
                !self.complete
                    && self.meters.len() < (head.running_meters + head.held_meters) as usize
            }),
            Need::Profile(_) | Need::Reading { .. } => true,
        }
    }

    pub fn supply_subscription(&mut self, id: Name, subscription: Option<Subscription>) {
        if self.subscriptions.contains_key(&id) {
            return;
        }
        if let Some(key) = subscription.as_ref().and_then(Subscription::timer) {
            self.unloaded_timers.forget(&key);
            self.timers.insert(key);
        }
        if let Some(held) = subscription.as_ref().and_then(Subscription::meter_is_held) {
            self.meters.insert((held, id.clone()));
        }
        self.subscriptions.insert(id, subscription.map(Box::new));
    }

    pub fn supply_item(&mut self, kind: ItemKind, id: Name, item: Option<Item>) {
        self.items.entry((kind, id)).or_insert(item);
    }

    pub fn supply_items(&mut self, kind: ItemKind, from: Name, items: Vec<(Name, Item)>) {
        for (id, item) in items {
            self.supply_item(kind, id, Some(item));
        }
        if !self.has_items(kind, &from) {
            self.items_loaded_from.insert(kind, from);
        }
    }

    pub fn supply_timers(&mut self, page: Vec<Subscription>, is_last_page: bool) {
        let last = page.last().and_then(Subscription::timer).filter(|_| !is_last_page);
        self.supply_all(page);
        self.unloaded_timers.advance_to(last);
    }

    pub fn supply_meters(&mut self, meters: Vec<Subscription>) {
        self.supply_all(meters);
    }

    fn supply_all(&mut self, subscriptions: Vec<Subscription>) {
        for subscription in subscriptions {
            self.supply_subscription(subscription.id.clone(), Some(subscription));
        }
    }

    fn has_items(&self, kind: ItemKind, from: &Name) -> bool {
        self.complete || self.items_loaded_from.get(&kind).is_some_and(|loaded| loaded <= from)
    }

    fn require(&self, need: Need) -> Result<(), Need> {
        if self.lacks(&need) { Err(need) } else { Ok(()) }
    }

    pub(crate) fn subscription(&self, id: &Name) -> Result<Option<&Subscription>, Need> {
        match self.subscriptions.get(id) {
            None if !self.complete => Err(Need::Subscription(id.clone())),
            found => Ok(found.and_then(Option::as_deref)),
        }
    }

    pub(crate) fn item(&self, kind: ItemKind, id: &Name) -> Result<Option<&Item>, Need> {
        self.require(Need::Item(kind, id.clone()))?;
        Ok(self.loaded_item(kind, id))
    }

    pub(crate) fn items_from(
        &self,
        kind: ItemKind,
        from: Name,
    ) -> Result<impl Iterator<Item = (&Name, &Item)>, Need> {
        self.require(Need::Items { kind, from: from.clone() })?;
        Ok((self.items.range((kind, from)..))
            .take_while(move |((found, _), _)| *found == kind)
            .filter_map(|((_, id), item)| Some((id, item.as_ref()?))))
    }

    /// The live meter with the lowest id among those that are, or are not, held by arrears.
    pub(crate) fn first_meter(&self, held: bool) -> Result<Option<&Name>, Need> {
        if self.head().is_none_or(|head| head.meters(held) == 0) {
            return Ok(None);
        }
        self.require(Need::LiveMeters)?;
        let first = self.meters.range((held, Name::default())..).next();
        Ok(first.filter(|(found, _)| *found == held).map(|(_, id)| id))
    }
}
