//! Paging by key. Unlike an offset, a key skips and repeats nothing while rows are being added.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Serialize, Serializer};

/// Which page is wanted of a list that is ordered by `K`.
pub struct Paging<K> {
    pub after: Option<K>,
    pub limit: u32,
}

#[derive(Serialize, JsonSchema)]
#[serde(bound = "T: Serialize, K: Serialize")]
#[schemars(inline, bound = "T: JsonSchema")]
pub struct Page<T, K> {
    /// This page.
    pub items: Vec<T>,
    /// Null on the last page.
    #[schemars(with = "Option<String>")]
    pub next_cursor: Option<Cursor<K>>,
}

impl<K> Paging<K> {
    pub fn first(limit: u32) -> Self {
        Self { after: None, limit }
    }

    /// How many rows to fetch: one more than is wanted, to learn whether the list goes on.
    pub fn rows(&self) -> u32 {
        self.limit.saturating_add(1)
    }

    pub fn page<T>(&self, mut items: Vec<T>, key: impl Fn(&T) -> K) -> Page<T, K> {
        let goes_on = items.len() > self.limit as usize;
        items.truncate(self.limit as usize);
        let next_cursor = items.last().filter(|_| goes_on).map(|last| Cursor(key(last)));
        Page { items, next_cursor }
    }
}

impl<T, K: Clone> Page<T, K> {
    /// The same page, with each item as `show` gives it.
    pub fn shown<'a, U>(&'a self, show: impl Fn(&'a T) -> U) -> Page<U, K> {
        Page { items: self.items.iter().map(show).collect(), next_cursor: self.next_cursor.clone() }
    }
}

/// The key of a page's last row, as text that is safe in a URL and that callers need not read.
#[derive(Clone)]
pub struct Cursor<K>(pub K);

impl<K: Serialize> fmt::Display for Cursor<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&hex::encode(serde_json::to_vec(&self.0).map_err(|_| fmt::Error)?))
    }
}

impl<K: Serialize> Serialize for Cursor<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[derive(Debug, thiserror::Error)]
#[error("send a next_cursor of this list, unchanged")]
pub struct InvalidCursor;

impl<K: DeserializeOwned> FromStr for Cursor<K> {
    type Err = InvalidCursor;

    fn from_str(text: &str) -> Result<Self, InvalidCursor> {
        let key = hex::decode(text).ok().and_then(|json| serde_json::from_slice(&json).ok());
        key.map(Self).ok_or(InvalidCursor)
    }
}
