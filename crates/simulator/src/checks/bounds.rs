//! Nothing is sold outside a plan's bounds, and a customer gets no fraction where there are none.

use rust_decimal::Decimal;
use subledger_domain::{Action, Book, Event, Role, Spec, Term};

use super::{Verdict, catalog_of};
use crate::Step;

pub(super) fn check(step: &Step, book: &Book) -> Verdict {
    let own = step.outcome().and_then(|it| it.events.iter().rfind(|it| it.request.is_some()));
    let (Some(command), Some(record)) = (step.run(), own) else { return Ok(()) };
    let asked = match &command.action {
        Action::Subscribe(it) => it.quantity,
        Action::Upgrade(it) => it.quantity,
        Action::Expand(it) => Some(it.quantity),
        Action::Downgrade(it) => it.quantity,
        Action::StartUsage(it) => it.quantity,
        Action::Resize(it) => it.quantity,
        _ => return Ok(()),
    };
    let Some((spec, term)) = sold_by(&record.event) else { return Ok(()) };
    let plan = &catalog_of(record, book).plans[&spec.plan];
    let is_listed = |(term, terms): (Term, &Vec<Term>)| terms.contains(&term);
    ensure!(term.zip(plan.terms.as_ref()).is_none_or(is_listed), "that term is not sold");

    let [min, max, step_size] = [plan.quantity.min, plan.quantity.max, plan.quantity.step]
        .map(|bound| bound.map(|it| it.0));
    let quantity = spec.quantity;
    let is_within = (min.unwrap_or_default()..=max.unwrap_or(Decimal::MAX)).contains(&quantity)
        && step_size.is_none_or(|size| (quantity / size).is_integer());
    ensure!(is_within, "{quantity} is outside the plan's bounds");
    let must_be_whole =
        step.role == Role::Customer && asked.is_some() && min.or(max).or(step_size).is_none();
    ensure!(quantity.is_integer() || !must_be_whole, "a customer got {quantity}");
    Ok(())
}

/// What an event sells, and for a purchase its term.
fn sold_by(event: &Event) -> Option<(&Spec, Option<Term>)> {
    match event {
        Event::OrderPlaced(it) => sold_by(&it.when_paid),
        Event::Subscribed(it) => Some((&it.spec, Some(it.period.term))),
        Event::Upgraded(it) | Event::Expanded(it) => Some((&it.change.spec, None)),
        Event::Downgraded(it) => Some((&it.change.spec, None)),
        Event::UsageStarted(it) => Some((&it.rate.spec, None)),
        Event::Resized(it) if !it.rate.spec.quantity.is_zero() => Some((&it.rate.spec, None)),
        _ => None,
    }
}
