//! Subscriptions as CSV.

use futures_util::{Stream, StreamExt, TryStreamExt, stream};
use subledger_queries::subscriptions::{AccountSubscription, SubscriptionFilter, SubscriptionKey};
use subledger_queries::view::SubscriptionView;
use subledger_queries::{Cursor, Paging};

use crate::auth::Caller;
use crate::problem::Problem;
use crate::spreadsheet;

const ROWS_PER_CHUNK: u32 = 1_000;

type Column = (&'static str, fn(&SubscriptionView) -> String);

const COLUMNS: [Column; 13] = [
    ("subscription", |it| it.subscription.to_string()),
    ("plan", |it| it.plan.to_string()),
    ("quantity", |it| it.quantity.to_string()),
    ("service", |it| or_empty(&it.service)),
    ("billing", |it| it.billing.to_string()),
    ("status", |it| it.status.to_string()),
    ("started_at", |it| it.started_at.to_string()),
    ("expires_at", |it| or_empty(&it.expires_at)),
    ("renewal_mode", |it| or_empty(&it.renewal_mode)),
    ("renews_at", |it| or_empty(&it.renews_at)),
    ("bound_to", |it| or_empty(&it.bound_to)),
    ("project", |it| or_empty(&it.project)),
    ("region", |it| or_empty(&it.region)),
];

impl Caller {
    /// All that match, a chunk at a time, so that a slow reader holds neither memory nor a
    /// connection to the database. The first chunk is read here, while a refusal can still be sent.
    pub async fn export_subscriptions(
        self,
        filter: SubscriptionFilter,
    ) -> Result<impl Stream<Item = Result<Vec<u8>, Problem>>, Problem> {
        let header = spreadsheet::rows([["account"].into_iter().chain(COLUMNS.map(|it| it.0))])?;
        let (first, after) = self.chunk(&filter, None).await?;
        let first = [spreadsheet::BYTE_ORDER_MARK, &header, &first].concat();
        let rest = stream::try_unfold((self, filter, after), |(caller, filter, after)| async {
            let Some(after) = after else { return Ok(None) };
            let (chunk, after) = caller.chunk(&filter, Some(after)).await?;
            Ok(Some((chunk, (caller, filter, after))))
        });
        let rest = rest.inspect_err(|problem: &Problem| problem.log("export_subscriptions"));
        Ok(stream::iter([Ok(first)]).chain(rest))
    }

    async fn chunk(
        &self,
        filter: &SubscriptionFilter,
        after: Option<SubscriptionKey>,
    ) -> Result<(Vec<u8>, Option<SubscriptionKey>), Problem> {
        let page = self.subscriptions(filter, &Paging { after, limit: ROWS_PER_CHUNK }).await?;
        Ok((
            spreadsheet::rows(page.items.iter().map(cells))?,
            page.next_cursor.map(|Cursor(key)| key),
        ))
    }
}

fn cells(row: &AccountSubscription) -> impl Iterator<Item = String> {
    let view = SubscriptionView::of(&row.subscription);
    [row.account.to_string()].into_iter().chain(COLUMNS.map(|(_, cell)| cell(&view)))
}

fn or_empty(value: &Option<impl ToString>) -> String {
    value.as_ref().map(ToString::to_string).unwrap_or_default()
}
