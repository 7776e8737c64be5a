use std::slice;
use std::sync::Arc;

use chrono::{DateTime, NaiveDate, Utc};
use futures_util::future::{BoxFuture, Either};
use subledger_domain::{
    Accepted, Catalog, CloudEvent, Input, Name, PlanUsage, Publish, Reply, Role, Sender,
};
use subledger_store::Store;
use tokio::sync::mpsc;

use crate::access::{self, Access};
use crate::account::Account;
use crate::collector::{Collector, Rejects};
use crate::command::envelope::Command;
use crate::engine::{Engine, detached};
use crate::error::Error;
use crate::event::Event;
use crate::id::{AccountId, SubscriptionId, parse_name};
use crate::job::Job;
use crate::outcome::{Outcome, Publication};
use crate::queue::Queue;
use crate::read::{self, Page};
use crate::refusal::Refusal;
use crate::rehearsal::Rehearsal;
use crate::response::Response;
use crate::subscription::Subscription;
use crate::{catch_up, near, publish, references, sequence};

/// A ledger in a PostgreSQL database. It needs a Tokio runtime.
///
/// Clones share their connections, and commands sent at the same time share a transaction. Any
/// number of processes may use one database.
///
/// ```
/// # subledger_doctest::with_customer(async |ledger, acme| {
/// use subledger_ledger::Decimal;
/// use subledger_ledger::command::TopUp;
///
/// let (clone, top_up) = (ledger.clone(), TopUp::new(&acme, Decimal::from(100)).build());
/// let task = tokio::spawn(async move { clone.send("shop", &top_up).await });
/// assert!(task.await??.is_ok());
/// # Ok(()) });
/// ```
#[derive(Clone)]
pub struct Ledger {
    engine: Arc<Engine>,
    queue: Arc<Queue>,
    collector: Arc<Collector>,
}

// The body of an `async fn` is compiled again in each crate that awaits it. So those here only await
// small futures, or boxed ones, which are compiled once.
impl Ledger {
    /// Connects to a `postgres://` URL, and creates or upgrades the tables. A new ledger gets the
    /// schema `subledger`, or the one that `?subledger_schema=` names.
    ///
    /// ```
    /// # subledger_doctest::with_database(async |database_url| {
    /// let ledger = subledger_ledger::Ledger::connect(database_url).await?;
    /// # Ok(()) });
    /// ```
    pub async fn connect(url: &str) -> Result<Self, Error> {
        Ok(Self::on(open_store(url).await?))
    }

    #[doc(hidden)]
    pub fn on(store: Store) -> Self {
        let engine = Arc::new(Engine::new(store));
        let queue = Arc::new(Queue::new(engine.clone()));
        Self { collector: Collector::new(engine.clone(), queue.clone()).into(), queue, engine }
    }

    /// Runs a command, recorded as sent by `sender`, and returns once it is durable.
    ///
    /// The outer result says whether the ledger could decide, and the inner one what the rules
    /// decided. After any [`Error`], sending the same `command` again is safe. A command that has
    /// started runs to its end even if this future is dropped.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// use subledger_ledger::Decimal;
    /// use subledger_ledger::command::TopUp;
    ///
    /// let top_up = TopUp::new(&acme, Decimal::from(100)).build();
    /// let first = ledger.send("shop", &top_up).await??;
    /// let retry = ledger.send("shop", &top_up).await??;
    /// assert_eq!((retry.duplicate, retry.balance), (true, first.balance));
    /// # Ok(()) });
    /// ```
    pub async fn send(
        &self,
        sender: &str,
        command: &Command,
    ) -> Result<Result<Outcome, Refusal>, Error> {
        let result = self.run(sender, Input::parse(&command.to_json())).await?;
        Ok(result.map_err(Refusal::new).map(|accepted| match accepted {
            Accepted::Account(outcome) => Outcome::new(outcome),
            Accepted::Catalog { .. } => unreachable!("no builder makes a publication"),
        }))
    }

    /// Publishes a catalog, or its next version, from the text of its TOML file. The same text as
    /// the latest version stores nothing, so a backend may do this each time it starts.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, _| {
    /// let catalog = r#"
    ///     name = "hosting"
    ///     currency = "EUR"
    ///     zone = "Europe/Paris"
    ///     plans.basic.prepaid = { 1m = "5", 1y = "50" }
    /// "#;
    /// assert_eq!(ledger.publish_catalog("shop", catalog).await??.version, 1);
    /// # Ok(()) });
    /// ```
    pub async fn publish_catalog(
        &self,
        sender: &str,
        toml: &str,
    ) -> Result<Result<Publication, Refusal>, Error> {
        let input = Catalog::from_toml(toml).map(|catalog| Input::Publish(Publish::of(catalog)));
        let result = self.run(sender, input).await?;
        Ok(result.map_err(Refusal::new).map(|accepted| match accepted {
            Accepted::Catalog { name, version, duplicate, warnings } => {
                Publication { catalog: name.to_string(), version, duplicate, warnings }
            }
            Accepted::Account(_) => unreachable!("a publication concerns no account"),
        }))
    }

