//! Finding payments, and listing every order.

use subledger_domain::Text;
use subledger_queries::orders::PlacedOrderView;
use subledger_queries::payments::PaymentView;

use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};

pub(super) fn routes() -> Vec<Route> {
    let reference = Param::optional::<Text>("reference", "The payment's name, exactly.");
    vec![
        Route::get("/v1/payments", Access::Read, find)
            .named("find_payments", "Find payments by their reference")
            .details("Top-ups, withdrawals, paid orders and reversals, by account and number.")
            .query([Param { required: true, ..reference }])
            .returns_page::<PaymentView>(),
        Route::get("/v1/accounts/{account}/order-history", Access::Read, list_orders)
            .named("list_order_history", "List every order")
            .details("Named or not, paid or not, auto-renewals too, oldest first.")
            .returns_page::<PlacedOrderView>(),
    ]
}

async fn find(call: Call) -> Answer {
    let reference = call.query("reference")?.unwrap_or_default();
    json(&call.caller.payments(&reference, &call.paging()?).await?)
}

async fn list_orders(call: Call) -> Answer {
    json(&call.caller.order_history(&call.account()?, &call.paging()?).await?)
}
