//! Loads the parts of accounts that the domain asks for, each kind of need in one statement.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use sqlx::PgConnection;
use subledger_domain::{Account, Item, ItemKind, Name, Need, ReportKey, Subscription, TimerKey};
use subledger_store::log::{self, StoredEvent};
use subledger_store::{Error, column};

use crate::decode::{damaged, decode_item, decode_subscription};
use crate::reports;

/// An account with nothing due only has to find its next timer.
const TIMERS_WHEN_NONE_IS_DUE: usize = 4;
const MIN_TIMERS_PER_PAGE: usize = 16;
const MAX_TIMERS_PER_PAGE: usize = 2_000;

/// One account's need for rows of its own, and then those rows.
pub struct Request {
    account: Name,
    need: Need,
    /// Pages grow with what is loaded, so one timer costs a small page and 10,000 cost few.
    page_rows: usize,
    /// `(id, state)`.
    rows: Vec<(String, String)>,
    has_more: bool,
    events: Vec<StoredEvent>,
    reports: Vec<(ReportKey, DateTime<Utc>)>,
}

impl Request {
    pub fn new(account: &Account, need: Need) -> Self {
        let is_due = || account.due_at().is_some_and(|due| due <= Utc::now());
        let page_rows = match need {
            Need::Timers { after: None } if is_due() => MIN_TIMERS_PER_PAGE,
            Need::Timers { after: None } => TIMERS_WHEN_NONE_IS_DUE,
            _ => account.loaded().clamp(MIN_TIMERS_PER_PAGE, MAX_TIMERS_PER_PAGE),
        };
        let (account, (rows, events, reports)) = (account.name().clone(), Default::default());
        Self { account, need, page_rows, rows, has_more: false, events, reports }
    }

    /// Hands what [`fetch`] found to the account. If that was too little, the domain asks again, so
    /// rows that could never satisfy it are an error.
    pub fn supply(self, account: &mut Account) -> Result<(), Error> {
        match self.need.clone() {
            Need::Subscription(id) => account.supply_subscription(id, self.subscriptions()?.pop()),
            Need::Timers { after } => {
                let page = self.subscriptions()?;
                if page.last().is_some_and(|last| last.timer() <= after) {
                    return Err(damaged(
                        &self.account,
                        "the order of timers",
                        "it differs from their state",
                    ));
                }
                account.supply_timers(page, !self.has_more);
            }
            Need::LiveMeters => {
                account.supply_meters(self.subscriptions()?);
                if account.lacks(&self.need) {
                    return Err(damaged(
                        &self.account,
                        "the list of meters",
                        "it is shorter than the head says",
                    ));
                }
            }
            Need::MeterEvents { subscription, since } => {
                let records = self.events.iter().map(|event| Ok(event.decode()?.0));
                let records: Vec<_> = records.collect::<Result<_, Error>>()?;
                account.supply_meter_events(subscription, since, &records);
            }
            Need::Item(kind, id) => {
                account.supply_item(kind, id, self.items(kind)?.pop().map(|(_, item)| item))
            }
            Need::Items { kind, from } => account.supply_items(kind, from, self.items(kind)?),
            Need::Reports(keys) => account.supply_reports(&keys, &self.reports),
            Need::Event(_) | Need::Profile(_) | Need::Reading { .. } => {}
        }
        Ok(())
    }

    fn subscriptions(&self) -> Result<Vec<Subscription>, Error> {
        self.rows.iter().map(|(id, state)| decode_subscription(&self.account, id, state)).collect()
    }

    fn items(&self, kind: ItemKind) -> Result<Vec<(Name, Item)>, Error> {
        self.rows.iter().map(|(id, state)| decode_item(&self.account, kind, id, state)).collect()
    }
}

/// The keys of requests that one statement serves: `(place, account, kind, id)`.
type Keys<'a> = Vec<(i32, &'a str, &'a str, &'a str)>;

macro_rules! join {
    ($table_on:literal) => {
        concat!(
            "SELECT wanted.place, t.id, t.state
             FROM unnest($1::integer[], $2::text[], $3::text[], $4::text[])
                 AS wanted (place, account, kind, id)
             JOIN ",
            $table_on,
            " AND t.account = wanted.account"
        )
    };
}

