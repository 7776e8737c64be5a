//! What every command has, whatever its type.

use chrono::{DateTime, Utc};
use uuid::Uuid;

use super::encode::Fields;
use crate::id::CommandId;

/// A command for one account, ready to [send](crate::Ledger::send). The builders in
/// [`command`](crate::command) make it.
///
/// It always has an id: a random UUID, unless you give one. So however often this value or a clone
/// of it is sent, it is carried out once. To do the same thing twice, build two.
///
/// ```
/// use subledger_ledger::Decimal;
/// use subledger_ledger::command::TopUp;
///
/// let top_up = TopUp::new(&"acme".parse()?, Decimal::from(100));
/// assert_ne!(top_up.clone().build().id(), top_up.build().id());
/// # Ok::<(), subledger_ledger::Refusal>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "a command does nothing until it is sent"]
pub struct Command {
    id: CommandId,
    fields: Fields,
}

impl Command {
    pub(super) fn new(fields: Fields) -> Self {
        Self { id: Uuid::new_v4().into(), fields }
    }

    /// Replaces its id. One made from your own records, such as a payment's number, also guards
    /// against a repeat after your process has restarted.
    ///
    /// ```
    /// # use subledger_ledger::{Decimal, command::TopUp};
    /// # let acme = "acme".parse()?;
    /// let top_up = TopUp::new(&acme, Decimal::from(100)).build().with_id("payment-17".parse()?);
    /// assert_eq!(top_up.id().as_str(), "payment-17");
    /// # Ok::<(), subledger_ledger::Refusal>(())
    /// ```
    pub fn with_id(self, id: CommandId) -> Self {
        Self { id, ..self }
    }

    /// Sets when it takes effect, cut to the second. The default is now, or on a manual clock the
    /// time of the account's latest event.
    ///
    /// ```
    /// # use subledger_ledger::command::Advance;
    /// # let acme = "acme".parse()?;
    /// let advance = Advance::new(&acme).build().at("2025-03-01T08:00:00+08:00".parse()?);
    /// assert!(advance.to_json().contains(r#""at":"2025-03-01T00:00:00Z""#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn at(self, at: DateTime<Utc>) -> Self {
        Self { fields: self.fields.with("at", &at), ..self }
    }

    /// Makes it a quote: it gives the outcome that it would have, and stores nothing.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// # use subledger_ledger::command::{Renew, Term};
    /// let renew = Renew::new(&acme, &"web".parse()?, Term::Months(3)).build();
    /// let quote = ledger.send("shop", &renew.clone().dry_run()).await??;
    /// let bought = ledger.send("shop", &renew).await??;
    /// assert_eq!((bought.charged, bought.duplicate), (quote.charged, false));
    /// # Ok(()) });
    /// ```
    pub fn dry_run(self) -> Self {
        Self { fields: self.fields.with("dry_run", &true), ..self }
    }

    /// Its idempotency key.
    ///
    /// ```
    /// # use subledger_ledger::{Uuid, command::GoLive};
    /// let go_live = GoLive::new(&"acme".parse()?).build();
    /// assert!(go_live.id().as_str().parse::<Uuid>().is_ok());
    /// # Ok::<(), subledger_ledger::Refusal>(())
    /// ```
    pub fn id(&self) -> &CommandId {
        &self.id
    }

    /// The command with its id, as [`Ledger::execute`](crate::Ledger::execute), `subledger apply`
    /// and the HTTP API take it. Store this to retry from another process.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// # use subledger_ledger::{Decimal, command::TopUp};
    /// let top_up = TopUp::new(&acme, Decimal::from(100)).build();
    /// assert!(ledger.execute("shop", &top_up.to_json()).await?.is_ok());
    /// assert!(ledger.send("shop", &top_up).await??.duplicate);
    /// # Ok(()) });
    /// ```
    pub fn to_json(&self) -> String {
        self.fields.clone().with("id", &self.id).into_json()
    }
}
