//! Subscriptions, of one account or of many.

use subledger_domain::{Access, Mode, Name};
use subledger_queries::renewals::{self, ExpiryKey};
use subledger_queries::subscriptions::{
    self, AccountSubscription, SubscriptionFilter, SubscriptionKey,
};
use subledger_queries::{Page, Paging};

use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    pub async fn subscriptions(
        &self,
        filter: &SubscriptionFilter,
        paging: &Paging<SubscriptionKey>,
    ) -> Result<Page<AccountSubscription, SubscriptionKey>, Problem> {
        let filter = self.narrowed_subscriptions(filter).await?;
        Ok(subscriptions::list(&mut *self.connection().await?, &filter, paging).await?)
    }

    pub async fn subscription(
        &self,
        account: &Name,
        id: &Name,
    ) -> Result<AccountSubscription, Problem> {
        self.must_find(account).await?;
        let found = subscriptions::find(&mut *self.connection().await?, account, id).await?;
        found.ok_or_else(|| no_subscription(account, id))
    }

    pub async fn access(&self, account: &Name, id: &Name) -> Result<Access, Problem> {
        self.must_reach(account).await?;
        if let Some(access) = self.app.ledger.check_access(account, id).await? {
            return Ok(access);
        }
        self.must_find(account).await?;
        Err(no_subscription(account, id))
    }

    pub async fn by_expiry(
        &self,
        filter: &SubscriptionFilter,
        paging: &Paging<ExpiryKey>,
    ) -> Result<Page<AccountSubscription, ExpiryKey>, Problem> {
        let filter = self.narrowed_subscriptions(filter).await?;
        Ok(renewals::by_expiry(&mut *self.connection().await?, &filter, paging).await?)
    }

    /// How many match, for each renewal mode that has any.
    pub async fn count_by_mode(
        &self,
        filter: &SubscriptionFilter,
    ) -> Result<Vec<(Mode, i64)>, Problem> {
        let filter = self.narrowed_subscriptions(filter).await?;
        Ok(renewals::count_by_mode(&mut *self.connection().await?, &filter).await?)
    }

    /// Those whose auto-renewal has lately failed, and how many there are in all.
    pub async fn failed_renewals(
        &self,
        paging: &Paging<ExpiryKey>,
    ) -> Result<(Page<AccountSubscription, ExpiryKey>, i64), Problem> {
        let filter = self.narrowed_subscriptions(&SubscriptionFilter::default()).await?;
        Ok(renewals::failed(&mut *self.connection().await?, &filter, paging).await?)
    }

    async fn narrowed_subscriptions(
        &self,
        filter: &SubscriptionFilter,
    ) -> Result<SubscriptionFilter, Problem> {
        let mut filter = filter.clone();
        match (&filter.account, self.scope()) {
            (Some(account), _) => self.must_find(account).await?,
            (None, Some(scope)) => filter.family = Some(scope.clone()),
            (None, None) => {}
        }
        Ok(filter)
    }
}

fn no_subscription(account: &Name, id: &Name) -> Problem {
    Problem::not_found(format!("{account} has no subscription {id}"))
}
