//! One stream's state, of which a command loads only what it touches.

mod head;
mod item;
mod loading;
mod profile;
mod timers;

use std::collections::{BTreeMap, BTreeSet};

use chrono::{DateTime, Utc};

use crate::{GENESIS, Hash, Name, Record, Subscription};
pub use head::Head;
pub use item::{Item, ItemKind};
pub use loading::Need;
pub use profile::*;
pub use timers::TimerKey;
use timers::Unloaded;
pub(crate) use timers::{Due, Timer};

/// An account as of its latest event.
#[derive(Debug, Clone)]
pub struct Account {
    name: Name,
    pub(crate) seq: u64,
    pub(crate) hash: Hash,
    pub(crate) head: Option<Head>,
    /// Whether everything is loaded, so that a miss means absent.
    complete: bool,
    /// `None` is known to be absent.
    subscriptions: BTreeMap<Name, Option<Box<Subscription>>>,
    items: BTreeMap<(ItemKind, Name), Option<Item>>,
    /// For each kind, the id from which on all items are loaded.
    items_loaded_from: BTreeMap<ItemKind, Name>,
    /// The next timer of each loaded subscription that has one.
    timers: BTreeSet<TimerKey>,
    unloaded_timers: Unloaded,
    /// The loaded live meters, and whether arrears hold them.
    meters: BTreeSet<(bool, Name)>,
    changed_subscriptions: BTreeSet<Name>,
    changed_items: BTreeSet<(ItemKind, Name)>,
}

/// The rows that events have changed. None is ever removed.
#[derive(Debug, Default)]
pub struct Changes {
    pub subscriptions: Vec<Name>,
    pub items: Vec<(ItemKind, Name)>,
}

impl Account {
    /// An account with no events yet.
    pub fn new(name: Name) -> Self {
        Self {
            name,
            seq: 0,
            hash: GENESIS,
            head: None,
            complete: true,
            subscriptions: BTreeMap::new(),
            items: BTreeMap::new(),
            items_loaded_from: BTreeMap::new(),
            timers: BTreeSet::new(),
            unloaded_timers: Unloaded::Nothing,
            meters: BTreeSet::new(),
            changed_subscriptions: BTreeSet::new(),
            changed_items: BTreeSet::new(),
        }
    }

    /// An account of which only the head is loaded.
    pub fn partial(
        name: Name,
        seq: u64,
        hash: Hash,
        head: Head,
        due_at: Option<DateTime<Utc>>,
    ) -> Self {
        let unloaded_timers = Unloaded::at_first(&head, due_at);
        let items_loaded_from =
            head.unused_item_kinds().map(|kind| (kind, Name::default())).collect();
        let head = Some(head);
        Self {
            seq,
            hash,
            head,
            complete: false,
            items_loaded_from,
            unloaded_timers,
            ..Self::new(name)
        }
    }

    pub fn name(&self) -> &Name {
        &self.name
    }

    pub fn seq(&self) -> u64 {
        self.seq
    }

    pub fn hash(&self) -> Hash {
        self.hash
    }

    /// `None` until the account is opened.
    pub fn head(&self) -> Option<&Head> {
        self.head.as_ref()
    }

    /// The loaded subscriptions, by id.
    pub fn subscriptions(&self) -> impl Iterator<Item = &Subscription> {
        self.subscriptions.values().filter_map(Option::as_deref)
    }

    /// The loaded items, by kind and id.
    pub fn items(&self) -> impl Iterator<Item = (ItemKind, &Name, &Item)> {
        self.items.iter().filter_map(|((kind, id), item)| Some((*kind, id, item.as_ref()?)))
    }

    /// How many rows are held in memory.
    pub fn loaded(&self) -> usize {
        self.subscriptions.len() + self.items.len()
    }

    pub fn loaded_subscription(&self, id: &Name) -> Option<&Subscription> {
        self.subscriptions.get(id)?.as_deref()
    }

    pub fn loaded_item(&self, kind: ItemKind, id: &Name) -> Option<&Item> {
        self.items.get(&(kind, id.clone()))?.as_ref()
    }

    pub fn take_changes(&mut self) -> Changes {
        Changes {
            subscriptions: std::mem::take(&mut self.changed_subscriptions).into_iter().collect(),
            items: std::mem::take(&mut self.changed_items).into_iter().collect(),
        }
    }

    /// Folds in the next stored record. It prices nothing and checks only that the record belongs.
    pub fn apply(&mut self, record: &Record, hash: Hash) -> Result<(), String> {
        if record.account != self.name {
            return Err(format!("it belongs to account {}", record.account));
        }
        if record.seq != self.seq + 1 {
            return Err(format!("event {} follows event {}", record.seq, self.seq));
        }
        self.evolve(record.at, &record.event);
        self.hash = hash;
        self.head().map(drop).ok_or_else(|| "the account has not been opened".into())
    }

    pub(crate) fn add_subscription(&mut self, subscription: Subscription) {
        let id = subscription.id.clone();
        self.unindex(&id);
        self.subscriptions.insert(id.clone(), Some(Box::new(subscription)));
        self.reindex(&id);
    }

    /// The one way to change a subscription, which keeps the indexes and the head's counts true.
    pub(crate) fn update(&mut self, id: &Name, change: impl FnOnce(&mut Subscription, &mut Head)) {
        self.unindex(id);
        if let (Some(Some(subscription)), Some(head)) =
            (self.subscriptions.get_mut(id), &mut self.head)
        {
            change(subscription, head);
        }
        self.reindex(id);
    }

    fn unindex(&mut self, id: &Name) {
        let (Some(Some(subscription)), Some(head)) = (self.subscriptions.get(id), &mut self.head)
        else {
            return;
        };
        if let Some(key) = subscription.timer() {
            self.timers.remove(&key);
            head.timers = head.timers.saturating_sub(1);
        }
        if let Some(held) = subscription.meter_is_held() {
            self.meters.remove(&(held, id.clone()));
            *head.meters_mut(held) = head.meters(held).saturating_sub(1);
        }
    }

    fn reindex(&mut self, id: &Name) {
        let (Some(Some(subscription)), Some(head)) = (self.subscriptions.get(id), &mut self.head)
        else {
            return;
        };
        if let Some(key) = subscription.timer() {
            self.timers.insert(key);
            head.timers += 1;
        }
        if let Some(held) = subscription.meter_is_held() {
            self.meters.insert((held, id.clone()));
            *head.meters_mut(held) += 1;
        }
        self.changed_subscriptions.insert(id.clone());
    }

    pub(crate) fn put_item(&mut self, id: Name, item: Item) {
        self.changed_items.insert((item.kind(), id.clone()));
        self.items.insert((item.kind(), id), Some(item));
    }

    pub(crate) fn item_mut(&mut self, kind: ItemKind, id: &Name) -> Option<&mut Item> {
        let item = self.items.get_mut(&(kind, id.clone()))?.as_mut()?;
        self.changed_items.insert((kind, id.clone()));
        Some(item)
    }

    pub(crate) fn update_head(&mut self, change: impl FnOnce(&mut Head)) {
        if let Some(head) = &mut self.head {
            change(head);
        }
    }
}
