//! Reads the JSON in the rows below a head.

use subledger_domain::{Item, ItemKind, Name, Subscription};
use subledger_store::{Error, stored_name};

/// Reads the `state` of a row of `subscriptions`.
pub fn decode_subscription(account: &Name, id: &str, state: &str) -> Result<Subscription, Error> {
    serde_json::from_str(state)
        .map_err(|cause| damaged(account, &format!("subscription {id:?}"), cause))
}

/// Reads the `id` and `state` of a row of `items`.
pub fn decode_item(
    account: &Name,
    kind: ItemKind,
    id: &str,
    state: &str,
) -> Result<(Name, Item), Error> {
    match Item::from_json(kind, state) {
        Ok(item) => Ok((stored_name(id)?, item)),
        Err(cause) => Err(damaged(account, &format!("{kind} {id:?}"), cause)),
    }
}

pub(crate) fn damaged(account: &Name, what: &str, cause: impl ToString) -> Error {
    Error::damaged(format!("{what} of account {:?}", account.as_str()), cause)
}
