//! The addresses that customers set. Each must show that it wants the mail, and gets nothing that
//! the key which set it could not read.

use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_queries::accounts;
use subledger_store::outbox::MAIL;
use subledger_store::{Store, column, stored_name};

use super::Address;
use crate::item::Item;
use crate::wording;
use crate::{Error, is_test_account, lock_account, random};

/// The stream of a lane that sends one address its code.
pub(crate) const CONFIRMATION: &str = "confirmation";
const CODE_BYTES: usize = 8;

/// Who sets an account's contacts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetBy {
    /// The command line, or a key that is not limited. Its word confirms an address.
    Operator,
    /// A key that is limited to the account.
    Account,
    /// A key that is limited to the account's parent.
    Parent,
}

/// Call it before the contacts change: it goes by which addresses are new.
pub(super) async fn note(
    connection: &mut PgConnection,
    account: &Name,
    budget: &str,
    addresses: &[Address],
    by: SetBy,
) -> Result<(), Error> {
    // A test account sends no mail, not even a code.
    let needs_no_code = by == SetBy::Operator || is_test_account(connection, account).await?;
    let (account, mut addresses) = (account.as_str(), column(addresses, |it| it.0.as_str()));
    if needs_no_code {
        return mark_confirmed(connection, account, &addresses).await;
    }
    let known = sqlx::query_as("SELECT budget, address FROM contacts WHERE account = $1");
    let known: Vec<(String, String)> = known.bind(account).fetch_all(&mut *connection).await?;
    addresses.sort_unstable();
    addresses.dedup();
    addresses.retain(|address| !known.iter().any(|it| it.0 == budget && it.1 == *address));
    let is_new = |address: &&str| known.iter().all(|it| it.1 != *address);
    let code =
        |address| is_new(address).then(|| random::<CODE_BYTES>().map(hex::encode)).transpose();
    let codes = addresses.iter().map(code).collect::<Result<Vec<_>, _>>()?;
    sqlx::query(
        "INSERT INTO customer_contacts AS old (account, is_from_parent, address, code)
         SELECT $1, $2, * FROM unnest($3::text[], $4::text[])
         ON CONFLICT (account, address) DO UPDATE
         SET is_from_parent = old.is_from_parent OR excluded.is_from_parent",
    )
    .bind(account)
    .bind(by == SetBy::Parent)
    .bind(&addresses)
    .bind(codes)
    .execute(&mut *connection)
    .await?;
    addresses.retain(is_new);
    sqlx::query(
        "INSERT INTO outbox (account, channel, stream, next_seq, last_seq, recipient)
         SELECT $1, $2, $3, 1, 1, * FROM unnest($4::text[])",
    )
    .bind(account)
    .bind(MAIL)
    .bind(CONFIRMATION)
    .bind(addresses)
    .execute(connection)
    .await?;
    Ok(())
}

async fn mark_confirmed(
    connection: &mut PgConnection,
    account: &str,
    addresses: &[&str],
) -> Result<(), Error> {
    let update = sqlx::query(
        "UPDATE customer_contacts SET code = NULL WHERE account = $1 AND address = ANY($2)",
    );
    update.bind(account).bind(addresses).execute(connection).await?;
    Ok(())
}

pub(super) async fn forget_former(
    connection: &mut PgConnection,
    account: &Name,
) -> Result<(), Error> {
    let delete = sqlx::query(
        "DELETE FROM customer_contacts WHERE account = $1
             AND address NOT IN (SELECT address FROM contacts WHERE account = $1)",
    );
    delete.bind(account.as_str()).execute(connection).await?;
    Ok(())
}

/// Lets an address get the notices from now on. Doing so again changes nothing.
pub async fn confirm(
    store: &Store,
    account: &Name,
    address: &Address,
    code: &str,
) -> Result<(), Error> {
    let mut transaction = store.begin().await?;
    lock_account(&mut transaction, account).await?;
    let awaited = sqlx::query_scalar::<_, Option<String>>(
        "SELECT code FROM contacts LEFT JOIN customer_contacts USING (account, address)
         WHERE account = $1 AND address = $2 LIMIT 1",
    );
    match awaited.bind(account.as_str()).bind(&address.0).fetch_optional(&mut *transaction).await? {
        None => Err(Error::NotFound(format!("{address} is not a contact of {account}"))),
        Some(Some(awaited)) if !awaited.eq_ignore_ascii_case(code.trim()) => {
            Err(Error::Invalid(format!("code: that is not the one that was mailed to {address}")))
        }
        Some(_) => {
            mark_confirmed(&mut transaction, account.as_str(), &[&address.0]).await?;
            Ok(transaction.commit().await?)
        }
    }
}

/// The mail that holds an address's code, unless it has been confirmed.
pub(crate) async fn request(
    connection: &mut PgConnection,
    account: &str,
    address: &str,
) -> Result<Option<Item>, Error> {
    let query = sqlx::query_as::<_, (String, _)>(
        "SELECT code, requested_at FROM customer_contacts
         WHERE account = $1 AND address = $2 AND code IS NOT NULL",
    );
    let found = query.bind(account).bind(address).fetch_optional(connection).await?;
    let item = |(code, at): (String, _)| {
        Item::unstored(account, CONFIRMATION, at, wording::confirmation(account, &code))
    };
    found.map(item).transpose()
}

/// A budget counts the account's members, which its parent's key does not reach.
pub(crate) async fn may_see_budgets(
    connection: &mut PgConnection,
    account: &str,
    address: &str,
) -> Result<bool, Error> {
    let query = sqlx::query(
        "SELECT FROM customer_contacts WHERE account = $1 AND address = $2 AND is_from_parent",
    );
    let found = query.bind(account).bind(address).fetch_optional(&mut *connection).await?;
    Ok(found.is_none() || !accounts::has_members(connection, &stored_name(account)?).await?)
}
