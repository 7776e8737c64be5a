//! The settings of a database that put a ledger at risk.

use sqlx::{PgConnection, Row};

use crate::Error;

pub(crate) struct Fitness {
    encoding: String,
    /// Those of `synchronous_commit` and `fsync` that are off.
    unsafe_settings: Vec<&'static str>,
}

impl Fitness {
    pub(crate) async fn check(connection: &mut PgConnection) -> Result<Self, Error> {
        let sql = "SELECT current_setting('server_encoding') AS encoding,
            current_setting('synchronous_commit') AS synchronous_commit,
            current_setting('fsync') AS fsync";
        let row = sqlx::raw_sql(sql).fetch_one(connection).await?;
        let mut unsafe_settings = Vec::new();
        for name in ["synchronous_commit", "fsync"] {
            if row.try_get::<&str, _>(name)? == "off" {
                unsafe_settings.push(name);
            }
        }
        Ok(Self { encoding: row.try_get("encoding")?, unsafe_settings })
    }

    /// Why no new ledger should be made here.
    pub(crate) fn objection(&self) -> Option<String> {
        // SQL_ASCII converts nothing, and so holds any text.
        (!["UTF8", "SQL_ASCII"].contains(&&*self.encoding)).then(|| {
            format!(
                "the database's encoding is {}, which cannot hold every name; keep the ledger in \
                 a database made with ENCODING 'UTF8'",
                self.encoding
            )
        })
    }

    pub(crate) fn warnings(&self) -> impl Iterator<Item = String> {
        let risks = self.unsafe_settings.iter().map(|name| {
            format!("{name} is off, so a crash can lose commands that were acknowledged")
        });
        self.objection().into_iter().chain(risks)
    }
}
