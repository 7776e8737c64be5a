//! How much mail one account may cause in a day. The count is a row, so it holds for all processes.

use std::time::Duration;

use chrono::{NaiveDate, Timelike, Utc};
use sqlx::PgConnection;

use super::failure::{Failure, Next};
use super::lane::Lane;
use crate::Error;

/// Requests to confirm may go to strangers, so they have a small allowance of their own.
const CONFIRMATIONS_PER_DAY: u32 = 20;
const SECONDS_PER_DAY: u32 = 24 * 3600;

pub(super) struct Allowance<'a> {
    account: &'a str,
    purpose: &'static str,
    limit: u32,
    day: NaiveDate,
    renewed_in: Duration,
}

impl<'a> Allowance<'a> {
    pub(super) fn today(lane: &'a Lane, notices_per_day: u32) -> Self {
        let (purpose, limit) = match lane.is_confirmation() {
            true => ("confirmations", CONFIRMATIONS_PER_DAY),
            false => ("notices", notices_per_day),
        };
        let now = Utc::now();
        let renewed_in =
            Duration::from_secs((SECONDS_PER_DAY - now.num_seconds_from_midnight()).into());
        Self { account: &lane.account, purpose, limit, day: now.date_naive(), renewed_in }
    }

    /// Counts one mail, unless none is left.
    pub(super) async fn take(&self, connection: &mut PgConnection) -> Result<bool, Error> {
        let query = sqlx::query(
            "INSERT INTO mail_counts AS old (account, purpose, day, sent) VALUES ($1, $2, $3, 1)
             ON CONFLICT (account, purpose) DO UPDATE SET
                 day = greatest(old.day, $3), sent = CASE WHEN old.day < $3 THEN 1 ELSE old.sent + 1 END
             WHERE old.day < $3 OR old.sent < $4",
        );
        let query = query.bind(self.account).bind(self.purpose).bind(self.day);
        Ok(query.bind(i64::from(self.limit)).execute(connection).await?.rows_affected() > 0)
    }

    /// Or an outage of the mail server would use up every account's day.
    pub(super) async fn give_back(&self, connection: &mut PgConnection) -> Result<(), Error> {
        let query = sqlx::query(
            "UPDATE mail_counts SET sent = sent - 1 WHERE account = $1 AND purpose = $2 AND day = $3",
        );
        query.bind(self.account).bind(self.purpose).bind(self.day).execute(connection).await?;
        Ok(())
    }

    pub(super) fn spent(&self) -> Failure {
        let cause = format!("the account has had its {} {} for today", self.limit, self.purpose);
        // Mail that was given back, or a higher limit, need not wait for the next day.
        Failure::new(cause, Next::Postpone(self.renewed_in.min(Duration::from_secs(3600))))
    }
}
