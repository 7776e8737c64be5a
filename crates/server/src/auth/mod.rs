//! API keys, and what the holder of each may do.

mod caller;
mod commands;
mod key;
mod keyring;
mod send;
mod session;
mod store;

pub(crate) use caller::KnownAccounts;
pub use caller::{Access, Caller};
pub use key::{Key, Role, random_hex};
pub(crate) use keyring::Keyring;
pub use session::Token;
pub use store::{Keys, NewKey};
