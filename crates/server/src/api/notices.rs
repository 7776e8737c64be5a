//! Notices for people, and the addresses that they are mailed to.

use axum::http::{Method, StatusCode};
use serde::Deserialize;
use subledger_domain::Name;
use subledger_notify::contacts::{self, Address, MAX_ADDRESSES};
use subledger_notify::notices;

use super::paging::{page_schema, paging_params};
use crate::auth::Access;
use crate::http::{Answer, Call, Param, Route, json};
use crate::openapi::Schema;

const CONTACTS: &str = "/v1/accounts/{account}/contacts";

pub(super) fn routes() -> Vec<Route> {
    let notice = Schema::object()
        .field("id", Schema::text(), "The `webhook-id` of its deliveries.")
        .field("type", Schema::word(&notices::kinds()), "What it is about.")
        .field("account", Schema::name(), "Whom it is for.")
        .field("subscription", Schema::name().or_null(), "The subscription that it is about.")
        .field("at", Schema::time(), "When that took effect.")
        .field("subject", Schema::text(), "One line of plain text.")
        .field("text", Schema::text(), "Plain text.")
        .field("data", Schema::object().open(), "The event, or the figures behind an alert.")
        .titled("Notice", "Something that an account's people should know.");
    let address = Schema::text().with("maxLength", 254);
    let contact = Schema::object().field("address", address.clone(), "An e-mail address.").field(
        "budget",
        Schema::name().or_null(),
        "It gets only this budget's notices.",
    );
    let contacts = Schema::object()
        .field("items", Schema::list(contact), "")
        .titled("Contacts", "All the addresses of an account and of its budgets.");
    let addresses = Schema::list(address).with("maxItems", MAX_ADDRESSES);
    vec![
        Route::get("/v1/notifications", Access::Read, list)
            .named("list_notifications", "List notices, newest first")
            .query([
                Param::optional("account", Schema::name(), "Only those of this account."),
                Param::optional(
                    "type",
                    Schema::word(&notices::kinds()),
                    "Only those of this type.",
                ),
            ])
            .query(paging_params())
            .returns(page_schema(notice))
            .refuses(StatusCode::NOT_FOUND, "The account does not exist."),
        Route::get(CONTACTS, Access::Read, list_contacts)
            .named("list_contacts", "List an account's contacts")
            .returns(contacts.clone()),
        Route::new(Method::PUT, CONTACTS, Access::Write, set_contacts)
            .named("set_contacts", "Replace an account's contacts")
            .details("Addresses never enter the log. One that is left out is erased.")
            .query([Param::optional("budget", Schema::name(), "Replace this budget's instead.")])
            .takes(
                Schema::object().field("addresses", addresses, "All that it is to have.").closed(),
            )
            .returns(contacts.clone()),
        Route::new(Method::DELETE, CONTACTS, Access::Write, erase_contacts)
            .named("erase_contacts", "Erase an account's contacts")
            .details("Also those of its budgets, and all mail that waits for them.")
            .returns(contacts),
    ]
}

async fn list(call: Call) -> Answer {
    let kind = call.choice("type", &notices::kinds())?;
    json(&call.caller.notices(call.query("account")?, kind, &call.paging()?).await?)
}

async fn list_contacts(call: Call) -> Answer {
    let items = contacts::list(call.caller.store(), &call.account()?).await?;
    json(&serde_json::json!({"items": items}))
}

async fn set_contacts(call: Call) -> Answer {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Body {
        addresses: Vec<Address>,
    }
    let (budget, Body { addresses }) = (call.query::<Name>("budget")?, call.json()?);
    contacts::set(call.caller.store(), &call.account()?, budget.as_ref(), &addresses).await?;
    list_contacts(call).await
}

async fn erase_contacts(call: Call) -> Answer {
    contacts::erase(call.caller.store(), &call.account()?).await?;
    list_contacts(call).await
}
