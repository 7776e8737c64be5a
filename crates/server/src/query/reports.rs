//! Bills and costs.

use std::io;

use chrono::Utc;
use subledger_domain::{CostCategory, Name};
use subledger_reports::{Bill, BillQuery, CostQuery, Costs, Month, Scope, Source, export};

use crate::auth::{Access, Caller, conceal_rules};
use crate::problem::Problem;

/// A file is made in memory, so that a slow reader holds no connection to the database.
const MAX_FILE_BYTES: usize = 64 << 20;

impl Caller {
    /// What the key may see of an account and its members, or without one of the whole ledger.
    /// A limited key reaches its own members, but not theirs.
    async fn narrowed(&self, scope: &Scope) -> Result<Scope, Problem> {
        let Some(account) = scope.owner() else {
            return self.must_have(Access::ReadAll).map(|()| Scope::Ledger);
        };
        self.must_reach(account).await?;
        Ok(if self.reaches_members_of(account) {
            scope.clone()
        } else {
            Scope::Account(account.clone())
        })
    }

    async fn narrowed_bill(&self, query: &BillQuery) -> Result<BillQuery, Problem> {
        let scope = self.narrowed(&Scope::of(query.account.clone(), query.members)).await?;
        Ok(BillQuery { members: matches!(scope, Scope::Family(_)), ..query.clone() })
    }

    /// The month that a report covers unless it is told otherwise.
    pub async fn current_month(&self, scope: &Scope) -> Result<Month, Problem> {
        let scope = self.narrowed(scope).await?;
        let mut connection = self.store().acquire().await?;
        Ok(Source::Database(&mut connection).current_month(&scope, Utc::now()).await?)
    }

    pub async fn bill(&self, query: &BillQuery) -> Result<Bill, Problem> {
        let query = self.narrowed_bill(query).await?;
        let mut snapshot = self.store().snapshot().await?;
        Ok(subledger_reports::bill(&mut Source::Database(&mut snapshot), &query).await?)
    }

    pub async fn bill_csv(&self, query: &BillQuery) -> Result<Vec<u8>, Problem> {
        let (query, mut file) = (self.narrowed_bill(query).await?, BoundedFile::default());
        let mut snapshot = self.store().snapshot().await?;
        export::records_csv(&mut Source::Database(&mut snapshot), &query, &mut file).await?;
        Ok(file.0)
    }

    pub async fn focus_csv(
        &self,
        query: &BillQuery,
        options: &export::FocusOptions,
    ) -> Result<Vec<u8>, Problem> {
        let (query, mut file) = (self.narrowed_bill(query).await?, BoundedFile::default());
        let mut snapshot = self.store().snapshot().await?;
        let source = &mut Source::Database(&mut snapshot);
        export::focus(source, &query, options, Utc::now(), &mut file).await?;
        Ok(file.0)
    }

    pub async fn costs(&self, query: &CostQuery) -> Result<Costs, Problem> {
        let query = CostQuery { scope: self.narrowed(&query.scope).await?, ..query.clone() };
        let mut snapshot = self.store().snapshot().await?;
        Ok(subledger_reports::costs(&mut Source::Database(&mut snapshot), &query).await?)
    }

    pub async fn cost_categories(
        &self,
        account: &Name,
    ) -> Result<Vec<(Name, CostCategory)>, Problem> {
        self.must_reach(account).await?;
        let mut connection = self.store().acquire().await?;
        let mut categories = Source::Database(&mut connection).categories(account).await?;
        if !self.reaches_members_of(account) {
            categories.iter_mut().for_each(|(_, it)| conceal_rules(&mut it.rules, account));
        }
        Ok(categories)
    }
}

#[derive(Default)]
struct BoundedFile(Vec<u8>);

impl io::Write for BoundedFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > MAX_FILE_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl From<subledger_reports::Error> for Problem {
    fn from(error: subledger_reports::Error) -> Self {
        use subledger_reports::Error::{Refused, Store, Write};
        match error {
            Refused(refusal) => refusal.into(),
            Store(error) => error.into(),
            Write(_) => Self::invalid(format!(
                "the file is over {} MiB; ask for the members one by one, or use `subledger bill`",
                MAX_FILE_BYTES >> 20
            )),
        }
    }
}
