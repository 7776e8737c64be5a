//! The schema of a catalog.

use subledger_domain::{Proration, Remainder, Rounding, Settle};

use super::Schema;

pub(crate) fn catalog_schema() -> Schema {
    Schema::object()
        .field("name", Schema::name(), "Accounts name it when they are opened.")
        .field("currency", Schema::text().with("pattern", "^[A-Z]{3}$"), "An ISO 4217 code.")
        .optional("zone", Schema::text(), "The IANA zone of its days. Default: `Asia/Shanghai`.")
        .optional("policy", policy(), "")
        .field("plans", Schema::map(plan()), "By name.")
        .closed()
        .titled("Catalog", "Plans, prices and policy.")
}

fn policy() -> Schema {
    let lapse = || {
        Schema::object()
            .optional("grace_days", Schema::count(), "From expired to frozen.")
            .optional("retention_days", Schema::count(), "From frozen to released.")
            .closed()
    };
    let fees = ["monthly", "1y", "2y", "3y"].into_iter().fold(Schema::object(), |fees, term| {
        fees.optional(term, Schema::list(Schema::number()), "One for each year of use.")
    });
    lapse()
        .optional("free_return_days", Schema::count(), "How long a purchase may be returned.")
        .optional("free_returns_per_year", Schema::count(), "For each account.")
        .optional("rounding", Schema::word(Rounding::WORDS), "How amounts are cut.")
        .optional("usage_remainder", Schema::word(Remainder::WORDS), "What an hour's cut drops.")
        .optional("support_changes_per_month", Schema::count(), "For each account.")
        .optional("backdate_hours", Schema::count(), "How far back a writer may date a command.")
        .optional("late_usage_hours", Schema::count(), "How far back `occurred_at` may be.")
        .optional("handling_fee_percent", fees.closed(), "Kept from a refund, by the term bought.")
        .optional("tiers", Schema::map(lapse()), "Other day counts, by the account's `tier`.")
        .titled("Policy", "The settings that hold for all plans of a catalog.")
}

fn plan() -> Schema {
    let price = || {
        Schema::any_of([Schema::number(), tiers("unit")])
            .titled("Price", "Per unit, or graduated: each tier prices the units inside it.")
    };
    Schema::object()
        .optional("family", Schema::name(), "Changes stay within one. Default: the plan's name.")
        .optional("service", Schema::name(), "Groups plans on bills.")
        .optional("category", Schema::name(), "Decides whether it counts as spend for support.")
        .optional("prepaid", Schema::map(price()), "By term. `1m` is required.")
        .optional("hourly", price(), "For pay-per-use.")
        .optional("support", support(), "In place of `prepaid` and `hourly`.")
        .optional("proration", Schema::word(Proration::WORDS), "What a change counts from.")
        .optional("proration_places", Schema::between(0, 10), "Rounds the remaining time.")
        .optional("settle", Schema::word(Settle::WORDS), "How often a meter is charged.")
        .optional("retired", Schema::boolean(), "Closes it to new buyers.")
        .closed()
        .titled("Plan", "What can be bought.")
}

fn support() -> Schema {
    let quota = Schema::object()
        .field("amount", Schema::count(), "How many come with a term of a year or more.")
        .optional("on_upgrade_over_months", Schema::number(), "When an upgrade grants it.");
    let addon = Schema::object()
        .field("units", Schema::count(), "How many one purchase gives.")
        .field("price", Schema::number(), "Of one purchase.");
    Schema::object()
        .field("minimum", Schema::number(), "The base fee for a month.")
        .optional("tiers", tiers("percent"), "The fee on a month's spend.")
        .optional("quotas", Schema::map(quota.closed()), "One-off services, by name.")
        .optional("addons", Schema::map(addon.closed()), "By name.")
        .closed()
        .titled("SupportPlan", "The fees of a support plan.")
}

fn tiers(rate: &str) -> Schema {
    let tier = Schema::object().optional("up_to", Schema::number(), "The last tier has none.");
    Schema::list(tier.field(rate, Schema::number(), "").closed())
}
