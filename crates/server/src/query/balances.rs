//! The balances of many accounts, added up.

use rust_decimal::Decimal;

use super::Sql;
use crate::auth::Caller;
use crate::problem::Problem;

/// Of the accounts in one currency.
pub(crate) struct Balances {
    pub(crate) currency: String,
    pub(crate) accounts: i64,
    pub(crate) in_arrears: i64,
    /// The sum of the balances above zero.
    pub(crate) held: Decimal,
    /// The sum of those below, as a positive amount.
    pub(crate) owed: Decimal,
}

impl Caller {
    pub(crate) async fn balances(&self) -> Result<Vec<Balances>, Problem> {
        // A catalog has one currency, so one head of each is all that needs parsing.
        let mut sql = Sql::new(
            "SELECT head::json ->> 'currency', sum(accounts)::bigint, sum(in_arrears)::bigint,
                    sum(held)::text, sum(held - net)::text
             FROM (SELECT min(head COLLATE \"C\") AS head, count(*) AS accounts,
                          count(*) FILTER (WHERE in_arrears) AS in_arrears,
                          sum(balance * (balance > 0)::int) AS held, sum(balance) AS net
                   FROM accounts",
        );
        if let Some(scope) = self.scope() {
            sql.push(" WHERE ").push_bind(scope.as_str()).push(" IN (account, parent)");
        }
        sql.push(" GROUP BY catalog) AS by_catalog GROUP BY 1 ORDER BY 2 DESC, 1");
        let rows = self.fetch::<(String, i64, i64, String, String)>(sql).await?;
        let amount = |text: String| text.parse::<Decimal>().map_err(Problem::internal);
        (rows.into_iter())
            .map(|(currency, accounts, in_arrears, held, owed)| {
                let (held, owed) = (amount(held)?, amount(owed)?);
                Ok(Balances { currency, accounts, in_arrears, held, owed })
            })
            .collect()
    }
}
