//! What webhooks and mail have in common.

use subledger_store::outbox::MAIL;

use super::Mailer;
use super::http::Endpoint;
use crate::item::{Currencies, Item};

/// One way out.
pub(super) enum Channel {
    Webhook(Endpoint),
    Mail(Mailer),
}

impl Channel {
    pub(super) fn name(&self) -> &str {
        match self {
            Self::Webhook(endpoint) => &endpoint.webhook.id,
            Self::Mail(_) => MAIL,
        }
    }

    pub(super) async fn send(
        &self,
        recipient: &str,
        item: &Item,
        currencies: &Currencies,
    ) -> Result<(), Failure> {
        match self {
            Self::Webhook(endpoint) => endpoint.send(item, currencies).await,
            Self::Mail(mailer) => mailer.send(recipient, item, currencies).await,
        }
    }

    /// How many lanes one process sends from at once.
    pub(super) fn slots(&self) -> usize {
        match self {
            Self::Webhook(_) => 16,
            Self::Mail(_) => 4,
        }
    }
}

/// Why an attempt failed.
pub(super) struct Failure {
    pub(super) cause: String,
    /// Whether trying again is of no use.
    pub(super) is_final: bool,
}

impl Failure {
    pub(super) fn passing(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), is_final: false }
    }

    pub(super) fn lasting(cause: impl ToString) -> Self {
        Self { cause: cause.to_string(), is_final: true }
    }
}
