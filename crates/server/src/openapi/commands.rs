//! The schemas of commands, made from the domain's own description of them, and of results.

use subledger_domain::{Action, FieldKind, Shape, SplitMethod, Status};

use super::{Schema, catalog_schema};

pub(crate) fn command_schema() -> Schema {
    let publish = envelope("publish_catalog")
        .field("catalog", catalog_schema(), "The whole new version.")
        .titled("publish_catalog", "Publishes a catalog, or its next version.");
    let commands = Action::shapes().into_iter().map(account_command);
    Schema::one_of(commands.chain([publish])).titled("Command", "Its `type` says which.")
}

fn account_command(shape: Shape) -> Schema {
    let mut command = envelope(shape.kind).field("account", Schema::name(), "The account.");
    for field in shape.fields {
        let add = if field.required { Schema::field } else { Schema::optional };
        command = add(command, field.name, field_schema(field.kind), field.doc);
    }
    command.titled(shape.kind, shape.doc)
}

fn envelope(kind: &str) -> Schema {
    Schema::object()
        .field("type", Schema::text().with("const", kind), "")
        .optional("id", Schema::name(), "Makes it safe to send again: it is carried out once.")
        .optional("at", Schema::stamp(), "When it takes effect. Default: now.")
        .optional("dry_run", Schema::boolean(), "Gives the result, and stores nothing.")
        .closed()
}

fn field_schema(kind: FieldKind) -> Schema {
    match kind {
        FieldKind::Name => Schema::name(),
        FieldKind::Text => Schema::text(),
        FieldKind::Decimal => Schema::number(),
        FieldKind::Integer => Schema::count(),
        FieldKind::Boolean => Schema::boolean(),
        FieldKind::Time => Schema::stamp(),
        FieldKind::Date => Schema::date(),
        FieldKind::Term => Schema::term(),
        FieldKind::DayOfMonth => Schema::any_of([Schema::between(1, 28), Schema::word(&["last"])]),
        FieldKind::Keyword(words) => Schema::word(words),
        FieldKind::Names => Schema::list(Schema::name()),
        FieldKind::Terms => Schema::list(Schema::term()),
        FieldKind::Decimals => Schema::list(Schema::number()),
        FieldKind::Tags => Schema::map(Schema::text()),
        FieldKind::Filter => cost_filter(),
        FieldKind::CategoryRules => Schema::list(category_rule()),
        FieldKind::Splits => Schema::list(cost_split()),
    }
}

fn cost_filter() -> Schema {
    Schema::map(Schema::list(Schema::text())).titled(
        "CostFilter",
        "The values to keep in each dimension, such as `project` or `tag:env`.",
    )
}

pub(crate) fn category_rule() -> Schema {
    Schema::object()
        .field("value", Schema::name(), "What the costs that pass are sorted into.")
        .field("filter", cost_filter(), "")
        .closed()
        .titled("CategoryRule", "One rule of a cost category.")
}

pub(crate) fn cost_split() -> Schema {
    Schema::object()
        .field("from", Schema::name(), "The value whose costs are shared.")
        .field("to", Schema::list(Schema::name()), "The values that share them.")
        .field("method", Schema::word(SplitMethod::WORDS), "")
        .optional("percents", Schema::list(Schema::number()), "For `fixed`, one for each of `to`.")
        .closed()
        .titled("CostSplit", "How shared costs are handed on.")
}

pub(crate) fn result_schema() -> Schema {
    let accepted = || {
        Schema::object()
            .optional("id", Schema::name().or_null(), "The command's id.")
            .field("ok", Schema::boolean().with("const", true), "")
            .optional("duplicate", Schema::boolean(), "It was sent before: this is that result.")
    };
    let event = event_fields().titled("AppendedEvent", "An event, as a result lists it.");
    let account = accepted()
        .field("charged", Schema::decimal(), "Due after the discount, coupon part included.")
        .field("coupon_used", Schema::decimal(), "The part that a coupon paid.")
        .field("refunded", Schema::decimal(), "What went back to the balance.")
        .field("balance", Schema::decimal(), "The account's balance afterwards.")
        .optional("status", Schema::word(Status::WORDS), "Of the subscription concerned.")
        .optional("expires_at", Schema::time(), "Of the subscription concerned.")
        .field("events", Schema::list(event), "All that were appended, the timers' first.")
        .optional("events_omitted", Schema::count(), "How many came before the last 10,000.")
        .optional("explanation", Schema::list(Schema::text()), "The working, for a person.")
        .titled("AccountResult", "An accepted account command.");
    let catalog = accepted()
        .field("catalog", Schema::name(), "Its name.")
        .field("version", Schema::count(), "From 1.")
        .titled("CatalogResult", "An accepted `publish_catalog`.");
    Schema::any_of([account, catalog]).titled("Result", "An accepted command.")
}

/// What every event has, wherever it is shown.
pub(crate) fn event_fields() -> Schema {
    Schema::object()
        .field("seq", Schema::count(), "Its place among the account's events, from 1.")
        .field("type", Schema::text(), "What happened. Each type has fields of its own.")
        .field("at", Schema::time(), "When it took effect.")
        .optional("subscription", Schema::name(), "The subscription concerned.")
        .open()
}
