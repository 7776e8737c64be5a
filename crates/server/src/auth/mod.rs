//! API keys, and what the holder of each may do.

mod caller;
mod commands;
mod key;
mod keyring;
mod send;
mod session;
mod store;

pub(crate) use caller::{Access, Caller, KnownAccounts};
pub(crate) use key::random_hex;
pub use key::{Key, Role};
pub(crate) use keyring::Keyring;
pub(crate) use session::Token;
pub use store::{Keys, NewKey};
