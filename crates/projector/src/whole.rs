//! Loads an account with all that it holds, to show it.

use sqlx::PgConnection;
use subledger_domain::{Account, ItemKind, Name, Need};
use subledger_store::Error;

use crate::heads::{self, Found};
use crate::{Request, decode_subscription, fetch};

/// Everything but its spend by day. Run it in a snapshot, so that the rows fit the head.
/// An account that does not exist comes back without a head.
pub async fn load_whole(connection: &mut PgConnection, name: &Name) -> Result<Account, Error> {
    let mut account = match heads::load(connection, std::slice::from_ref(name)).await?.pop() {
        Some(Found::Account(account, _)) => *account,
        Some(Found::Damaged(error)) => return Err(error),
        Some(Found::Unprojected) | None => {
            let cause = "it has events but no row; run `subledger replay`";
            return Err(Error::damaged(format!("account {name}"), cause));
        }
    };

    let query = sqlx::query_as("SELECT id, state FROM subscriptions WHERE account = $1");
    let rows: Vec<(String, String)> = query.bind(name.as_str()).fetch_all(&mut *connection).await?;
    for (id, state) in rows {
        let subscription = decode_subscription(name, &id, &state)?;
        account.supply_subscription(subscription.id.clone(), Some(subscription));
    }

    let mut requests = [ItemKind::Order, ItemKind::Coupon, ItemKind::Discount]
        .map(|kind| Request::new(&account, Need::Items { kind, from: Name::default() }));
    fetch(connection, &mut requests).await?;
    requests.into_iter().try_for_each(|request| request.supply(&mut account))?;
    Ok(account)
}
