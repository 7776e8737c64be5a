//! Where reports read from.

mod database;
mod walk;

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{Account, Book, CostCategory, Head, Item, ItemKind, Name, Record};

use crate::{Error, Month};
pub(crate) use walk::{Visitor, Wanted};

const MAX_MEMBERS: usize = 100_000;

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
    /// An account and its members: those that name it as their parent.
    Family(Name),
    Ledger,
}

impl Scope {
    pub fn of(account: Name, members: bool) -> Self {
        if members { Self::Family(account) } else { Self::Account(account) }
    }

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

    /// The month that the scope's account is in; for the whole ledger, that of UTC.
    pub async fn current_month(
        &mut self,
        scope: &Scope,
        now: DateTime<Utc>,
    ) -> Result<Month, Error> {
        Ok(match scope.owner() {
            Some(account) => Month::current(&self.head(account).await?, now),
            None => Month::of(now.date_naive()),
        })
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

    /// The account, then its members if they are wanted.
    pub(crate) async fn family(
        &mut self,
        root: &Name,
        members: bool,
    ) -> Result<Vec<Stream>, Error> {
        let mut family = vec![self.stream(root).await?];
        match self {
            _ if !members => {}
            Self::Database(connection) => {
                family.extend(database::members(connection, root, MAX_MEMBERS + 1).await?);
            }
            Self::Book(book) => family.extend(
                book.accounts()
                    .filter_map(Stream::of)
                    .filter(|it| it.head.parent.as_ref() == Some(root)),
            ),
        }
        if family.len() - 1 > MAX_MEMBERS {
            let message = format!("{root} has over {MAX_MEMBERS} members; ask for them one by one");
            return Err(Error::invalid(message));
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
