//! The months that catalogs have closed.

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;
use sqlx::PgConnection;
use subledger_domain::{Catalogs, Head, Name};
use subledger_store::{Error, stored_name};

/// By catalog.
#[derive(Debug, Default)]
pub struct Closings(HashMap<Name, ClosedMonths>);

/// Each version that has closed a month, in order, with the month's last day.
#[derive(Debug, Default, Clone)]
pub struct ClosedMonths(Arc<Vec<(u32, NaiveDate)>>);

impl Closings {
    /// Of all catalogs, or `only` these. It parses no other version.
    pub async fn load(connection: &mut PgConnection, only: Option<&[&str]>) -> Result<Self, Error> {
        let query = sqlx::query_as::<_, (String, i32, Option<NaiveDate>)>(
            r#"SELECT name, version, (payload::json -> 'closing' ->> 'through')::date
               FROM catalog_events
               WHERE ($1::text[] IS NULL OR name = ANY($1)) AND strpos(payload, '"closing":') > 0
               ORDER BY name, version"#,
        );
        let mut closings = Self::default();
        for (name, version, through) in query.bind(only).fetch_all(connection).await? {
            closings.add(&stored_name(&name)?, version as u32, through);
        }
        Ok(closings)
    }

    pub fn among(catalogs: &Catalogs) -> Self {
        let mut closings = Self::default();
        for it in catalogs.names().flat_map(|name| catalogs.versions(name)) {
            closings.add(&it.catalog.name, it.version, it.closing.as_ref().map(|it| it.through));
        }
        closings
    }

    fn add(&mut self, catalog: &Name, version: u32, through: Option<NaiveDate>) {
        if let Some(through) = through {
            Arc::make_mut(&mut self.0.entry(catalog.clone()).or_default().0)
                .push((version, through));
        }
    }

    pub fn of_catalog(&self, catalog: &Name) -> ClosedMonths {
        self.0.get(catalog).cloned().unwrap_or_default()
    }

    /// A test account has none.
    pub fn of_account(&self, head: &Head) -> ClosedMonths {
        if head.test { ClosedMonths::default() } else { self.of_catalog(&head.catalog) }
    }
}

impl ClosedMonths {
    pub fn last_day(&self) -> Option<NaiveDate> {
        self.last_day_at(u32::MAX)
    }

    /// As it was while `version` was the catalog's newest.
    pub fn last_day_at(&self, version: u32) -> Option<NaiveDate> {
        self.0.iter().rfind(|(closed_by, _)| *closed_by <= version).map(|(_, day)| *day)
    }
}
