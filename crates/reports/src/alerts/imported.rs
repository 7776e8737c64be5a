//! What had been sent is not in the log, so an import counts all that is due as sent.

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::Name;
use subledger_queries::watched;

use super::due;
use crate::{Error, Source, Watch};

/// Run it in the import's transaction, so that no server finds the accounts first.
pub async fn silence_imported(
    connection: &mut PgConnection,
    now: DateTime<Utc>,
) -> Result<(), Error> {
    let mut after = Name::default();
    while let Some(account) = watched::next(connection, &after).await? {
        let source = &mut Source::Database(connection);
        let watch = Watch::load(source, &account, None, now).await?;
        let keys: Vec<_> = due(source, &watch).await?.alerts.into_iter().map(|it| it.key).collect();
        let insert = sqlx::query(
            "INSERT INTO cost_checks (account, silenced) VALUES ($1, $2)
             ON CONFLICT (account) DO UPDATE SET silenced = $2",
        );
        insert.bind(account.as_str()).bind(keys).execute(&mut *connection).await?;
        after = account;
    }
    Ok(())
}

/// The keys of the alerts that were due when the account was imported.
pub async fn silenced(connection: &mut PgConnection, account: &Name) -> Result<Vec<String>, Error> {
    let query = sqlx::query_scalar("SELECT silenced FROM cost_checks WHERE account = $1");
    Ok(query.bind(account.as_str()).fetch_optional(connection).await?.unwrap_or_default())
}
