//! Catalogs. A limited key sees only those that its accounts use.

use subledger_domain::Name;
use subledger_queries::catalogs::{self, CatalogSummary, VersionView};
use subledger_queries::{Page, Paging};

use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    pub async fn catalogs(
        &self,
        paging: &Paging<Name>,
    ) -> Result<Page<CatalogSummary, Name>, Problem> {
        let visible = self.visible_catalogs().await?;
        Ok(catalogs::list(&mut *self.connection().await?, visible.as_deref(), paging).await?)
    }

    /// One version, or else the one in force now.
    pub async fn catalog(&self, name: &Name, version: Option<u32>) -> Result<VersionView, Problem> {
        if self.visible_catalogs().await?.is_some_and(|names| !names.contains(name)) {
            return Err(Problem::forbidden("this key sees only the catalogs of its own accounts"));
        }
        catalogs::find(&mut *self.connection().await?, name, version).await?.ok_or_else(|| {
            let which = version.map(|version| format!("version {version} of ")).unwrap_or_default();
            Problem::not_found(format!("there is no {which}catalog {name}"))
        })
    }

    /// `None` stands for all.
    async fn visible_catalogs(&self) -> Result<Option<Vec<Name>>, Problem> {
        let Some(scope) = self.scope() else { return Ok(None) };
        Ok(Some(catalogs::used_by(&mut *self.connection().await?, scope).await?))
    }
}
