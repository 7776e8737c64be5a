//! A month in FOCUS 1.2, the FinOps Open Cost and Usage Specification.
//!
//! A prepaid order is billed in a `Purchase` row, and takes effect in one `Usage` row a day.
//! Everything else is billed and takes effect in the same row.

use std::collections::HashMap;
use std::io::Write;
use std::sync::Arc;

use chrono::SecondsFormat;
use rust_decimal::Decimal;
use subledger_domain::{ChargeKind, Exact, Name, Rounding, Text, Time, Zone};

use super::sheet::{Cell, Column, cells, tags_cell, titles, write_row};
use crate::costs::{CHARGED_AFTER_USE, Fold, add};
use crate::source::Stream;
use crate::{Basis, BillQuery, CostLine, Error, Interval, Month, Source};

const QUANTITY_PLACES: u32 = 8;

/// What all rows of one account have in common.
struct Parties {
    bill: String,
    issuer: String,
    payer: Name,
    payer_name: String,
    user_name: String,
    period: (Time, Time),
}

struct Row {
    parties: Arc<Parties>,
    line: CostLine,
    role: Role,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// An order or an add-on, or a refund of one.
    Order,
    /// A day's share of one.
    Share,
    Metered,
    /// A support plan's incremental fee.
    Fee,
}

const COLUMNS: [Column<Row>; 40] = [
    ("BillingAccountId", |it| Cell::text(&it.parties.payer)),
    ("BillingAccountName", |it| Cell::text(&it.parties.payer_name)),
    ("SubAccountId", |it| Cell::text(&it.line.account)),
    ("SubAccountName", |it| Cell::text(&it.parties.user_name)),
    ("BillingPeriodStart", |it| utc(it.parties.period.0)),
    ("BillingPeriodEnd", |it| utc(it.parties.period.1)),
    ("ChargePeriodStart", |it| utc(it.line.from)),
    ("ChargePeriodEnd", Row::end),
    ("ChargeCategory", |it| Cell::plain(if it.is_usage() { "Usage" } else { "Purchase" })),
    ("ChargeClass", |it| Cell::optional(it.corrects_earlier_month().then_some("Correction"))),
    ("ChargeFrequency", |it| Cell::plain(it.frequency())),
    ("ChargeDescription", |it| Cell::text(it.description())),
    ("BillingCurrency", |it| Cell::plain(it.line.currency)),
    ("BilledCost", |it| number(it.unless(Role::Share, it.line.cost))),
    ("EffectiveCost", |it| number(it.unless(Role::Order, it.line.cost))),
    ("ListCost", |it| number(it.list_cost())),
    ("ContractedCost", |it| number(it.contracted_cost())),
    ("PricingQuantity", |it| number(it.quantity().0)),
    ("PricingUnit", |it| Cell::plain(it.quantity().1)),
    ("ConsumedQuantity", |it| it.if_usage(number(it.quantity().0))),
    ("ConsumedUnit", |it| it.if_usage(Cell::plain(it.quantity().1))),
    // The rules for consumed quantities refer to it.
    ("CommitmentDiscountStatus", |_| Cell::default()),
    ("ProviderName", |it| Cell::text(&it.parties.issuer)),
    ("PublisherName", |it| Cell::text(&it.parties.issuer)),
    ("InvoiceIssuerName", |it| Cell::text(&it.parties.issuer)),
    ("InvoiceId", |it| Cell::text(&it.parties.bill)),
    ("ServiceName", |it| Cell::text(it.service())),
    // A catalog does not say which of FOCUS's categories a service is in.
    ("ServiceCategory", |_| Cell::plain("Other")),
    ("ServiceSubcategory", |_| Cell::plain("Other (Other)")),
    ("SkuId", |it| Cell::optional(it.line.spec.as_ref().map(|spec| &spec.plan))),
    ("ResourceId", |it| {
        Cell::optional(it.line.subscription.as_ref().map(|id| format!("{}/{id}", it.line.account)))
    }),
    ("ResourceName", |it| Cell::optional(it.line.subscription.as_ref())),
    ("ResourceType", |it| Cell::optional(it.line.subscription.as_ref().map(|_| "Subscription"))),
    ("RegionId", |it| Cell::optional(it.line.labels.region.as_ref())),
    ("RegionName", |it| Cell::optional(it.line.labels.region.as_ref())),
    ("Tags", |it| tags_cell(&it.line.labels.tags)),
    ("x_Project", |it| Cell::optional(it.line.labels.project.as_ref())),
    ("x_BillingMode", |it| Cell::optional(it.line.billing)),
    ("x_ChargeKind", |it| Cell::plain(it.line.kind)),
    ("x_CouponCost", |it| number(it.coupon_cost())),
];

