//! What a row says. Each cost and each quantity is in one row only, so every column can be summed.

use std::sync::Arc;

use rust_decimal::Decimal;
use subledger_domain::{ChargeKind, Exact, Name, Rounding, Spec, Term, Time, Zone};

use crate::costs::{GivenBack, add};
use crate::{CostLine, Tariff};

const QUANTITY_PLACES: u32 = 8;
const PRICE_PLACES: u32 = 10;

/// What all rows of one account have in common.
pub(super) struct Parties {
    pub bill: String,
    pub issuer: String,
    pub payer: Name,
    pub payer_name: String,
    pub user_name: String,
    pub period: (Time, Time),
}

pub(super) struct Row {
    pub parties: Arc<Parties>,
    pub line: CostLine,
    /// Whether it puts an earlier month right.
    pub is_correction: bool,
    pub priced: Quantity,
    role: Role,
    /// The term whose price applies.
    term: Option<Term>,
}

#[derive(Clone, Copy)]
pub(super) struct Quantity {
    pub count: Decimal,
    pub unit: &'static str,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Bills an order or an add-on, or refunds one.
    Order,
    /// A day's share of those takes effect.
    Share,
    /// Use is billed, and takes effect.
    Metered,
    /// Use takes effect, and will be billed next month.
    Accrual,
    /// Bills last month's accrual.
    Settlement,
    /// Takes back last month's accrual, which was not billed as it stood.
    Reversal,
    /// A support plan's incremental fee is billed, and takes effect.
    Fee,
    /// So does a credit, a one-off charge or a reversal, which has no price or quantity.
    Adjustment,
}

impl Role {
    fn of_charge(line: &CostLine) -> Self {
        match line.kind {
            ChargeKind::Usage => Self::Metered,
            ChargeKind::Correction if line.is_metered() => Self::Metered,
            ChargeKind::SupportFee | ChargeKind::Correction => Self::Fee,
            ChargeKind::Purchase
            | ChargeKind::Renewal
            | ChargeKind::Upgrade
            | ChargeKind::Expansion
            | ChargeKind::Downgrade
            | ChargeKind::Unsubscription
            | ChargeKind::Import
            | ChargeKind::Addon => Self::Order,
            ChargeKind::Credit | ChargeKind::OneOffCharge | ChargeKind::Reversal => {
                Self::Adjustment
            }
        }
    }

    /// How many times the row counts its line as billed, as taking effect, and as priced.
    fn weights(self) -> [i64; 3] {
        match self {
            Self::Order => [1, 0, 1],
            Self::Share => [0, 1, 0],
            Self::Metered | Self::Fee | Self::Adjustment => [1, 1, 1],
            Self::Accrual => [0, 1, 1],
            Self::Settlement => [1, 0, 0],
            Self::Reversal => [0, -1, -1],
        }
    }
}

impl Row {
    /// A line of the bill. `earlier` is what its subscription had before it.
    pub fn charge(
        parties: &Arc<Parties>,
        line: CostLine,
        earlier: Option<&Spec>,
        given_back: Option<&GivenBack>,
    ) -> Self {
        let mut row = Self::new(parties, Role::of_charge(&line), line);
        let (line, start) = (&row.line, parties.period.0);
        let units = match (earlier, &line.spec, line.kind) {
            (
                Some(old),
                Some(new),
                ChargeKind::Upgrade | ChargeKind::Expansion | ChargeKind::Downgrade,
            ) if old.plan == new.plan => (new.quantity - old.quantity).abs(),
            _ => row.quantity(),
        };
        let is_refund = matches!(line.kind, ChargeKind::Downgrade | ChargeKind::Unsubscription);
        let months = match (&line.tariff, given_back) {
            (Some(Tariff::Term { months, .. }), _) => Some(months),
            (_, given_back) => given_back.map(|it| &it.months),
        };
        if let Some(months) = months.filter(|_| row.role == Role::Order) {
            let count = counted(months * units * if is_refund { -1 } else { 1 });
            row.priced = Quantity { count, unit: "Unit-Months" };
            row.term = row.term.or(given_back.map(|it| it.term));
        }
        row.is_correction = match row.role {
            Role::Order => is_refund && given_back.is_some_and(|it| it.charged_at < start),
            // A month's fee is always on the next bill.
            _ => line.kind != ChargeKind::SupportFee && line.from < start,
        };
        row
    }

