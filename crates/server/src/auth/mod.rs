//! API keys, and what the holder of each may do.

mod caller;
mod commands;
mod key;
mod keyring;
mod send;
mod store;

pub(crate) use caller::{Access, Caller, KnownAccounts};
pub use key::{Key, Role};
pub(crate) use keyring::Keyring;
pub use store::{Keys, NewKey};
