//! Where reports read from.

mod database;
mod walk;

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{Account, Book, CostCategory, Head, Item, ItemKind, Name, Record};

use crate::Error;
pub(crate) use walk::{Visitor, Wanted};

const MAX_FAMILY: usize = 100_000;

/// A ledger to report on. On a [`Book`] no call ever waits.
pub enum Source<'a> {
    /// Best in a snapshot, so that all accounts are seen at one moment.
    Database(&'a mut PgConnection),
    Book(&'a Book),
}

/// Whose costs a report covers.
#[derive(Debug, Clone, PartialEq)]
pub enum Scope {
    /// One account, without its members.
    Account(Name),
    /// An account and all accounts below it.
    Family(Name),
    Ledger,
}

impl Scope {
    /// The account whose cost categories apply.
    pub fn owner(&self) -> Option<&Name> {
        match self {
            Self::Account(name) | Self::Family(name) => Some(name),
            Self::Ledger => None,
        }
    }
}

/// An account as it stood when the report found it. Later events are left out.
#[derive(Debug, Clone)]
pub(crate) struct Stream {
    pub account: Name,
    pub seq: u64,
    pub head: Head,
}

impl Stream {
    fn of(account: &Account) -> Option<Self> {
        let head = account.head()?.clone();
        Some(Self { account: account.name().clone(), seq: account.seq(), head })
    }
}

impl Source<'_> {
    /// The account's currency, zone and time.
    pub async fn head(&mut self, account: &Name) -> Result<Head, Error> {
        Ok(self.stream(account).await?.head)
    }

    /// The account's cost categories, by name.
    pub async fn categories(&mut self, account: &Name) -> Result<Vec<(Name, CostCategory)>, Error> {
        self.stream(account).await?;
        let mut categories = match self {
            Self::Database(connection) => database::categories(connection, account).await?,
            Self::Book(book) => (book.account(account).into_iter().flat_map(Account::items))
                .filter_map(|item| match item {
                    (ItemKind::CostCategory, name, Item::CostCategory(it)) => {
                        Some((name.clone(), it.clone()))
                    }
                    _ => None,
                })
                .collect(),
        };
        categories.retain(|(_, category)| !category.is_deleted());
        Ok(categories)
    }

    async fn stream(&mut self, account: &Name) -> Result<Stream, Error> {
        let stream = match self {
            Self::Database(connection) => database::stream(connection, account).await?,
            Self::Book(book) => book.account(account).and_then(Stream::of),
        };
        stream.ok_or_else(|| Error::not_found(format!("there is no account {account}")))
    }

    /// The account, then its members if they are wanted, generation by generation.
    pub(crate) async fn family(
        &mut self,
        root: &Name,
        members: bool,
    ) -> Result<Vec<Stream>, Error> {
        let mut family = vec![self.stream(root).await?];
        let mut visited = 0;
        while members && visited < family.len() {
            let parents: Vec<_> = family[visited..].iter().map(|it| &it.account).collect();
            let children = match self {
                Self::Database(connection) => {
                    database::children(connection, &parents, MAX_FAMILY).await?
                }
                Self::Book(book) => (book.accounts().filter_map(Stream::of))
                    .filter(|it| it.head.parent.as_ref().is_some_and(|it| parents.contains(&it)))
                    .collect(),
            };
            visited = family.len();
            family.extend(children);
            if family.len() > MAX_FAMILY {
                let message = format!("a report covers at most {MAX_FAMILY} accounts of a family");
                return Err(Error::invalid(message + "; ask for its members one by one"));
            }
        }
        Ok(family)
    }

    /// The next of all the ledger's accounts.
    async fn streams_after(&mut self, after: &Name) -> Result<Vec<Stream>, Error> {
        Ok(match self {
            Self::Database(connection) => database::streams_after(connection, after).await?,
            Self::Book(book) => {
                book.accounts().filter(|it| it.name() > after).filter_map(Stream::of).collect()
            }
        })
    }

    /// The account's last event before `instant`.
    pub(crate) async fn last_before(
        &mut self,
        stream: &Stream,
        instant: DateTime<Utc>,
    ) -> Result<Option<Record>, Error> {
        Ok(match self {
            Self::Database(connection) => {
                database::last_before(connection, stream, instant).await?
            }
            Self::Book(book) => {
                let mut records = book.log(&stream.account).iter().map(|sealed| &*sealed.record);
                records.rfind(|record| record.at.utc() < instant).cloned()
            }
        })
    }
}
