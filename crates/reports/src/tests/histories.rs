//! What must hold for any history. The sums to compare with come straight from the events.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use subledger_domain::calendar::{days_on, months_on};
use subledger_domain::{Account, Event};
use subledger_simulator::{Clocks, History, Size};

use super::*;

/// A story that has every kind of charge, then random ones. SUBLEDGER_TEST_SEEDS sets how many.
pub(super) fn histories() -> impl Iterator<Item = Story> {
    let mut story = Story(Book::default());
    let lines = include_str!("../../../../tests/reports/every-charge.jsonl").lines();
    lines.for_each(|line| story.send(line).unwrap());
    [story].into_iter().chain(simulations().map(|mut history| {
        history.by_ref().for_each(drop);
        Story(history.into_book())
    }))
}

pub(crate) fn simulations() -> impl Iterator<Item = History> {
    let seeds = std::env::var("SUBLEDGER_TEST_SEEDS").map_or(3, |it| it.parse().unwrap());
    let size = Size { commands: 600, accounts: 4, years: 2 };
    let kinds = [Clocks::Manual, Clocks::ManualWithRemedies];
    (1..=seeds).flat_map(move |seed| kinds.map(|clocks| History::new(seed, size, clocks)))
}

pub(super) fn cost_of(event: &Event) -> Decimal {
    let returned: Decimal = event.movements().coupons_returned().map(|it| it.amount).sum();
    event.totals().charged - event.totals().refunded - returned
}

/// What was paid elsewhere for the days that an import still had.
pub(super) fn imported_by(event: &Event) -> Decimal {
    if let Event::SubscriptionImported(it) = event { it.unearned } else { Decimal::ZERO }
}

pub(super) fn months(story: &Story, account: &Account) -> Vec<Month> {
    let first = story.0.log(account.name())[0].record.at.date();
    let last = account.head().unwrap().at.date();
    (0..)
        .map(|count| months_on(first, count, 1))
        .take_while(|day| *day <= last)
        .map(Month::of)
        .collect()
}

/// From before the account's first event to after the last day that it has paid for.
fn life(story: &Story, account: &Account) -> Vec<CostQuery> {
    let first = days_on(story.0.log(account.name())[0].record.at.date(), -100);
    let ends = account.subscriptions().filter_map(|it| it.expires_at());
    let last = days_on(ends.chain(account.head().map(|head| head.at)).max().unwrap().date(), 1);
    let decade = |first| Days { first, last: days_on(first, 3_599) };
    let firsts = (0..).map(|count| days_on(first, count * 3_600)).take_while(|day| *day <= last);
    firsts.map(|day| CostQuery::new(Scope::Account(account.name().clone()), decade(day))).collect()
}

/// The sums that are not zero, by a key.
fn sums<K: Ord>(rows: &[CostRow], key: impl Fn(&CostRow) -> K) -> BTreeMap<K, Decimal> {
    let mut sums = BTreeMap::new();
    rows.iter().for_each(|row| *sums.entry(key(row)).or_default() += row.cost);
    sums.retain(|_, sum: &mut Decimal| !sum.is_zero());
    sums
}

#[test]
fn bills_costs_and_the_balance_agree_to_the_cent() {
    let mut kinds = BTreeMap::new();
    for story in histories() {
        for account in story.0.accounts() {
            let (mut balance, log) = (Decimal::ZERO, story.0.log(account.name()));
            let by_month = story.try_costs(&life(&story, account)[0]).unwrap();
            for month in months(&story, account) {
                let query =
                    BillQuery { members: false, ..BillQuery::new(account.name().clone(), month) };
                let bill = done(bill(&mut Source::Book(&story.0), &query)).unwrap();
                assert_eq!(bill.balances[0].opening, balance);
                balance = bill.balances[0].closing;

                let events = log.iter().filter(|it| Month::of(it.record.at.date()) == month);
                let cost: Decimal = events.map(|it| cost_of(&it.record.event)).sum();
                let row = by_month.rows.iter().find(|row| row.period == month.days().first);
                assert_eq!(row.map(|row| row.cost).unwrap_or_default(), cost);
                assert_eq!(bill.totals[0].cost, cost);
                assert_eq!(bill.summary.iter().map(|row| row.cost).sum::<Decimal>(), cost);
                for BillRecord { amounts, kind, .. } in &bill.records {
                    assert_eq!(amounts.list - amounts.discount - amounts.truncated, amounts.due);
                    *kinds.entry(*kind).or_insert(0) += 1;
                }
            }
            assert_eq!(balance, account.head().unwrap().balance);
        }
    }
    let unseen = subledger_domain::ChargeKind::WORDS.iter().filter(|it| !kinds.contains_key(*it));
    assert_eq!(unseen.count(), 0, "the histories have only {kinds:?}");
}

