//! The columns of each version.

use chrono::SecondsFormat;
use rust_decimal::Decimal;
use subledger_domain::Time;

use super::FocusVersion;
use super::row::{Quantity, Row};
use crate::costs::add;
use crate::export::sheet::{Cell, Column, tags_cell};

pub(super) fn of(version: FocusVersion) -> Vec<Column<Row>> {
    let seller: &[_] = match version {
        FocusVersion::V1_2 => &SELLER_1_2,
        FocusVersion::V1_4 => &SELLER_1_4,
    };
    [&CHARGE, seller, &PRODUCT].concat()
}

const CHARGE: [Column<Row>; 22] = [
    ("BillingAccountId", |it| Cell::text(&it.parties.payer)),
    ("BillingAccountName", |it| Cell::text(&it.parties.payer_name)),
    ("SubAccountId", |it| Cell::text(&it.line.account)),
    ("SubAccountName", |it| Cell::text(&it.parties.user_name)),
    ("BillingPeriodStart", |it| utc(it.parties.period.0)),
    ("BillingPeriodEnd", |it| utc(it.parties.period.1)),
    ("ChargePeriodStart", |it| utc(it.line.from)),
    ("ChargePeriodEnd", |it| utc(it.end())),
    ("ChargeCategory", |it| Cell::plain(it.category())),
    ("ChargeClass", |it| Cell::optional(it.is_correction.then_some("Correction"))),
    ("ChargeFrequency", |it| Cell::plain(it.frequency())),
    ("ChargeDescription", |it| Cell::text(it.description())),
    ("BillingCurrency", |it| Cell::plain(it.line.currency)),
    ("BilledCost", |it| number(it.billed_cost())),
    ("EffectiveCost", |it| number(it.effective_cost())),
    ("ListCost", |it| number(it.list_cost())),
    ("ContractedCost", |it| number(it.contracted_cost())),
    ("PricingQuantity", |it| if_priced(it, number(it.priced.count))),
    ("PricingUnit", |it| if_priced(it, unit(it, it.priced))),
    ("ConsumedQuantity", |it| it.consumed().map(|it| number(it.count)).unwrap_or_default()),
    ("ConsumedUnit", |it| it.consumed().map(|used| unit(it, used)).unwrap_or_default()),
    // The rules for consumed quantities refer to it.
    ("CommitmentDiscountStatus", |_| Cell::default()),
];

const SELLER_1_2: [Column<Row>; 4] = [
    ("ProviderName", issuer),
    ("PublisherName", issuer),
    ("InvoiceIssuerName", issuer),
    ("InvoiceId", |it| Cell::text(&it.parties.bill)),
];

/// A bill's lines are those of its summary by subscription. A row that bills nothing is on none.
const SELLER_1_4: [Column<Row>; 5] = [
    ("ServiceProviderName", issuer),
    ("HostProviderName", issuer),
    ("InvoiceIssuerName", issuer),
    ("InvoiceId", |it| Cell::optional(it.is_billed().then_some(&it.parties.bill))),
    ("InvoiceDetailId", |it| {
        Cell::optional(it.is_billed().then(|| resource(it).unwrap_or(it.line.account.to_string())))
    }),
];

const PRODUCT: [Column<Row>; 19] = [
    ("ServiceName", |it| Cell::text(it.service())),
    // A catalog does not say which of FOCUS's categories a service is in.
    ("ServiceCategory", |_| Cell::plain("Other")),
    ("ServiceSubcategory", |_| Cell::plain("Other (Other)")),
    ("SkuId", |it| Cell::optional(it.line.spec.as_ref().map(|spec| &spec.plan))),
    ("ResourceId", |it| Cell::optional(resource(it))),
    ("ResourceName", |it| Cell::optional(it.line.subscription.as_ref())),
    ("ResourceType", |it| Cell::optional(it.line.subscription.as_ref().map(|_| "Subscription"))),
    ("RegionId", |it| Cell::optional(it.line.labels.region.as_ref())),
    ("RegionName", |it| Cell::optional(it.line.labels.region.as_ref())),
    ("Tags", |it| tags_cell(&it.line.labels.tags)),
    ("SkuPriceId", |it| Cell::optional(it.sku_price())),
    ("SkuMeter", |it| Cell::optional(it.line.spec.as_ref().map(|_| it.service()))),
    // A catalog has none of the properties that FOCUS names, such as cores or memory.
    ("SkuPriceDetails", |_| Cell::default()),
    ("ListUnitPrice", |it| if_priced(it, number(it.list_unit_price()))),
    ("ContractedUnitPrice", |it| if_priced(it, number(it.contracted_unit_price()))),
    ("x_Project", |it| Cell::optional(it.line.labels.project.as_ref())),
    ("x_BillingMode", |it| Cell::optional(it.line.billing)),
    ("x_ChargeKind", |it| Cell::plain(it.line.kind)),
    ("x_CouponCost", |it| number(it.coupon_cost())),
];

fn if_priced(row: &Row, cell: Cell) -> Cell {
    if row.is_priced() { cell } else { Cell::default() }
}

fn unit(row: &Row, quantity: Quantity) -> Cell {
    row.own_unit().map_or_else(|| Cell::plain(quantity.unit), Cell::text)
}

fn issuer(row: &Row) -> Cell {
    Cell::text(&row.parties.issuer)
}

fn resource(row: &Row) -> Option<String> {
    row.line.subscription.as_ref().map(|id| format!("{}/{id}", row.line.account))
}

fn utc(time: Time) -> Cell {
    Cell::plain(time.utc().to_rfc3339_opts(SecondsFormat::Secs, true))
}

/// Always with a point, or readers that guess a column's type take yen for integers.
fn number(number: Decimal) -> Cell {
    Cell::plain(add(number, Decimal::new(0, 1)))
}
