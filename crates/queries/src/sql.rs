//! Statements whose conditions depend on a filter.

use sqlx::postgres::PgRow;
use sqlx::{Encode, FromRow, PgConnection, Postgres, QueryBuilder, Type};
use subledger_domain::Name;
use subledger_store::Error;

use crate::near;

/// SQL built from fixed text, with every user's value bound as a parameter.
pub(crate) type Sql = QueryBuilder<Postgres>;

/// Adds ` AND <test> <value>` if there is a value.
pub(crate) fn and<'a, T>(sql: &mut Sql, test: &'static str, value: Option<T>)
where
    T: Encode<'a, Postgres> + Type<Postgres>,
{
    if let Some(value) = value {
        sql.push(" AND ").push(test).push(" ").push_bind(value);
    }
}

/// Narrows a query of `accounts` to one account and its members, if one is given.
pub(crate) fn and_in_family(sql: &mut Sql, family: Option<&Name>) {
    if let Some(family) = family {
        sql.push(" AND ").push_bind(family.as_str()).push(" IN (account, parent)");
    }
}

/// Adds the test that `text` contains `part`, in any case and Unicode form.
pub(crate) fn push_contains(sql: &mut Sql, text: &'static str, part: &Name) {
    sql.push(format_args!("encode(convert_to({text}, 'UTF8'), 'hex') ~ "));
    sql.push_bind(near::containing(part.as_str()));
}

pub(crate) async fn fetch<Row>(
    connection: &mut PgConnection,
    mut sql: Sql,
) -> Result<Vec<Row>, Error>
where
    Row: for<'r> FromRow<'r, PgRow> + Send + Unpin,
{
    // Planned afresh each time: the best index depends on the filters' values.
    Ok(sql.build_query_as().persistent(false).fetch_all(connection).await?)
}