    /// As [`Self::send`], for a command in JSON. It gets no id unless it has one.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, _| {
    /// let top_up = r#"{"id":"pay-17","account":"acme","type":"top_up","amount":"100.00"}"#;
    /// let response = ledger.execute("shop", top_up).await?;
    /// assert!(response.is_ok(), "refused: {}", response.to_json());
    /// # Ok(()) });
    /// ```
    pub async fn execute(&self, sender: &str, command: &str) -> Result<Response, Error> {
        let input = Input::parse(command);
        let id = input.as_ref().map_or_else(|_| Input::id_of(command), |input| input.id().cloned());
        Ok(Response(Reply { id, result: self.run(sender, input).await? }))
    }

    fn run<'a>(
        &'a self,
        sender: &'a str,
        input: Result<Input, subledger_domain::Refusal>,
    ) -> BoxFuture<'a, Result<Result<Accepted, subledger_domain::Refusal>, Error>> {
        Box::pin(async move {
            match (parse_name("sender", sender), input) {
                (Ok(name), Ok(input)) => {
                    Ok(self.submit(input, Sender { name, role: Role::Writer }).await?.result)
                }
                (Err(refusal), _) | (_, Err(refusal)) => Ok(Err(refusal)),
            }
        })
    }

    /// Reads an account, or `None` if it has not been opened.
    ///
    /// A read sees every command that has returned, but runs no timers. Where no scheduler runs,
    /// send an [`Advance`](crate::command::Advance) first.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// assert!(ledger.account(&acme).await?.is_some_and(|account| !account.in_arrears));
    /// assert!(ledger.account(&"nobody".parse()?).await?.is_none());
    /// # Ok(()) });
    /// ```
    pub async fn account(&self, account: &AccountId) -> Result<Option<Account>, Error> {
        read::account(&self.engine, account).await
    }

    /// Reads a subscription, or `None` if the account has never had one of that name.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// let web = ledger.subscription(&acme, &"web".parse()?).await?;
    /// assert!(web.is_some_and(|web| web.plan == "vm.small"));
    /// # Ok(()) });
    /// ```
    pub async fn subscription(
        &self,
        account: &AccountId,
        subscription: &SubscriptionId,
    ) -> Result<Option<Subscription>, Error> {
        read::subscription(&self.engine, account, subscription).await
    }

    /// Tells whether a subscription may be served now, or `None` if the account has never had one
    /// of that name. It answers as if every due timer had run, and stores nothing.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// let access = ledger.access(&acme, &"web".parse()?).await?;
    /// assert!(access.is_some_and(|access| access.allowed));
    /// # Ok(()) });
    /// ```
    pub async fn access(
        &self,
        account: &AccountId,
        subscription: &SubscriptionId,
    ) -> Result<Option<Access>, Error> {
        Ok(self.check_access(&account.0, &subscription.0).await?.map(Access::new))
    }

    /// Lists an account's subscriptions by id, ended ones too. `limit` is kept within 1 to 1,000.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// let page = ledger.subscriptions(&acme, None, 100).await?;
    /// assert_eq!((page.items[0].id.as_str(), page.has_more), ("web", false));
    /// # Ok(()) });
    /// ```
    pub async fn subscriptions(
        &self,
        account: &AccountId,
        after: Option<&SubscriptionId>,
        limit: u32,
    ) -> Result<Page<Subscription>, Error> {
        read::subscriptions(&self.engine, account, after, limit).await
    }

    /// Lists an account's events in order, from the one after number `after`; 0 starts at the first.
    /// `limit` is kept within 1 to 1,000.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// let page = ledger.events(&acme, 0, 100).await?;
    /// assert_eq!(page.items[0].kind(), "account_opened");
    /// # Ok(()) });
    /// ```
    pub async fn events(
        &self,
        account: &AccountId,
        after: u64,
        limit: u32,
    ) -> Result<Page<Event>, Error> {
        read::events(&self.engine, account, after, limit).await
    }

    /// Lets the commands that have started finish, then closes the connections of every clone.
    ///
    /// ```
    /// # subledger_doctest::with_customer(async |ledger, acme| {
    /// # use subledger_ledger::{Error, command::Advance};
    /// ledger.close().await;
    /// let late = ledger.send("shop", &Advance::new(&acme).build()).await;
    /// assert!(matches!(late, Err(Error::Closed)));
    /// # Ok(()) });
    /// ```
    pub async fn close(&self) {
        self.engine.close().await;
    }

    /// Queues a command at once, so the order of calls is the order on each account.
    #[doc(hidden)]
    pub fn submit(
        &self,
        input: Input,
        sender: Sender,
    ) -> impl Future<Output = Result<Reply, Error>> + Send + use<> {
        let started = self.engine.admit(1).map(|admission| match input {
            Input::Account(command) => {
                let (job, pending) = Job::command(command, sender);
                self.queue.push(job.admitted(admission));
                let engine = self.engine.clone();
                Either::Left(async move {
                    let account = pending.account.clone();
                    let mut reply = pending.reply().await?;
                    near::suggest(&engine.store, &account, &mut reply).await;
                    references::warn(&engine.store, slice::from_mut(&mut reply)).await;
                    Ok(reply)
                })
            }
            Input::Publish(command) => {
                let engine = self.engine.clone();
                Either::Right(detached(async move {
                    let _admission = admission;
                    publish::run(&engine, &command, &sender).await
                }))
            }
        });
        async move { started?.await }
    }

    /// Runs commands with the results of running them one after another. After an error, some may
    /// have been stored; those with an id can all be sent again.
    #[doc(hidden)]
    pub async fn submit_all(
        &self,
        inputs: Vec<Input>,
        sender: Sender,
    ) -> Result<Vec<Reply>, Error> {
        let (replies, mut windows) = mpsc::channel(1);
        let mut all = Vec::with_capacity(inputs.len());
        let collect = async {
            while let Some(window) = windows.recv().await {
                all.extend(window);
            }
        };
        let (ran, ()) = tokio::join!(self.submit_each(inputs, sender, replies), collect);
        ran.map(|()| all)
    }

    /// As [`Self::submit_all`], but hands over the replies in order as they become durable, and
    /// waits for their reader. So it needs bounded memory, however many timers the commands run.
    #[doc(hidden)]
    pub fn submit_each(
        &self,
        inputs: Vec<Input>,
        sender: Sender,
        replies: mpsc::Sender<Vec<Reply>>,
    ) -> BoxFuture<'_, Result<(), Error>> {
        Box::pin(async move {
            let admission = self.engine.admit(inputs.len())?;
            let engine = self.engine.clone();
            detached(async move {
                let _admission = admission;
                sequence::run(&engine, inputs, &sender, replies).await
            })
            .await
        })
    }

    /// Runs the timers of these accounts up to `until`, and counts the events that each appended.
    /// The work starts at once, beside the queue, so that it delays no command.
    #[doc(hidden)]
    pub fn catch_up(
        &self,
        accounts: &[Name],
        until: DateTime<Utc>,
        sender: &Sender,
    ) -> Vec<impl Future<Output = Result<u64, Error>> + Send + use<>> {
        catch_up::start(&self.engine, accounts, until, sender)
    }

    #[doc(hidden)]
    pub async fn check_access(
        &self,
        account: &Name,
        subscription: &Name,
    ) -> Result<Option<subledger_domain::Access>, Error> {
        access::check(&self.engine, account, subscription).await
    }

    /// Returns once every event that counts is durable. After an error, all can be sent again.
    #[doc(hidden)]
    pub fn count(
        &self,
        events: Vec<CloudEvent>,
        sender: Sender,
    ) -> BoxFuture<'_, Result<Rejects, Error>> {
        Box::pin(self.collector.count(events, sender))
    }

    /// For the month of `day`, or else the present one, as if every due timer had run.
    #[doc(hidden)]
    pub fn usage<'a>(
        &'a self,
        account: &'a Name,
        day: Option<NaiveDate>,
    ) -> BoxFuture<'a, Result<Vec<PlanUsage>, Error>> {
        Box::pin(async move {
            Rehearsal::begin(&self.engine, account.clone()).await?.usage(account, day).await
        })
    }

    /// Starts trying out an admin's commands on the ledger as it is now.
    #[doc(hidden)]
    pub async fn rehearse(&self, sender: Name) -> Result<Rehearsal, Error> {
        Rehearsal::begin(&self.engine, sender).await
    }

    #[doc(hidden)]
    pub fn store(&self) -> &Store {
        &self.engine.store
    }
}

fn open_store(url: &str) -> BoxFuture<'_, Result<Store, Error>> {
    Box::pin(async move {
        let store = Store::connect(url).await?;
        store.warnings().iter().for_each(|warning| tracing::warn!("{warning}"));
        Ok(store)
    })
}

impl std::fmt::Debug for Ledger {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Ledger").finish_non_exhaustive()
    }
}
