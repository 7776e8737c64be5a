//! Reading an account's orders, coupons and discounts.

use serde::Serialize;
use subledger_domain::{Item, ItemKind, Name};
use subledger_queries::view::{CouponView, DiscountView, OrderView};

use crate::auth::Access;
use crate::http::{Answer, Call, Route, json};

pub(super) fn routes() -> Vec<Route> {
    let listing = |path, kind| Route::get(path, Access::Read, move |call| list(call, kind));
    vec![
        listing("/v1/accounts/{account}/orders", ItemKind::Order)
            .returns_page::<OrderView>()
            .named("list_orders", "List orders")
            .details("Those that were named or left unpaid. `order-history` lists them all."),
        Route::get("/v1/accounts/{account}/orders/{order}", Access::Read, get_order)
            .named("get_order", "Get an order")
            .returns::<OrderView>(),
        listing("/v1/accounts/{account}/coupons", ItemKind::Coupon)
            .returns_page::<CouponView>()
            .named("list_coupons", "List coupons"),
        listing("/v1/accounts/{account}/discounts", ItemKind::Discount)
            .returns_page::<DiscountView>()
            .named("list_discounts", "List discounts"),
    ]
}

#[derive(Serialize)]
#[serde(untagged)]
enum ItemView {
    Order(OrderView),
    Coupon(CouponView),
    Discount(DiscountView),
}

fn show((id, item): &(Name, Item)) -> Option<ItemView> {
    match item {
        Item::Order(order) => Some(ItemView::Order(OrderView::of(id, order))),
        Item::Coupon(coupon) => Some(ItemView::Coupon(CouponView::of(id, coupon))),
        Item::Discount(discount) => Some(ItemView::Discount(DiscountView::of(id, discount))),
        _ => None,
    }
}

async fn list(call: Call, kind: ItemKind) -> Answer {
    json(&call.caller.items(&call.account()?, kind, &call.paging()?).await?.shown(show))
}

async fn get_order(call: Call) -> Answer {
    json(&show(&call.caller.item(&call.account()?, ItemKind::Order, &call.path("order")?).await?))
}