/// Writes a bill's month as it is read. `issuer` is the seller's name, by default the catalog's.
pub async fn focus(
    source: &mut Source<'_>,
    query: &BillQuery,
    issuer: Option<&Name>,
    out: &mut impl Write,
) -> Result<(), Error> {
    let family = source.family(&query.account, query.members).await?;
    let parties = |it: &Stream| Arc::new(Parties::new(&family[0], it, issuer, query.month));
    let parties: HashMap<_, _> = family.iter().map(|it| (&it.account, parties(it))).collect();
    write_row(out, titles(&COLUMNS))?;
    for basis in [Basis::Original, Basis::Amortised] {
        let mut fold = Fold::new(query.month.days(), basis, Interval::Day, |line: CostLine| {
            let role = match (basis, Role::of(&line)) {
                (Basis::Original, role) => role,
                (Basis::Amortised, Role::Order) => Role::Share,
                (Basis::Amortised, _) => return Ok(()),
            };
            let parties = parties[&line.account].clone();
            Ok(write_row(out, cells(&COLUMNS, &Row { parties, line, role }))?)
        });
        let mut wanted = fold.wanted();
        if basis == Basis::Amortised {
            // Only orders get shares, so usage need not be read again.
            wanted.during.retain(|kind| !CHARGED_AFTER_USE.contains(kind));
        }
        source.walk_streams(&family, &wanted, &mut fold).await?;
    }
    Ok(())
}

impl Parties {
    fn new(payer: &Stream, user: &Stream, issuer: Option<&Name>, month: Month) -> Self {
        let name = |it: &Stream| {
            let name = it.head.name.as_ref().map(Text::as_str).filter(|it| !it.trim().is_empty());
            name.unwrap_or(it.account.as_str()).to_owned()
        };
        Self {
            bill: format!("{}/{month}", payer.account),
            issuer: issuer.unwrap_or(&user.head.catalog).to_string(),
            payer: payer.account.clone(),
            payer_name: name(payer),
            user_name: name(user),
            period: month.bounds(user.head.zone),
        }
    }
}

impl Role {
    fn of(line: &CostLine) -> Self {
        match line.kind {
            ChargeKind::Usage => Self::Metered,
            ChargeKind::Correction if line.is_metered() => Self::Metered,
            ChargeKind::SupportFee
            | ChargeKind::Correction
            | ChargeKind::Credit
            | ChargeKind::OneOffCharge
            | ChargeKind::Reversal => Self::Fee,
            ChargeKind::Purchase
            | ChargeKind::Renewal
            | ChargeKind::Upgrade
            | ChargeKind::Expansion
            | ChargeKind::Downgrade
            | ChargeKind::Unsubscription
            | ChargeKind::Import
            | ChargeKind::Addon => Self::Order,
        }
    }
}

impl Row {
    fn is_usage(&self) -> bool {
        self.role != Role::Order
    }

    fn if_usage(&self, cell: Cell) -> Cell {
        if self.is_usage() { cell } else { Cell::default() }
    }

    fn unless(&self, role: Role, amount: Decimal) -> Decimal {
        if self.role == role { self.line.currency.zero() } else { amount }
    }

    fn corrects_earlier_month(&self) -> bool {
        self.line.kind == ChargeKind::Correction && self.line.from < self.parties.period.0
    }

    /// A period's end is exclusive, so what happens at an instant takes its second.
    fn end(&self) -> Cell {
        utc(self.line.until.max(Zone::UTC.seconds_on(self.line.from, 1)))
    }

    fn frequency(&self) -> &'static str {
        match (self.role, self.line.kind) {
            (Role::Metered, _) => "Usage-Based",
            (Role::Share, _) | (_, ChargeKind::Renewal | ChargeKind::SupportFee) => "Recurring",
            _ => "One-Time",
        }
    }

    fn description(&self) -> String {
        let share = if self.role == Role::Share { "amortised " } else { "" };
        let kind = self.line.kind.as_str().replace('_', " ");
        match &self.line.spec {
            Some(spec) => format!("{} x {}: {share}{kind}", spec.quantity, spec.plan),
            None => format!("{share}{kind}"),
        }
    }

    /// FOCUS wants one in every row.
    fn service(&self) -> &str {
        let named = self.line.spec.as_ref().map(|it| it.service.as_ref().unwrap_or(&it.plan));
        named.map_or("Other", Name::as_str)
    }

    /// A refund has no list price of its own, so it counts as it is.
    fn list_cost(&self) -> Decimal {
        self.unless(Role::Share, add(self.line.amounts.list, -self.line.amounts.given_back()))
    }

    fn contracted_cost(&self) -> Decimal {
        self.unless(Role::Share, add(self.list_cost(), -self.line.amounts.discount))
    }

    fn coupon_cost(&self) -> Decimal {
        self.unless(Role::Share, add(self.line.amounts.coupon, -self.line.amounts.coupon_returned))
    }

    fn quantity(&self) -> (Decimal, &'static str) {
        let CostLine { ref spec, seconds, .. } = self.line;
        let quantity = spec.as_ref().map_or(Decimal::ONE, |spec| spec.quantity);
        match self.role {
            Role::Metered => {
                let hours = Exact::ratio(seconds, 3_600) * quantity;
                (hours.cut(QUANTITY_PLACES, Rounding::HalfUp), "Unit-Hours")
            }
            Role::Share => (quantity, "Unit-Days"),
            Role::Order | Role::Fee => (quantity, "Units"),
        }
    }
}

fn utc(time: Time) -> Cell {
    Cell::plain(time.utc().to_rfc3339_opts(SecondsFormat::Secs, true))
}

/// Always with a point, or readers that guess a column's type take yen for integers.
fn number(number: Decimal) -> Cell {
    Cell::plain(add(number, Decimal::new(0, 1)))
}
