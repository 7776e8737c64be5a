//! Settings of the cost reports, which move no money.

use serde_json::json;

use super::Wisher;
use crate::history::Line;

impl Wisher<'_> {
    pub fn manage_costs(&self) -> Line {
        let dice = self.dice;
        let name = dice.pick(&["team", "stage"]);
        let filter = json!({"project": [dice.pick(&["shop", "research"])]});
        let split =
            json!({"from": "shared", "to": ["a", "b"], "method": "fixed", "percents": [30, 70]});
        match dice.between(1..=7) {
            1 | 2 => (Line::new("set_cost_category").with("category", name))
                .with("rules", [json!({"value": "a", "filter": filter})])
                .with("default", "shared")
                .with("splits", dice.maybe(50, || [split])),
            3 => Line::new("delete_cost_category").with("category", name),
            4 | 5 => (Line::new("set_budget").with("budget", name))
                .with("period", dice.pick(&["daily", "monthly", "quarterly", "yearly"]))
                .with("amount", self.amount(2_000))
                .with("first_day", dice.maybe(50, || self.at.date()))
                .with("filter", dice.maybe(50, || filter))
                .with("alert_actual", [80, 100]),
            6 => Line::new("delete_budget").with("budget", name),
            _ => (Line::new("set_anomaly_alerts").with("enabled", dice.chance(50)))
                .with("prepaid_percent", dice.between(0..=50)),
        }
    }
}
