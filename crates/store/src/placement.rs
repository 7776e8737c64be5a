//! Which of a database's schemas holds the ledger.
//!
//! Statements name their tables without a schema, and run with that schema alone on the search
//! path. So a table that the ledger lacks is an error, and never somebody else's.

use sqlx::{PgConnection, Row};

use crate::Error;

const DEFAULT_SCHEMA: &str = "subledger";
/// PostgreSQL cuts longer names short.
const MAX_NAME_BYTES: usize = 63;

#[derive(Clone, Debug)]
pub(crate) struct Schema(String);

impl Schema {
    fn new(name: &str) -> Result<Self, Error> {
        // A search path reads `$user` as the role's name, even in quotes.
        let is_reserved =
            name.starts_with("pg_") || ["information_schema", "$user"].contains(&name);
        if is_reserved
            || !(1..=MAX_NAME_BYTES).contains(&name.len())
            || name.contains(char::is_control)
        {
            return Err(Error::Unsuitable(format!(
                "{name:?} cannot be the ledger's schema; name one of 1 to {MAX_NAME_BYTES} bytes \
                 that is not PostgreSQL's own"
            )));
        }
        Ok(Self(name.to_owned()))
    }

    pub(crate) fn name(&self) -> &str {
        &self.0
    }

    pub(crate) fn quoted(&self) -> String {
        format!("\"{}\"", self.0.replace('"', "\"\""))
    }

    /// Unless they are named last, temporary tables come first, and behind a pooler another client
    /// may have left some.
    pub(crate) fn search_path(&self) -> String {
        format!("{},pg_temp", self.quoted())
    }
}

/// The schemas that matter, all seen at one moment.
pub(crate) struct Survey {
    /// The schemas that hold a ledger, each with its place on the role's search path.
    ledgers: Vec<(String, Option<i32>)>,
    /// The first schema on that path, and whether it has no tables.
    current: Option<(String, bool)>,
    may_create_schemas: bool,
}

impl Survey {
    pub(crate) async fn take(connection: &mut PgConnection) -> Result<Self, Error> {
        let sql = "
            SELECT nspname::text, array_position(current_schemas(false), nspname), true, false, false
            FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
            WHERE relname = 'subledger_migrations' AND relpersistence <> 't'
            UNION ALL
            SELECT current_schema()::text, NULL, false,
                NOT EXISTS (SELECT FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
                            WHERE nspname = current_schema()),
                has_database_privilege(current_database(), 'CREATE')
            ORDER BY 1";
        let mut survey = Self { ledgers: Vec::new(), current: None, may_create_schemas: false };
        for row in sqlx::raw_sql(sql).fetch_all(connection).await? {
            if row.try_get(2)? {
                survey.ledgers.push((row.try_get(0)?, row.try_get(1)?));
            } else {
                survey.current = row.try_get::<Option<String>, _>(0)?.zip(Some(row.try_get(3)?));
                survey.may_create_schemas = row.try_get(4)?;
            }
        }
        Ok(survey)
    }

    /// Where the ledger is, or else where a new one belongs.
    pub(crate) fn place(&self, named: Option<&str>, may_create: bool) -> Result<Schema, Error> {
        // The first release kept its tables wherever the search path led.
        let on_path = self.ledgers.iter().filter_map(|(name, place)| Some(((*place)?, name))).min();
        let schema = match named.or(on_path.map(|(_, name)| name.as_str())) {
            Some(name) => Schema::new(name)?,
            None => Schema::new(&self.default_name())?,
        };
        let others = Vec::from_iter(self.ledgers.iter().map(|(name, _)| name.clone()));
        // A forgotten setting must not start a second ledger.
        let is_chosen = self.chosen().is_some() && !self.has_ledger(DEFAULT_SCHEMA);
        let is_meant = named.is_some() || is_chosen || others.is_empty();
        match self.has_ledger(schema.name()) || (may_create && is_meant) {
            true => Ok(schema),
            false => Err(Error::NoLedger { schema: schema.0, others }),
        }
    }

    fn default_name(&self) -> String {
        // Search paths that differ must lead to ledgers that differ.
        let own = match self.chosen() {
            Some(chosen) => format!("{DEFAULT_SCHEMA}_{chosen}"),
            None => DEFAULT_SCHEMA.to_owned(),
        };
        let takes_current = self.chosen().is_some() || !self.may_create_schemas;
        match &self.current {
            Some((empty, true)) if takes_current && !self.has_ledger(&own) => empty.clone(),
            _ => own,
        }
    }

    /// The schema that somebody has put first on the search path.
    fn chosen(&self) -> Option<&str> {
        let current = self.current.as_ref().map(|(name, _)| name.as_str());
        current.filter(|name| !["public", DEFAULT_SCHEMA].contains(name))
    }

    pub(crate) fn has_ledger(&self, schema: &str) -> bool {
        self.ledgers.iter().any(|(name, _)| name == schema)
    }
}