    /// `None` unless the amortised line is an order's.
    pub fn share(parties: &Arc<Parties>, line: CostLine) -> Option<Self> {
        let is_correction = line.from < parties.period.0;
        (Role::of_charge(&line) == Role::Order)
            .then(|| Self { is_correction, ..Self::new(parties, Role::Share, line) })
    }

    pub fn accrual(parties: &Arc<Parties>, line: CostLine) -> Self {
        let is_correction = line.from < parties.period.0;
        Self { is_correction, ..Self::new(parties, Role::Accrual, line) }
    }

    pub fn settlement(parties: &Arc<Parties>, line: CostLine) -> Self {
        Self::new(parties, Role::Settlement, line)
    }

    pub fn reversal(parties: &Arc<Parties>, line: CostLine) -> Self {
        Self { is_correction: true, ..Self::new(parties, Role::Reversal, line) }
    }

    fn new(parties: &Arc<Parties>, role: Role, line: CostLine) -> Self {
        let quantity = line.spec.as_ref().map_or(Decimal::ONE, |spec| spec.quantity);
        let (count, unit, term) = match &line.tariff {
            Some(Tariff::Hourly(_)) => {
                (Exact::ratio(line.seconds, 3_600) * quantity, "Unit-Hours", None)
            }
            Some(Tariff::Term { term, months, .. }) => {
                (months * quantity, "Unit-Months", Some(*term))
            }
            Some(Tariff::Counted { paid, .. }) => ((*paid).into(), "Units", None),
            None => (Exact::from(if line.cost < Decimal::ZERO { -1 } else { 1 }), "Units", None),
        };
        let [_, _, priced] = role.weights();
        let priced = Quantity { count: counted(count * priced), unit };
        Self { parties: parties.clone(), line, is_correction: false, priced, role, term }
    }

