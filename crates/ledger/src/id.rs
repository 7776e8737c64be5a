//! The names that callers choose. Each has its own type, so that one cannot be passed for another.

use std::fmt;
use std::str::FromStr;

use subledger_domain::Name;
use uuid::Uuid;

use crate::refusal::Refusal;

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident = $field:literal;)+) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) Name);

        impl $name {
            /// The text that it was made from.
            pub fn as_str(&self) -> &str {
                self.0.as_str()
            }
        }

        impl FromStr for $name {
            type Err = Refusal;

            fn from_str(text: &str) -> Result<Self, Refusal> {
                parse_name($field, text).map(Self).map_err(Refusal::new)
            }
        }

        impl From<Uuid> for $name {
            fn from(uuid: Uuid) -> Self {
                Self(uuid.to_string().parse().expect("a UUID is a valid name"))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }
    )+};
}

ids! {
    /// An account's name: 1 to 200 bytes with no control character, compared byte for byte.
    ///
    /// ```
    /// use subledger_ledger::AccountId;
    ///
    /// let acme: AccountId = "acme".parse()?;
    /// assert_eq!(acme.as_str(), "acme");
    /// assert!("".parse::<AccountId>().is_err());
    /// # Ok::<(), subledger_ledger::Refusal>(())
    /// ```
    AccountId = "account";

    /// A subscription's name within its account, with the limits of an [`AccountId`].
    ///
    /// ```
    /// use subledger_ledger::SubscriptionId;
    ///
    /// let web: SubscriptionId = "web".parse()?;
    /// assert_eq!(web.as_str(), "web");
    /// # Ok::<(), subledger_ledger::Refusal>(())
    /// ```
    SubscriptionId = "subscription";

    /// An idempotency key, with the limits of an [`AccountId`]. It belongs to its account for good.
    ///
    /// ```
    /// use subledger_ledger::{CommandId, Uuid};
    ///
    /// let of_payment: CommandId = "payment-17".parse()?;
    /// assert_eq!(of_payment.as_str(), "payment-17");
    /// assert_eq!(CommandId::from(Uuid::nil()).as_str(), "00000000-0000-0000-0000-000000000000");
    /// # Ok::<(), subledger_ledger::Refusal>(())
    /// ```
    CommandId = "id";
}

pub(crate) fn parse_name(field: &str, text: &str) -> Result<Name, subledger_domain::Refusal> {
    text.parse().map_err(|cause| subledger_domain::Refusal::invalid(format!("`{field}`: {cause}")))
}
