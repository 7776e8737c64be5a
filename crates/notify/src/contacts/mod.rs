//! The e-mail addresses that an account's notices go to. They never enter the log.

pub(crate) mod vetting;

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sqlx::{AssertSqlSafe, PgConnection};
use subledger_domain::Name;
use subledger_store::outbox::MAIL;
use subledger_store::{Store, column};

use crate::{Error, find_account, lock_account};
pub use vetting::{SetBy, confirm};

/// For an account, and for each of its budgets.
pub const MAX_ADDRESSES: usize = 20;
const MAX_ACCOUNT_ADDRESSES: i64 = 1_000;
const MAX_ADDRESS_BYTES: usize = 254;

/// A bare e-mail address, with its domain in lower case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline, extend("maxLength" = MAX_ADDRESS_BYTES))]
pub struct Address(String);

impl FromStr for Address {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        // Quoted names and address literals are legal, but only ever seen as mistakes.
        let is_plain = |text: &&str| text.len() <= MAX_ADDRESS_BYTES && !text.contains(['"', '[']);
        let address = Some(text.trim()).filter(is_plain).and_then(|text| text.parse().ok());
        let address: lettre::Address = address.ok_or_else(|| {
            let start: String = text.chars().take(60).collect();
            format!("{start:?} is not one e-mail address, such as billing@example.com")
        })?;
        Ok(Self(format!("{}@{}", address.user(), address.domain().to_ascii_lowercase())))
    }
}

impl TryFrom<String> for Address {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.0)
    }
}

/// One address, and the budget whose messages it gets; with no budget it gets every notice.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Contact {
    pub address: Address,
    pub budget: Option<Name>,
    /// It gets nothing until the code that it was mailed is sent back.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unconfirmed: bool,
}

/// All the contacts of an account: its own first, then those of each budget.
pub async fn list(store: &Store, account: &Name) -> Result<Vec<Contact>, Error> {
    let mut connection = store.acquire().await?;
    find_account(&mut connection, account).await?;
    let query = sqlx::query_as(
        "SELECT budget, address, code IS NOT NULL
         FROM contacts LEFT JOIN customer_contacts USING (account, address)
         WHERE account = $1 ORDER BY 1, 2",
    );
    let rows = query.bind(account.as_str()).fetch_all(&mut *connection).await?;
    let contact = |(budget, address, unconfirmed): (String, String, bool)| Contact {
        address: Address(address),
        budget: budget.parse().ok(),
        unconfirmed,
    };
    Ok(rows.into_iter().map(contact).collect())
}

/// Replaces the addresses of the account itself, or of one of its budgets.
pub async fn set(
    store: &Store,
    account: &Name,
    budget: Option<&Name>,
    addresses: &[Address],
    by: SetBy,
) -> Result<(), Error> {
    if addresses.len() > MAX_ADDRESSES {
        return Err(Error::Invalid(format!("give at most {MAX_ADDRESSES} addresses")));
    }
    let (name, budget) = (account.as_str(), budget.map_or("", Name::as_str));
    let mut transaction = store.begin().await?;
    lock_account(&mut transaction, account).await?;
    vetting::note(&mut transaction, account, budget, addresses, by).await?;
    let delete = sqlx::query("DELETE FROM contacts WHERE account = $1 AND budget = $2");
    delete.bind(name).bind(budget).execute(&mut *transaction).await?;
    sqlx::query(
        "INSERT INTO contacts (account, budget, address)
         SELECT DISTINCT $1, $2, address FROM unnest($3::text[]) AS address",
    )
    .bind(name)
    .bind(budget)
    .bind(column(addresses, |address| address.0.as_str()))
    .execute(&mut *transaction)
    .await?;
    let count = sqlx::query_scalar::<_, i64>("SELECT count(*) FROM contacts WHERE account = $1");
    if count.bind(name).fetch_one(&mut *transaction).await? > MAX_ACCOUNT_ADDRESSES {
        return Err(Error::Invalid(format!(
            "an account and its budgets have at most {MAX_ACCOUNT_ADDRESSES} contacts in all"
        )));
    }
    forget_former(&mut transaction, account).await?;
    Ok(transaction.commit().await?)
}

/// Erases every address of an account and of its budgets.
pub async fn erase(store: &Store, account: &Name) -> Result<(), Error> {
    let mut transaction = store.begin().await?;
    lock_account(&mut transaction, account).await?;
    let delete = sqlx::query("DELETE FROM contacts WHERE account = $1");
    delete.bind(account.as_str()).execute(&mut *transaction).await?;
    forget_former(&mut transaction, account).await?;
    Ok(transaction.commit().await?)
}

/// Lanes go first: a sender can add a dead letter only while its lane is there.
async fn forget_former(connection: &mut PgConnection, account: &Name) -> Result<(), Error> {
    for table in ["outbox", "dead_letters"] {
        let sql = format!(
            "DELETE FROM {table} WHERE account = $1 AND channel = $2
                 AND recipient NOT IN (SELECT address FROM contacts WHERE account = $1)"
        );
        let query = sqlx::query(AssertSqlSafe(sql)).bind(account.as_str()).bind(MAIL);
        query.execute(&mut *connection).await?;
    }
    vetting::forget_former(connection, account).await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_one_plain_address() {
        assert_eq!(" Ap+x@Example.COM ".parse(), Ok(Address("Ap+x@example.com".into())));
        let long = format!("a@{}.example", "b".repeat(300));
        for text in [
            "",
            "billing",
            "a@example.com, b@example.com",
            "Billing <a@example.com>",
            "a@example.com\r\nBcc: b@example.com",
            "\"a b\"@example.com",
            "a\0@example.com",
            &long,
        ] {
            assert!(text.parse::<Address>().is_err(), "{text:?}");
        }
    }
}
