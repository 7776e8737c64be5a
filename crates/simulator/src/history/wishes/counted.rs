//! Reports of counted usage, and packages.

use rust_decimal::Decimal;
use serde_json::{Value, json};
use subledger_domain::Action;

use super::Wisher;
use crate::history::Line;
use crate::history::market::{COUNTED, PACKAGES};

impl Wisher<'_> {
    pub(super) fn record_usage(&self) -> Option<Line> {
        let (dice, line) = (self.dice, Line::new("record_usage"));
        let quantity = || -> Decimal { dice.decimal(dice.pick(&[2, 40, 150]), dice.pick(&[0, 3])) };
        if dice.chance(30) {
            let line = line.with("plan", dice.pick(COUNTED)).with("quantity", quantity());
            return Some(line.with("occurred_at", self.late(None)));
        }
        let item = |number| {
            json!({
                "id": format!("{}-{number}", self.fresh("report")), "plan": dice.pick(COUNTED),
                "quantity": quantity(), "occurred_at": self.late(None).unwrap_or(self.at),
            })
        };
        let mut items = Vec::from_iter((0..dice.between(1..=4)).map(item));
        items.extend(dice.maybe(15, || items[0].clone()));
        items.extend(self.recent_item().filter(|_| dice.chance(50)));
        Some(line.with("items", items))
    }

    fn recent_item(&self) -> Option<Value> {
        let records = self.log.iter().rev().take(20).map(|sealed| &sealed.record);
        let recent = records.take_while(|it| self.at.seconds_since(it.at) < super::DAY);
        recent.filter_map(|it| it.request.as_ref()).find_map(|request| {
            let Action::RecordUsage(it) = &request.command else { return None };
            Some(json!(it.items.as_ref()?)[0].take())
        })
    }

    pub(super) fn buy_package(&self) -> Option<Line> {
        let line = (Line::new("subscribe").with("subscription", self.fresh("package")))
            .with("plan", self.dice.pick(PACKAGES))
            .with("term", self.dice.pick(&["1m", "1y"]));
        Some(self.ordered(line.with("auto_renew", self.dice.chance(30))))
    }
}
