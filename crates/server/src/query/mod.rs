//! Reads of the ledger, as methods of `Caller`. Each keeps to what the caller's key can reach.

mod accounts;
mod balances;
mod books;
mod budgets;
mod catalogs;
mod events;
mod export;
mod items;
mod notices;
mod page;
mod renewals;
mod reports;
mod subscriptions;

use sqlx::FromRow;
use sqlx::postgres::PgRow;

use crate::auth::Caller;
use crate::problem::Problem;
pub(crate) use accounts::AccountFilter;
pub(crate) use events::{EventFilter, LoggedEvent};
pub(crate) use page::{Cursor, Page, Paging};
pub(crate) use subscriptions::{SubscriptionFilter, SubscriptionKey, SubscriptionRow};

/// SQL built from fixed text, with every user's value bound as a parameter.
type Sql = sqlx::QueryBuilder<sqlx::Postgres>;

/// Adds ` AND <test> <value>` if there is a value.
fn and<'a, T>(sql: &mut Sql, test: &'static str, value: Option<T>)
where
    T: sqlx::Encode<'a, sqlx::Postgres> + sqlx::Type<sqlx::Postgres>,
{
    if let Some(value) = value {
        sql.push(" AND ").push(test).push(" ").push_bind(value);
    }
}

impl Caller {
    async fn fetch<Row>(&self, mut sql: Sql) -> Result<Vec<Row>, Problem>
    where
        Row: for<'r> FromRow<'r, PgRow> + Send + Unpin,
    {
        // Planned afresh each time: the best index depends on the filters' values.
        let query = sql.build_query_as().persistent(false);
        Ok(query.fetch_all(&mut *self.store().acquire().await?).await?)
    }
}
