//! An account's events.

use subledger_domain::{Hash, Name, Record};
use subledger_store::log::{self, StoredEvent};

use super::{Page, Paging, Sql, and};
use crate::auth::{Access, Caller};
use crate::problem::Problem;

#[derive(Default)]
pub(crate) struct EventFilter {
    pub(crate) subscription: Option<Name>,
    pub(crate) kind: Option<&'static str>,
    pub(crate) command_id: Option<Name>,
    pub(crate) is_newest_first: bool,
}

pub(crate) struct LoggedEvent {
    pub(crate) record: Record,
    pub(crate) hash: Hash,
}

impl Caller {
    pub(crate) async fn events(
        &self,
        account: &Name,
        filter: &EventFilter,
        paging: &Paging<i64>,
    ) -> Result<Page<LoggedEvent, i64>, Problem> {
        self.must_find(account).await?;
        let mut sql = Sql::new("SELECT account, seq, hash, payload FROM events WHERE account = ");
        sql.push_bind(account.as_str());
        and(&mut sql, "subscription =", filter.subscription.as_ref().map(Name::as_str));
        and(&mut sql, "kind =", filter.kind);
        and(&mut sql, "command_id =", filter.command_id.as_ref().map(Name::as_str));
        let (beyond, order) =
            if filter.is_newest_first { ("seq <", "DESC") } else { ("seq >", "") };
        and(&mut sql, beyond, paging.after);
        sql.push(format_args!(" ORDER BY seq {order} LIMIT {}", paging.rows()));
        let events = self.fetch(sql).await?.iter().map(decode).collect::<Result<_, _>>()?;
        Ok(paging.page(events, |event| event.record.seq as i64))
    }

    /// How many the whole ledger has.
    pub(crate) async fn event_count(&self) -> Result<i64, Problem> {
        self.must_have(Access::ReadAll)?;
        let sum = sqlx::query_scalar("SELECT coalesce(sum(seq), 0)::bigint FROM accounts");
        Ok(sum.fetch_one(&mut *self.store().acquire().await?).await?)
    }

    /// A subscription's latest events of these kinds, oldest first.
    pub(crate) async fn latest_events(
        &self,
        account: &Name,
        subscription: &Name,
        kinds: &[&str],
        limit: u32,
    ) -> Result<Vec<Record>, Problem> {
        self.must_find(account).await?;
        let mut sql = Sql::new("SELECT account, seq, hash, payload FROM events WHERE account = ");
        sql.push_bind(account.as_str());
        and(&mut sql, "subscription =", Some(subscription.as_str()));
        sql.push(" AND kind = ANY(").push_bind(kinds);
        sql.push(format_args!(") ORDER BY seq DESC LIMIT {limit}"));
        self.fetch(sql).await?.iter().rev().map(|row| Ok(decode(row)?.record)).collect()
    }

    pub(crate) async fn event(&self, account: &Name, seq: u64) -> Result<LoggedEvent, Problem> {
        self.must_find(account).await?;
        let rows =
            log::range(&mut *self.store().acquire().await?, account.as_str(), seq..=seq).await?;
        decode(
            rows.first()
                .ok_or_else(|| Problem::not_found(format!("{account} has no event {seq}")))?,
        )
    }
}

fn decode(row: &StoredEvent) -> Result<LoggedEvent, Problem> {
    let (record, hash) = row.decode()?;
    Ok(LoggedEvent { record, hash })
}
