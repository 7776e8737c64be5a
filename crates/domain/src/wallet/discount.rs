//! Granting discounts, and choosing one for an order.

use rust_decimal::Decimal;

use super::MAX_OFFERS;
use crate::context::{Context, Decision};
use crate::{Account, Broken, Event, Exact, Item, ItemKind, Name, Spec, Stamp, Term, Time};

keywords! {
    /// In the order that settles a tie.
    DiscountKind { Commercial = "commercial", Partner = "partner", Promotional = "promotional" }
}

fields! {
    /// Gives the account a discount, in one of three forms.
    GrantDiscount {
        discount: Name,
        kind: DiscountKind,
        /// Above 0, and at most 100.
        percent_off: Option<Decimal>,
        /// A price per unit; needs exactly one plan and one term.
        fixed_price: Option<Decimal>,
        /// Taken once, from an order that names the discount.
        amount_off: Option<Decimal>,
        /// The plans it is limited to.
        plans: Option<Vec<Name>>,
        /// The terms it is limited to.
        terms: Option<Vec<Term>>,
        /// The subscriptions it is limited to.
        subscriptions: Option<Vec<Name>>,
        /// After this many purchases and renewals it fits nothing.
        max_orders: Option<u32>,
        /// When it takes effect. Default `at`.
        from: Option<Stamp>,
        /// When it ends (exclusive).
        until: Option<Stamp>,
    }
}

#[derive(
    Debug, Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "DiscountForm")]
pub enum Form {
    PercentOff(Decimal),
    FixedPrice(Decimal),
    AmountOff(Decimal),
}

stored! {
    #[schemars(rename = "DiscountOffer")]
    Offer {
        kind: DiscountKind,
        form: Form,
        plans: Vec<Name> = default,
        terms: Vec<Term> = default,
        subscriptions: Vec<Name> = default,
        max_orders: Option<u32> = default,
        from: Time,
        until: Option<Time> = default,
    }

    DiscountGranted { discount: Name, offer: Offer }

    /// A discount as one order got it.
    #[schemars(rename = "AppliedDiscount")]
    Applied {
        id: Name,
        kind: DiscountKind,
        form: Form,
        factor: Exact,
        /// Whether the order is one of the discount's `max_orders`.
        counted: bool = default,
    }
}

state! {
    Discount {
        offer: Offer,
        granted_at: Time,
        /// Whether an order has taken, or reserved, this `amount_off`.
        used: bool = default,
        /// How many of its `max_orders` are paid, and how many wait unpaid.
        orders: u32 = default,
        unpaid_orders: u32 = default,
    }
}

impl Applied {
    /// What is left of a list price.
    pub fn on(&self, list: &Exact) -> Exact {
        match self.form {
            Form::AmountOff(amount) => (list - amount).not_below_zero(),
            Form::PercentOff(_) | Form::FixedPrice(_) => list * &self.factor,
        }
    }
}

/// What a discount must fit.
pub(crate) struct Goods<'a> {
    pub subscription: &'a Name,
    pub spec: &'a Spec,
    pub term: Term,
    /// The list price of `spec` for `term`, against which a fixed price is a factor.
    pub term_price: &'a Exact,
    /// The promotions that the subscription's earlier orders used, the latest last.
    pub promotions: &'a [Name],
    /// Whether it is a purchase or a renewal.
    pub buys_time: bool,
}

impl Discount {
    fn covers(&self, subscription: Option<&Name>, plan: &Name, time: Time) -> bool {
        let Offer { plans, subscriptions, from, until, .. } = &self.offer;
        (plans.is_empty() || plans.contains(plan))
            && (subscriptions.is_empty()
                || subscription.is_some_and(|id| subscriptions.contains(id)))
            && *from <= time
            && until.is_none_or(|end| time < end)
    }

    fn fits(&self, goods: &Goods, time: Time) -> bool {
        let terms = &self.offer.terms;
        !self.used
            && self.offer.max_orders.is_none_or(|most| self.orders + self.unpaid_orders < most)
            && self.covers(Some(goods.subscription), &goods.spec.plan, time)
            && (terms.is_empty() || terms.contains(&goods.term))
    }

    fn apply(&self, id: &Name, goods: &Goods) -> Applied {
        let Offer { kind, form, .. } = self.offer;
        let factor = match form {
            Form::PercentOff(percent) => Exact::ONE - Exact::percent(percent),
            Form::FixedPrice(price) if !goods.term_price.is_zero() => {
                (Exact::from(price) * goods.spec.quantity / goods.term_price).min(Exact::ONE)
            }
            Form::FixedPrice(_) | Form::AmountOff(_) => Exact::ONE,
        };
        let counted = goods.buys_time && self.offer.max_orders.is_some();
        Applied { id: id.clone(), kind, form, factor, counted }
    }

    /// After the last of its `max_orders` it has ended, for usage too.
    pub(super) fn count_order(&mut self, at: Time) {
        self.orders += 1;
        if self.offer.max_orders.is_some_and(|most| self.orders >= most) {
            self.offer.until = Some(self.offer.until.map_or(at, |until| until.min(at)));
        }
    }
}