    pub fn category(&self) -> &'static str {
        match self.role {
            Role::Order => "Purchase",
            Role::Adjustment if self.line.kind == ChargeKind::Credit => "Credit",
            Role::Adjustment => "Adjustment",
            Role::Share
            | Role::Metered
            | Role::Accrual
            | Role::Settlement
            | Role::Reversal
            | Role::Fee => "Usage",
        }
    }

    pub fn is_priced(&self) -> bool {
        self.role != Role::Adjustment
    }

    pub fn is_billed(&self) -> bool {
        let [billed, ..] = self.role.weights();
        billed != 0
    }

    pub fn billed_cost(&self) -> Decimal {
        let [billed, ..] = self.role.weights();
        self.times(billed, self.line.cost)
    }

    pub fn effective_cost(&self) -> Decimal {
        let [_, effective, _] = self.role.weights();
        self.times(effective, self.line.cost)
    }

    pub fn list_cost(&self) -> Decimal {
        self.cost_at(self.list_unit_price(), self.listed())
    }

    pub fn contracted_cost(&self) -> Decimal {
        let [.., priced] = self.role.weights();
        let net = add(self.listed(), self.times(-priced, self.line.amounts.discount));
        self.cost_at(self.contracted_unit_price(), net)
    }

    /// A refund has no list price of its own, so it counts as it is.
    fn listed(&self) -> Decimal {
        let ([.., priced], amounts) = (self.role.weights(), &self.line.amounts);
        self.times(priced, add(amounts.list, -amounts.given_back()))
    }

    /// FOCUS wants a cost to be its price times the quantity. The bill's amount is cut to 8 places,
    /// so it serves only where it agrees with that to 9 digits.
    fn cost_at(&self, unit_price: Decimal, on_bill: Decimal) -> Decimal {
        let product = price(&(Exact::from(unit_price) * self.priced.count));
        let slack = on_bill.abs().max(Decimal::ONE) * Decimal::new(5, 10);
        if product.saturating_sub(on_bill).abs() <= slack { on_bill } else { product }
    }

    pub fn coupon_cost(&self) -> Decimal {
        let ([billed, ..], amounts) = (self.role.weights(), &self.line.amounts);
        self.times(billed, add(amounts.coupon, -amounts.coupon_returned))
    }

    pub fn list_unit_price(&self) -> Decimal {
        price(&self.unit_price())
    }

    pub fn contracted_unit_price(&self) -> Decimal {
        let (list, amounts) = (self.unit_price(), &self.line.amounts);
        price(&(&list - &list * amounts.discount / amounts.list))
    }

    /// The catalog's. A change, a refund and a fee have none, so theirs is what one unit came to.
    fn unit_price(&self) -> Exact {
        let is_listed = self.role == Role::Share
            || matches!(self.line.kind, ChargeKind::Purchase | ChargeKind::Renewal);
        match &self.line.tariff {
            Some(Tariff::Hourly(hourly)) => hourly / self.quantity(),
            Some(Tariff::Term { monthly, .. }) if is_listed => monthly / self.quantity(),
            Some(Tariff::Term { .. } | Tariff::Counted { .. }) | None => {
                Exact::from(self.listed()) / self.priced.count
            }
        }
    }

    /// The plan, and its price in the catalog.
    pub fn sku_price(&self) -> Option<String> {
        let plan = &self.line.spec.as_ref().filter(|_| self.is_priced())?.plan;
        Some(match (self.term, &self.line.tariff) {
            (Some(term), _) => format!("{plan}/{term}"),
            (None, Some(Tariff::Hourly(_))) => format!("{plan}/hourly"),
            (None, Some(Tariff::Counted { .. })) => format!("{plan}/counted"),
            (None, _) if self.role == Role::Fee => format!("{plan}/tiers"),
            (None, _) if self.line.kind == ChargeKind::Addon => format!("{plan}/addons"),
            (None, _) => plan.to_string(),
        })
    }

    pub fn consumed(&self) -> Option<Quantity> {
        match self.role {
            Role::Order | Role::Adjustment => None,
            Role::Share => {
                let count = self.quantity() * Decimal::from(self.line.days_held);
                Some(Quantity { count, unit: "Unit-Days" })
            }
            // A correction changes a fee's amount, and not how many there were.
            Role::Fee if self.line.kind == ChargeKind::Correction => {
                Some(Quantity { count: Decimal::ZERO, ..self.priced })
            }
            // Free units and those of packages are consumed too.
            _ if matches!(self.line.tariff, Some(Tariff::Counted { .. })) => {
                let [.., weight] = self.role.weights();
                Some(Quantity {
                    count: counted(Exact::from(self.quantity()) * weight),
                    ..self.priced
                })
            }
            Role::Metered | Role::Accrual | Role::Settlement | Role::Reversal | Role::Fee => {
                Some(self.priced)
            }
        }
    }

    /// What a counted plan calls its units.
    pub fn own_unit(&self) -> Option<&Name> {
        let Some(Tariff::Counted { unit, .. }) = &self.line.tariff else { return None };
        unit.as_ref()
    }

    /// A period's end is exclusive, so what happens at an instant takes its second.
    pub fn end(&self) -> Time {
        self.line.until.max(Zone::UTC.seconds_on(self.line.from, 1))
    }

    pub fn frequency(&self) -> &'static str {
        match (self.role, self.line.kind) {
            _ if self.line.is_metered() => "Usage-Based",
            (Role::Share, _) | (_, ChargeKind::Renewal | ChargeKind::SupportFee) => "Recurring",
            _ => "One-Time",
        }
    }

    pub fn description(&self) -> String {
        let kind = self.line.kind.as_str().replace('_', " ");
        let what = match self.role {
            Role::Order | Role::Metered | Role::Fee | Role::Adjustment => kind,
            Role::Share => format!("amortised {kind}"),
            Role::Accrual => format!("accrued {kind}"),
            Role::Settlement => format!("{kind} accrued last month"),
            Role::Reversal => format!("accrued {kind} taken back"),
        };
        match &self.line.spec {
            Some(spec) => format!("{} x {}: {what}", spec.quantity, spec.plan),
            None => what,
        }
    }

    /// FOCUS wants one in every row.
    pub fn service(&self) -> &str {
        let named = self.line.spec.as_ref().map(|it| it.service.as_ref().unwrap_or(&it.plan));
        named.map_or("Other", Name::as_str)
    }

    fn quantity(&self) -> Decimal {
        self.line.spec.as_ref().map_or(Decimal::ONE, |spec| spec.quantity)
    }

    fn times(&self, weight: i64, amount: Decimal) -> Decimal {
        let zero = self.line.currency.zero();
        if weight == 0 { zero } else { add(zero, amount * Decimal::from(weight)) }
    }
}

/// Rounded away from zero, so that taking back is the exact opposite of charging.
fn counted(count: Exact) -> Decimal {
    match count < Exact::ZERO {
        true => -counted(-count),
        false => count.cut(QUANTITY_PLACES, Rounding::HalfUp),
    }
}

fn price(price: &Exact) -> Decimal {
    price.cut(PRICE_PLACES, Rounding::HalfUp).normalize()
}
