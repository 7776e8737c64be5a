//! Payments by their reference, and every order of an account.

use subledger_domain::{Name, Text};
use subledger_queries::orders::{self, PlacedOrderView};
use subledger_queries::payments::{self, PaymentKey, PaymentView};
use subledger_queries::{Page, Paging};

use crate::auth::Caller;
use crate::problem::Problem;

impl Caller {
    pub async fn payments(
        &self,
        reference: &Text,
        paging: &Paging<PaymentKey>,
    ) -> Result<Page<PaymentView, PaymentKey>, Problem> {
        let mut connection = self.connection().await?;
        Ok(payments::with_reference(&mut connection, reference, self.scope(), paging).await?)
    }

    pub async fn order_history(
        &self,
        account: &Name,
        paging: &Paging<i64>,
    ) -> Result<Page<PlacedOrderView, i64>, Problem> {
        self.must_find(account).await?;
        Ok(orders::list(&mut *self.connection().await?, account, paging).await?)
    }
}