impl<'a> Context<'a> {
    fn discounts(&self) -> Decision<impl Iterator<Item = (&'a Name, &'a Discount)> + use<'a>> {
        let items = self.account.items_from(ItemKind::Discount, Name::default())?;
        Ok(items.filter_map(|(id, item)| match item {
            Item::Discount(discount) => Some((id, &**discount)),
            _ => None,
        }))
    }

    pub(crate) fn discount(&self, id: &Name) -> Decision<&'a Discount> {
        match self.account.item(ItemKind::Discount, id)? {
            Some(Item::Discount(discount)) => Ok(discount),
            _ => refuse!(NotFound, "`discount`: {} has no {id}", self.account.name()),
        }
    }

    pub(super) fn named_discount(&self, id: &Name, goods: &Goods) -> Decision<Applied> {
        let discount = self.discount(id)?;
        if discount.used {
            refuse!(
                DiscountNotApplicable,
                "`discount`: {id} counts once, and an order has taken it"
            );
        }
        if !discount.fits(goods, self.at) {
            let (Goods { subscription, term, .. }, plan, at) = (goods, &goods.spec.plan, self.at);
            refuse!(
                DiscountNotApplicable,
                "`discount`: {id} does not cover {subscription}, on {plan} for {term}, at {at}"
            );
        }
        Ok(discount.apply(id, goods))
    }

    pub(crate) fn best_discount(&self, goods: &Goods) -> Decision<Option<Applied>> {
        let (promotions, standing): (Vec<_>, Vec<_>) = (self.discounts()?)
            .filter(|(_, it)| {
                it.fits(goods, self.at) && !matches!(it.offer.form, Form::AmountOff(_))
            })
            .partition(|(_, it)| it.offer.kind == DiscountKind::Promotional);
        let last_used = |id: &Name| goods.promotions.iter().position(|used| used == id);
        let promotion = (promotions.into_iter().filter(|(id, _)| last_used(id).is_some()))
            .max_by_key(|(id, it)| (it.offer.from, last_used(id)));
        let candidates = standing.into_iter().chain(promotion).map(|(id, it)| it.apply(id, goods));
        Ok(candidates.min_by(|a, b| (&a.factor, a.kind).cmp(&(&b.factor, b.kind))))
    }

    /// The best percentage for a usage record that starts at `time`.
    pub(crate) fn usage_discount(
        &self,
        subscription: Option<&Name>,
        plan: &Name,
        time: Time,
    ) -> Decision<Option<(&'a Name, Decimal)>> {
        let candidates = self.discounts()?.filter_map(|(id, it)| match it.offer {
            Offer { kind: DiscountKind::Promotional, .. } => None,
            Offer { kind, form: Form::PercentOff(percent), .. }
                if it.offer.terms.is_empty()
                    && it.granted_at <= time
                    && it.covers(subscription, plan, time) =>
            {
                Some((-percent, kind, id))
            }
            _ => None,
        });
        Ok(candidates.min().map(|(percent, _, id)| (id, -percent)))
    }
}

impl GrantDiscount {
    pub(crate) fn decide(&self, cx: &Context) -> Decision {
        let discount = self.discount.clone();
        let plans = self.plans.clone().unwrap_or_default();
        let terms = self.terms.clone().unwrap_or_default();
        let form = match (self.percent_off, self.fixed_price, self.amount_off) {
            (Some(percent), None, None)
                if percent <= Decimal::ZERO || percent > Decimal::ONE_HUNDRED =>
            {
                refuse!(Invalid, "`percent_off` must be above 0 and at most 100")
            }
            (Some(percent), None, None) => Form::PercentOff(percent),
            (None, Some(price), None) if price <= Decimal::ZERO => {
                refuse!(Invalid, "`fixed_price` must be above 0")
            }
            (None, Some(_), None) if plans.len() != 1 || terms.len() != 1 => {
                refuse!(
                    Invalid,
                    "`fixed_price` needs exactly one plan in `plans` and one in `terms`"
                )
            }
            (None, Some(price), None) => Form::FixedPrice(price),
            (None, None, Some(amount)) => {
                Form::AmountOff(cx.head.currency.amount("amount_off", amount)?)
            }
            _ => refuse!(
                Invalid,
                "give exactly one of `percent_off`, `fixed_price` and `amount_off`"
            ),
        };
        let from = self.from.map_or(Ok(cx.at), |from| from.resolve(cx.head.zone))?;
        let until = self.until.map(|until| until.resolve(cx.head.zone)).transpose()?;
        if until.is_some_and(|until| until <= from) {
            refuse!(Invalid, "`until` must be after `from`, {from}");
        }
        if cx.account.item(ItemKind::Discount, &discount)?.is_some() {
            refuse!(AlreadyExists, "`discount`: {discount} exists already; choose another name");
        }
        // The newest version has every plan, also those that are announced for later.
        let newest = cx.versions.last().map_or(cx.catalog, |version| &version.catalog);
        plans.iter().try_for_each(|plan| newest.plan(plan).map(drop))?;
        if cx.head.discounts >= MAX_OFFERS {
            refuse!(Invalid, "an account has at most {MAX_OFFERS} discounts");
        }
        let Self { kind, max_orders, .. } = *self;
        if max_orders == Some(0) {
            refuse!(Invalid, "`max_orders` must be at least 1");
        }
        let subscriptions = self.subscriptions.clone().unwrap_or_default();
        let offer = Offer { kind, form, plans, terms, subscriptions, max_orders, from, until };
        Ok(Event::DiscountGranted(DiscountGranted { discount, offer }))
    }
}

impl DiscountGranted {
    pub(crate) fn evolve(&self, account: &mut Account, at: Time) -> Result<(), Broken> {
        let discount = Discount {
            offer: self.offer.clone(),
            granted_at: at,
            used: false,
            orders: 0,
            unpaid_orders: 0,
        };
        account.put_item(self.discount.clone(), Item::Discount(Box::new(discount)));
        account.update_head(|head| head.discounts += 1)
    }
}

impl Account {
    pub(crate) fn discount_mut(&mut self, id: &Name) -> Result<&mut Discount, Broken> {
        match self.item_mut(ItemKind::Discount, id) {
            Some(Item::Discount(discount)) => Ok(discount),
            _ => Err(Broken::new(format!("there is no discount {id}"))),
        }
    }
}