/// Reads the rows for these requests. What a run needs, and not its account, is left to the caller.
pub async fn fetch(connection: &mut PgConnection, requests: &mut [Request]) -> Result<(), Error> {
    let [mut subscription, mut meters, mut item, mut items] = <[Keys; 4]>::default();
    for (place, request) in (0..).zip(&*requests) {
        let account = request.account.as_str();
        match &request.need {
            Need::Subscription(id) => subscription.push((place, account, "", id.as_str())),
            Need::LiveMeters => meters.push((place, account, "", "")),
            Need::Item(kind, id) => item.push((place, account, kind.as_str(), id.as_str())),
            Need::Items { kind, from } => {
                items.push((place, account, kind.as_str(), from.as_str()))
            }
            Need::Timers { .. }
            | Need::MeterEvents { .. }
            | Need::Reports(_)
            | Need::Event(_)
            | Need::Profile(_)
            | Need::Reading { .. } => {}
        }
    }
    let mut found: Vec<(i32, String, String)> = Vec::new();
    for (keys, sql) in [
        (subscription, join!("subscriptions t ON t.id = wanted.id")),
        (meters, join!("subscriptions t ON t.is_live_meter")),
        (item, join!("items t ON t.kind = wanted.kind AND t.id = wanted.id")),
        (items, join!("items t ON t.kind = wanted.kind AND t.id >= wanted.id")),
    ] {
        if !keys.is_empty() {
            let query = sqlx::query_as(sql)
                .bind(column(&keys, |key| key.0))
                .bind(column(&keys, |key| key.1))
                .bind(column(&keys, |key| key.2))
                .bind(column(&keys, |key| key.3));
            found.extend(query.fetch_all(&mut *connection).await?);
        }
    }
    for (place, id, state) in found {
        requests[place as usize].rows.push((id, state));
    }
    for Request { account, need, events, .. } in &mut *requests {
        if let Need::MeterEvents { subscription, since } = need {
            *events = log::of_subscription_since(connection, account, subscription, *since).await?;
        }
    }
    fetch_reports(connection, requests).await?;
    fetch_timers(connection, requests).await
}

async fn fetch_reports(
    connection: &mut PgConnection,
    requests: &mut [Request],
) -> Result<(), Error> {
    let mut wanted = Vec::new();
    for (place, request) in requests.iter().enumerate() {
        if let Need::Reports(keys) = &request.need {
            wanted.extend(keys.iter().map(|key| (place, *key)));
        }
    }
    let keys = column(&wanted, |(place, key)| (&requests[*place].account, key));
    for (index, occurred_at) in reports::find(connection, &keys).await? {
        let (place, key) = wanted[index as usize];
        requests[place].reports.push((key, occurred_at));
    }
    Ok(())
}

async fn fetch_timers(
    connection: &mut PgConnection,
    requests: &mut [Request],
) -> Result<(), Error> {
    let mut first_pages = Vec::new();
    for request in requests {
        match &request.need {
            Need::Timers { after: None } => first_pages.push(request),
            Need::Timers { after: Some(after) } => {
                request.rows = later_page(connection, request, after).await?;
                request.has_more = request.rows.len() == request.page_rows;
            }
            _ => {}
        }
    }
    let Some(limit) = first_pages.iter().map(|request| request.page_rows).max() else {
        return Ok(());
    };

    // Citus can limit each account's rows only if the accounts come from a table sharded alike.
    let rows: Vec<(String, String, String)> = sqlx::query_as(
        "SELECT a.account, s.id, s.state FROM accounts a, LATERAL (
             SELECT timer_at, timer_rank, id, state FROM subscriptions
             WHERE account = a.account AND timer_at IS NOT NULL
             ORDER BY timer_at, timer_rank, id LIMIT $2
         ) s
         WHERE a.account = ANY($1) ORDER BY a.account, s.timer_at, s.timer_rank, s.id",
    )
    .bind(column(&first_pages, |request| request.account.as_str()))
    .bind(limit as i64)
    .fetch_all(connection)
    .await?;
    let mut pages: HashMap<String, Vec<_>> = HashMap::new();
    for (account, id, state) in rows {
        pages.entry(account).or_default().push((id, state));
    }
    for request in first_pages {
        request.rows = pages.remove(request.account.as_str()).unwrap_or_default();
        request.has_more = request.rows.len() == limit;
    }
    Ok(())
}

async fn later_page(
    connection: &mut PgConnection,
    request: &Request,
    after: &TimerKey,
) -> sqlx::Result<Vec<(String, String)>> {
    sqlx::query_as(
        "SELECT id, state FROM subscriptions
         WHERE account = $1 AND timer_at IS NOT NULL AND (timer_at, timer_rank, id) > ($2, $3, $4)
         ORDER BY timer_at, timer_rank, id LIMIT $5",
    )
    .bind(request.account.as_str())
    .bind(after.due)
    .bind(i16::from(after.rank))
    .bind(after.id.as_str())
    .bind(request.page_rows as i64)
    .fetch_all(connection)
    .await
}