#[test]
fn over_a_subscriptions_life_original_and_amortised_cost_are_equal() {
    for story in histories() {
        for account in story.0.accounts() {
            let [mut original, amortised] = [Basis::Original, Basis::Amortised].map(|basis| {
                let rows = life(&story, account).into_iter().flat_map(|query| {
                    story.try_costs(&CostQuery { basis, ..query.by("subscription") }).unwrap().rows
                });
                sums(&rows.collect::<Vec<_>>(), |row| row.group.clone())
            });
            for event in story.0.log(account.name()).iter().map(|it| &it.record.event) {
                let group = vec![event.subscription().map(Name::to_string)];
                *original.entry(group).or_default() += imported_by(event);
            }
            original.retain(|_, sum| !sum.is_zero());
            assert_eq!(original, amortised);
        }
    }
}

#[test]
fn a_days_amortised_cost_is_the_same_however_it_is_asked_for() {
    for story in histories() {
        for account in story.0.accounts() {
            let whole = life(&story, account).remove(0).amortised().by("project");
            let days = story.try_costs(&whole.clone().daily()).unwrap().rows;
            let monthly = |row: &CostRow| (Days::month_of(row.period).first, row.group.clone());
            let months = story.try_costs(&whole).unwrap().rows;
            assert_eq!(sums(&months, monthly), sums(&days, monthly));
            for month in self::months(&story, account).into_iter().step_by(3) {
                let alone =
                    story.try_costs(&CostQuery { days: month.days(), ..whole.clone().daily() });
                let within = days.iter().filter(|row| Month::of(row.period) == month);
                assert_eq!(alone.unwrap().rows, within.cloned().collect::<Vec<_>>());
            }
        }
    }
}

#[test]
fn the_parts_of_split_costs_add_up_to_the_whole() {
    for mut story in histories() {
        let names: Vec<_> = story.0.accounts().map(|account| account.name().clone()).collect();
        for account in names {
            let rules = [("x", "usage"), ("y", "prepaid"), ("z", "support")]
                .map(|(value, billing)| json!({"value": value, "filter": {"billing": [billing], "project": [""]}}));
            let splits = json!([
                {"from": "rest", "to": ["x", "y"], "method": "proportional"},
                {"from": "z", "to": ["x", "y", "w"], "method": "fixed", "percents": [33.3, 33.3, 33.4]},
            ]);
            let command = json!({"type": "set_cost_category", "account": account, "category": "team",
                "rules": rules, "default": "rest", "splits": splits});
            story.send(&command.to_string()).unwrap();
            let whole = life(&story, story.0.account(&account).unwrap()).remove(0).amortised();
            let parts = story.try_costs(&whole.clone().by("category:team")).unwrap().rows;
            let period = |row: &CostRow| row.period;
            assert_eq!(sums(&parts, period), sums(&story.try_costs(&whole).unwrap().rows, period));
        }
    }
}

#[test]
fn no_plan_of_a_subscription_has_a_negative_amortised_cost() {
    let mut changed = 0;
    for story in histories() {
        for account in story.0.accounts() {
            let rows = life(&story, account).into_iter().flat_map(|query| {
                let prepaid = query.amortised().only(&["billing=prepaid", "billing=support"]);
                story.try_costs(&prepaid.by("subscription").by("plan")).unwrap().rows
            });
            let by_plan = sums(&rows.collect::<Vec<_>>(), |row| row.group.clone());
            for (plan, cost) in &by_plan {
                assert!(*cost > Decimal::ZERO, "{} {plan:?} costs {cost}", account.name());
                changed += by_plan.keys().filter(|it| it[0] == plan[0] && *it != plan).count();
            }
        }
    }
    assert!(changed > 0, "no subscription has had two plans");
}
