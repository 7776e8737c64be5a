//! Reading an account's orders, coupons and discounts.

use serde::Serialize;
use subledger_domain::{DiscountKind, Item, ItemKind, Name, OrderStatus};
use subledger_queries::view::{CouponView, DiscountView, OrderView};

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, Call, Route, json};
use crate::openapi::Schema;

pub(super) fn routes() -> Vec<Route> {
    let listing = |path, kind, item| {
        Route::get(path, Access::Read, move |call| list(call, kind))
            .query(paging_params())
            .returns(page_schema(item))
    };
    vec![
        listing("/v1/accounts/{account}/orders", ItemKind::Order, order_schema())
            .named("list_orders", "List orders")
            .details("Those that were named or left unpaid. The events show every purchase."),
        Route::get("/v1/accounts/{account}/orders/{order}", Access::Read, get_order)
            .named("get_order", "Get an order")
            .returns(order_schema()),
        listing("/v1/accounts/{account}/coupons", ItemKind::Coupon, coupon_schema())
            .named("list_coupons", "List coupons"),
        listing("/v1/accounts/{account}/discounts", ItemKind::Discount, discount_schema())
            .named("list_discounts", "List discounts"),
    ]
}

pub(super) fn order_schema() -> Schema {
    Schema::object()
        .field("order", Schema::name(), "")
        .field("subscription", Schema::name(), "")
        .field("status", Schema::word(OrderStatus::WORDS), "")
        .field("charged", Schema::decimal(), "Its price, coupon part included.")
        .field("placed_at", Schema::time(), "")
        .titled("Order", "An order that was named, or left unpaid.")
}

pub(super) fn coupon_schema() -> Schema {
    Schema::object()
        .field("coupon", Schema::name(), "")
        .field("amount", Schema::decimal(), "What was granted.")
        .field("left", Schema::decimal(), "What can still be spent.")
        .field("until", Schema::time().or_null(), "When it ends (exclusive).")
        .titled("Coupon", "An amount that orders can spend.")
}

pub(super) fn discount_schema() -> Schema {
    Schema::object()
        .field("discount", Schema::name(), "")
        .field("kind", Schema::word(DiscountKind::WORDS), "")
        .field("percent_off", Schema::decimal().or_null(), "")
        .field("fixed_price", Schema::decimal().or_null(), "A price per unit.")
        .field("amount_off", Schema::decimal().or_null(), "Taken from one order.")
        .field("plans", Schema::list(Schema::name()), "Empty for all.")
        .field("terms", Schema::list(Schema::term()), "Empty for all.")
        .field("from", Schema::time(), "When it takes effect.")
        .field("until", Schema::time().or_null(), "When it ends (exclusive).")
        .field("used", Schema::boolean(), "Whether an order has taken this `amount_off`.")
        .titled("Discount", "A discount, in one of three forms.")
}

#[derive(Serialize)]
#[serde(untagged)]
enum Shown {
    Order(OrderView),
    Coupon(CouponView),
    Discount(DiscountView),
}

fn show((id, item): &(Name, Item)) -> Option<Shown> {
    match item {
        Item::Order(order) => Some(Shown::Order(OrderView::of(id, order))),
        Item::Coupon(coupon) => Some(Shown::Coupon(CouponView::of(id, coupon))),
        Item::Discount(discount) => Some(Shown::Discount(DiscountView::of(id, discount))),
        _ => None,
    }
}

async fn list(call: Call, kind: ItemKind) -> Answer {
    json(&call.caller.items(&call.account()?, kind, &call.paging()?).await?.shown(show))
}

async fn get_order(call: Call) -> Answer {
    json(&show(&call.caller.item(&call.account()?, ItemKind::Order, &call.path("order")?).await?))
}
