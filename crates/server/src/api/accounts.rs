//! Reading accounts, now and as of a time.

use subledger_audit::Moment;
use subledger_domain::Clock;
use subledger_queries::accounts::AccountFilter;
use subledger_queries::view::{AccountView, StateView};

use super::items::{coupon_schema, discount_schema, order_schema};
use super::paging::{page_schema, paging_params};
use super::subscriptions::subscription_fields;
use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};
use crate::openapi::Schema;
use crate::problem::Problem;

pub(super) fn routes() -> Vec<Route> {
    let account = account_fields().titled("Account", "An account, without what it holds.");
    let subscription =
        subscription_fields().titled("HeldSubscription", "A subscription of a state.");
    let state = account_fields()
        .field("subscriptions", Schema::list(subscription), "")
        .field("orders", Schema::list(order_schema()), "")
        .field("coupons", Schema::list(coupon_schema()), "")
        .field("discounts", Schema::list(discount_schema()), "")
        .titled("State", "An account with all that it holds.");
    vec![
        Route::get("/v1/accounts", Access::Read, list)
            .named("list_accounts", "List accounts")
            .query([
                Param::optional("parent", Schema::name(), "Only the members of this account."),
                Param::optional("catalog", Schema::name(), "Only those on this catalog."),
                Param::optional("in_arrears", Schema::boolean(), "Only those in arrears, or not."),
            ])
            .query(paging_params())
            .returns(page_schema(account.clone())),
        Route::get("/v1/accounts/{account}", Access::Read, get)
            .named("get_account", "Get an account")
            .returns(account),
        Route::get("/v1/accounts/{account}/state", Access::Read, get_state)
            .named("get_state", "Get an account's state as of a time")
            .details(
                "What `subledger show --json` prints. It is not paged, and a past state is folded \
                 from the account's events, so it takes longer as the account grows.",
            )
            .query([
                Param::optional("as_of", Schema::stamp(), "Leaves out what took effect later."),
                Param::optional("known_at", Schema::stamp(), "Leaves out what was recorded later."),
            ])
            .returns(state),
    ]
}

fn account_fields() -> Schema {
    Schema::object()
        .field("account", Schema::name(), "")
        .field("name", Schema::text().or_null(), "The name that people see.")
        .field("parent", Schema::name().or_null(), "The account that it is a member of.")
        .field("tier", Schema::name().or_null(), "Picks its days of grace and retention.")
        .field("catalog", Schema::name(), "")
        .field("currency", Schema::text(), "An ISO 4217 code.")
        .field("zone", Schema::text(), "The billing zone.")
        .field("clock", Schema::word(Clock::WORDS), "")
        .field("balance", Schema::decimal(), "")
        .field("credit_limit", Schema::decimal(), "How far below zero the balance may go.")
        .field("in_arrears", Schema::boolean(), "")
        .field("balance_alert", Schema::decimal().or_null(), "The balance that counts as low.")
        .field("seq", Schema::count(), "The number of its latest event.")
        .field("at", Schema::time(), "The time of its latest event.")
        .field("next_timer_at", Schema::time().or_null(), "When something is next due.")
}

async fn list(call: Call) -> Answer {
    let filter = AccountFilter {
        parent: call.query("parent")?,
        catalog: call.query("catalog")?,
        in_arrears: call.query("in_arrears")?,
        ..AccountFilter::default()
    };
    json(&call.caller.accounts(&filter, &call.paging()?).await?.shown(AccountView::of))
}

async fn get(call: Call) -> Answer {
    json(&AccountView::of(&call.caller.account(&call.account()?).await?))
}

async fn get_state(call: Call) -> Answer {
    let name = call.account()?;
    let moment = Moment { as_of: call.stamp("as_of")?, known_at: call.stamp("known_at")? };
    let account = call.caller.whole_account(&name, moment).await?;
    json(&StateView::of(&account).ok_or_else(|| Problem::no_account(&name))?)
}
