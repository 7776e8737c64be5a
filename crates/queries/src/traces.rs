//! What the ledger holds of a customer for good.

use schemars::JsonSchema;
use serde::Serialize;
use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_store::Error;

/// What cannot be erased.
#[derive(Serialize, JsonSchema)]
pub struct Traces {
    /// The events of the account, with all their ids, labels and amounts.
    pub events: i64,
    /// The commands among them that have a `name`.
    pub names: i64,
    /// Those that have a `reference`.
    pub references: i64,
    /// Those that have a `reason`.
    pub reasons: i64,
    /// Its members, of which nothing is erased with it.
    pub members: i64,
}

/// It reads every event of the account.
pub async fn of(connection: &mut PgConnection, account: &Name) -> Result<Traces, Error> {
    let query = sqlx::query_as(
        r#"SELECT count(*),
               count(*) FILTER (WHERE strpos(request, '"name":"') > 0),
               count(*) FILTER (WHERE strpos(request, '"reference":"') > 0),
               count(*) FILTER (WHERE strpos(request, '"reason":"') > 0)
           FROM (SELECT split_part(payload, '"event":{', 1) AS request FROM events
                 WHERE account = $1) AS logged"#,
    );
    let (events, names, references, reasons) =
        query.bind(account.as_str()).fetch_one(&mut *connection).await?;
    let members = sqlx::query_scalar("SELECT count(*) FROM accounts WHERE parent = $1");
    let members = members.bind(account.as_str()).fetch_one(connection).await?;
    Ok(Traces { events, names, references, reasons, members })
}
