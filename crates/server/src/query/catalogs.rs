//! Catalogs. A limited key sees only those that its accounts use.

use serde::Serialize;
use subledger_domain::{Catalog, CatalogVersion, Name, Time};
use subledger_store::{Error, stored_name};

use super::{Page, Paging};
use crate::auth::Caller;
use crate::problem::Problem;

#[derive(Serialize)]
pub(crate) struct CatalogEntry {
    pub(crate) name: Name,
    pub(crate) latest_version: i32,
}

#[derive(Serialize)]
pub(crate) struct VersionView {
    pub(crate) version: u32,
    pub(crate) at: Time,
    pub(crate) recorded_at: Time,
    pub(crate) by: Name,
    pub(crate) catalog: Catalog,
}

impl Caller {
    pub(crate) async fn catalogs(
        &self,
        paging: &Paging<Name>,
    ) -> Result<Page<CatalogEntry, Name>, Problem> {
        let visible = self.visible_catalogs().await?;
        let rows: Vec<(String, i32)> = sqlx::query_as(
            "SELECT name, max(version) FROM catalog_events
             WHERE name > $1 AND ($2::text[] IS NULL OR name = ANY($2))
             GROUP BY name ORDER BY name LIMIT $3",
        )
        .bind(paging.after.as_ref().map_or("", Name::as_str))
        .bind(visible)
        .bind(i64::from(paging.rows()))
        .fetch_all(&mut *self.store().acquire().await?)
        .await?;
        let entry = |(name, latest_version): (String, i32)| {
            stored_name(&name).map(|name| CatalogEntry { name, latest_version })
        };
        let entries = rows.into_iter().map(entry).collect::<Result<_, _>>()?;
        Ok(paging.page(entries, |entry| entry.name.clone()))
    }

    /// One version, or else the one in force now.
    pub(crate) async fn catalog(
        &self,
        name: &Name,
        version: Option<u32>,
    ) -> Result<VersionView, Problem> {
        let is_visible = |names: Vec<String>| names.iter().any(|it| it == name.as_str());
        if !self.visible_catalogs().await?.is_none_or(is_visible) {
            return Err(Problem::forbidden("this key sees only the catalogs of its own accounts"));
        }
        let payload: Option<String> = sqlx::query_scalar(
            "SELECT payload FROM catalog_events
             WHERE name = $1 AND CASE
                 WHEN $2::bigint IS NOT NULL THEN version = $2
                 ELSE version = 1 OR (payload::json ->> 'at')::timestamptz <= $3 END
             ORDER BY version DESC LIMIT 1",
        )
        .bind(name.as_str())
        .bind(version.map(i64::from))
        .bind(chrono::Utc::now())
        .fetch_optional(&mut *self.store().acquire().await?)
        .await?;
        let payload = payload.ok_or_else(|| {
            let which = version.map(|version| format!("version {version} of ")).unwrap_or_default();
            Problem::not_found(format!("there is no {which}catalog {name}"))
        })?;
        let CatalogVersion { version, at, recorded_at, by, catalog, .. } =
            serde_json::from_str(&payload)
                .map_err(|cause| Error::damaged(format!("catalog {name}"), cause))?;
        Ok(VersionView { version, at, recorded_at, by, catalog })
    }

    /// `None` stands for all.
    async fn visible_catalogs(&self) -> Result<Option<Vec<String>>, Problem> {
        let Some(scope) = self.scope() else { return Ok(None) };
        let names = sqlx::query_scalar(
            "SELECT DISTINCT catalog FROM accounts WHERE account = $1 OR parent = $1",
        )
        .bind(scope.as_str())
        .fetch_all(&mut *self.store().acquire().await?)
        .await?;
        Ok(Some(names))
    }
}
