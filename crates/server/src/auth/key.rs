//! A key, its role and its secret.

use std::fmt;
use std::str::FromStr;

use chrono::{DateTime, Utc};
use ring::digest::SHA256;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use subledger_domain::Name;

use crate::problem::Problem;

/// What a key is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "KeyRole")]
pub enum Role {
    /// Does everything.
    Admin,
    /// Sends account commands and reads.
    Writer,
    /// Only reads.
    Auditor,
}

impl Role {
    /// The roles as they are spelt, in the order of their declaration.
    pub const NAMES: [&str; 3] = ["admin", "writer", "auditor"];

    pub(crate) fn as_str(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl FromStr for Role {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Self, Problem> {
        [Self::Admin, Self::Writer, Self::Auditor]
            .into_iter()
            .find(|role| role.as_str() == text)
            .ok_or_else(|| Problem::invalid("role must be admin, writer or auditor"))
    }
}

/// All that is known of an API key. Its secret is not.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Key {
    /// Recorded in each event that the key causes, and never given to another key.
    pub name: Name,
    /// What it may do.
    pub role: Role,
    /// The account that it is limited to, with that account's members.
    pub account: Option<Name>,
    /// When it was made.
    pub created_at: DateTime<Utc>,
    /// When it was revoked.
    pub revoked_at: Option<DateTime<Utc>>,
}

/// The stored form of a secret. A secret is 256 random bits, so a slow hash would add nothing.
pub(crate) type Digest = [u8; 32];

const PREFIX: &str = "slk_";
const SECRET_BYTES: usize = 32;

pub(super) fn new_secret() -> Result<String, Problem> {
    Ok(format!("{PREFIX}{}", random_hex::<SECRET_BYTES>()?))
}

pub fn random_hex<const BYTES: usize>() -> Result<String, Problem> {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes).map_err(Problem::internal)?;
    Ok(hex::encode(bytes))
}

/// Tells what cannot be a key without asking the database.
pub(super) fn looks_like_secret(text: &str) -> bool {
    text.strip_prefix(PREFIX).is_some_and(|digits| digits.len() == 2 * SECRET_BYTES)
}

pub(super) fn digest(secret: &str) -> Digest {
    let hash = ring::digest::digest(&SHA256, secret.as_bytes());
    hash.as_ref().try_into().expect("SHA-256 gives 32 bytes")
}
