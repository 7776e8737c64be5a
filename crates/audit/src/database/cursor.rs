//! Rows in bounded memory. Cursors let one connection, and so one snapshot, read several tables
//! side by side; they need no state beyond the transaction, so they work behind a pooler.

use std::collections::VecDeque;

use futures_util::TryStreamExt;
use sqlx::AssertSqlSafe;
use sqlx::postgres::PgRow;
use subledger_queries::evidence::Statement;

use super::Session;
use crate::error::Result;

/// Larger fetches cost the server more a row, since it buffers each one whole.
const FETCH_ROWS: usize = 1_024;

pub(crate) struct Cursor<T> {
    /// `None` once the last row has been fetched.
    name: Option<String>,
    decode: fn(PgRow) -> sqlx::Result<T>,
    rows: VecDeque<T>,
}

impl<T> Cursor<T> {
    pub(super) fn open(
        session: &mut Session,
        Statement { sql, arguments }: Statement,
        decode: fn(PgRow) -> sqlx::Result<T>,
    ) -> Result<Self> {
        let name = session.new_cursor_name();
        let declare = AssertSqlSafe(format!("DECLARE {name} NO SCROLL CURSOR FOR {sql}"));
        let declare = sqlx::query_with(declare, arguments).persistent(false);
        session.run(async |connection| declare.execute(connection).await)?;
        Ok(Self { name: Some(name), decode, rows: VecDeque::new() })
    }

    pub(crate) fn next(&mut self, session: &mut Session) -> Result<Option<T>> {
        self.next_if(session, |_| true)
    }

    pub(crate) fn next_if(
        &mut self,
        session: &mut Session,
        wanted: impl FnOnce(&T) -> bool,
    ) -> Result<Option<T>> {
        let is_wanted = self.peek(session)?.is_some_and(wanted);
        Ok(if is_wanted { self.rows.pop_front() } else { None })
    }

    pub(crate) fn peek(&mut self, session: &mut Session) -> Result<Option<&T>> {
        if self.rows.is_empty() {
            self.fetch(session)?;
        }
        Ok(self.rows.front())
    }

    fn fetch(&mut self, session: &mut Session) -> Result<()> {
        let Some(name) = self.name.take() else { return Ok(()) };
        session.run(async |connection| -> sqlx::Result<()> {
            let fetch = sqlx::query(AssertSqlSafe(format!("FETCH {FETCH_ROWS} FROM {name}")));
            let mut rows = fetch.persistent(false).fetch(&mut *connection);
            while let Some(row) = rows.try_next().await? {
                self.rows.push_back((self.decode)(row)?);
            }
            drop(rows);
            if self.rows.len() == FETCH_ROWS {
                self.name = Some(name);
            } else {
                sqlx::raw_sql(AssertSqlSafe(format!("CLOSE {name}"))).execute(connection).await?;
            }
            Ok(())
        })
    }
}
