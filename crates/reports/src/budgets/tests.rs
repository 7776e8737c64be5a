use serde_json::{Value, json};
use subledger_domain::Code;

use super::budgets;
use crate::watch::story::{Story, merged};

const NOTHING: [&str; 0] = [];

fn budget(fields: Value) -> Value {
    merged(json!({"budget": "b", "period": "monthly"}), fields)
}

/// A budget from 1 March, and a meter that costs 24.00 a day from then.
fn given(fields: Value) -> Story {
    let mut story = Story::new();
    story.send("03-01T00", "set_budget", budget(fields)).meter("03-01T00", "m", 1);
    story
}

/// The first budget's amount, actual cost and forecast.
fn figures(story: &mut Story, at: &str) -> String {
    let Some(it) = story.at(at, budgets).budgets.remove(0).current else { return "none".into() };
    format!("{} {} {}", it.amount.map_or("-".into(), |it| it.to_string()), it.actual, it.forecast)
}

#[test]
fn a_threshold_is_passed_above_it_and_not_at_it() {
    let mut story = Story::new();
    story.send("03-01T00", "set_budget", budget(json!({"amount": 2000, "alert_actual": [80]})));
    story.meter("03-01T00", "m", 100);
    assert_eq!(figures(&mut story, "03-01T17"), "2000.00 1600.00 1600.00");
    assert_eq!(story.due("03-01T17"), NOTHING);
    let alert = ["threshold 2024-03-01 2024-03-31 actual 80 2000.00 b"];
    assert_eq!(story.due("03-01T18"), alert);
    assert_eq!(story.due("03-20T00"), alert);
    assert_eq!(story.due("03-01T17"), NOTHING, "later charges do not count as of then");
}

#[test]
fn the_forecast_extends_use_and_counts_orders_once() {
    let mut story = given(json!({"amount": 800, "basis": "amortised", "alert_forecast": [100]}));
    assert_eq!(figures(&mut story, "03-02T02"), "800.00 25.00 744.00");
    assert_eq!(figures(&mut story, "03-16T00"), "800.00 359.00 744.00");
    assert_eq!(story.due("03-16T00"), NOTHING);

    // 120.00 for the 32 days from 16 March, of which March has 16.
    let order = json!({"subscription": "s", "plan": "ecs.medium", "term": "1m"});
    story.send("03-16T00", "subscribe", order);
    assert_eq!(figures(&mut story, "03-16T00"), "800.00 362.75 804.00");
    assert_eq!(story.due("03-16T00"), ["threshold 2024-03-01 2024-03-31 forecast 100 800.00 b"]);

    // On the bill the order counts whole, and March's last two hours are charged in April.
    story.send("03-16T00", "set_budget", budget(json!({"amount": 800})));
    assert_eq!(figures(&mut story, "03-16T02"), "800.00 481.00 862.00");
}

#[test]
fn the_rate_is_that_of_the_last_seven_full_days() {
    let mut story = given(json!({"amount": 1, "basis": "amortised"}));
    story.send("03-10T00", "stop_usage", json!({"subscription": "m"}));
    // 9 days cost 216.00. Of the 5th to the 11th, five had use, and 20 days are left.
    assert_eq!(figures(&mut story, "03-12T02"), "1.00 216.00 558.85");
    assert_eq!(figures(&mut story, "03-17T02"), "1.00 216.00 216.00");
}

#[test]
fn a_monthly_meter_is_forecast_at_what_it_will_be_charged() {
    let mut story = Story::plain();
    let fields = json!({"amount": 1000, "alert_forecast": [100]});
    story.send("03-01T00", "set_budget", budget(fields));
    story.send("03-01T00", "start_usage", json!({"subscription": "m", "plan": "monthly"}));
    assert_eq!(figures(&mut story, "03-20T00"), "1000.00 0.00 0.00");
    assert_eq!(figures(&mut story, "04-01T00"), "1000.00 0.00 744.00");
    for at in ["04-01T02", "04-03T12", "04-30T23"] {
        assert_eq!(figures(&mut story, at), "1000.00 744.00 744.00");
        assert_eq!(story.due(at), NOTHING);
    }

    // May's use is its own 744 hours, and then as many again from a meter that is extrapolated.
    story.send("05-01T00", "set_budget", budget(json!({"amount": 1000, "basis": "amortised"})));
    assert_eq!(figures(&mut story, "05-01T00"), "1000.00 0.00 744.00");
    story.send("05-01T00", "start_usage", json!({"subscription": "h", "plan": "hourly"}));
    assert_eq!(figures(&mut story, "05-03T02"), "1000.00 49.00 1488.00");
    story.send("05-11T00", "stop_usage", json!({"subscription": "m"}));
    assert_eq!(figures(&mut story, "05-11T02"), "1000.00 241.00 984.00");
    assert_eq!(figures(&mut story, "05-03T02"), "1000.00 49.00 1488.00", "as of then");
}

#[test]
fn the_forecast_counts_the_auto_renewals_that_fall_in_the_period() {
    let mut story = Story::plain();
    let buy = |name, renews| json!({"subscription": name, "plan": "small", "term": "1m", "auto_renew": renews, "project": name});
    story.send("03-20T00", "subscribe", buy("auto", true));
    story.send("03-20T00", "subscribe", buy("manual", false));
    let mut with = |fields, at| {
        story.send("04-01T00", "set_budget", budget(merged(json!({"amount": 1}), fields)));
        figures(&mut story, at)
    };
    // It renews on the 13th of each month. April's covers 10 of its 30 days in April.
    assert_eq!(with(json!({}), "04-01T00"), "1.00 0.00 100.00");
    assert_eq!(with(json!({"period": "daily"}), "04-01T00"), "1.00 0.00 0.00");
    assert_eq!(with(json!({"period": "yearly"}), "04-01T00"), "1.00 200.00 1100.00");
    assert_eq!(with(json!({"basis": "amortised"}), "04-01T00"), "1.00 6.24 158.33");
    assert_eq!(with(json!({"filter": {"project": ["manual"]}}), "04-01T00"), "1.00 0.00 0.00");
    assert_eq!(with(json!({}), "04-14T00"), "1.00 100.00 100.00");
    assert_eq!(figures(&mut story, "04-02T00"), "1.00 0.00 100.00", "as of then");

    // At its discount, as often as it is set to, and though the money is not there yet.
    let discount = json!({"discount": "d", "kind": "commercial", "percent_off": 10});
    story.send("04-14T00", "grant_discount", discount);
    story.send(
        "04-14T00",
        "set_renewal",
        json!({"subscription": "auto", "mode": "auto", "times": 2}),
    );
    story.send("04-14T00", "update_account", json!({"credit_limit": 0}));
    story.send("04-14T00", "set_budget", budget(json!({"amount": 1, "period": "yearly"})));
    assert_eq!(figures(&mut story, "04-14T00"), "1.00 300.00 480.00");
}

#[test]
fn periods_follow_the_calendar() {
    for (period, first, last) in [
        ("daily", "05-20", "05-20"),
        ("monthly", "05-01", "05-31"),
        ("quarterly", "04-01", "06-30"),
        ("yearly", "01-01", "12-31"),
    ] {
        let mut story = Story::new();
        story.send("02-29T00", "set_budget", budget(json!({"amount": 1, "period": period})));
        let it = story.at("05-20T12", budgets).budgets.remove(0).current.unwrap();
        assert_eq!(
            format!("{} {}", it.first_day, it.last_day),
            format!("2024-{first} 2024-{last}")
        );
    }
}

#[test]
fn amounts_are_planned_or_follow_the_period_before() {
    let daily = |fields| given(merged(json!({"period": "daily", "basis": "amortised"}), fields));
    let mut planned = daily(json!({"amounts": [10, "20.5"], "first_day": "2024-03-02"}));
    let days = ["03-01T13", "03-02T13", "03-03T13", "03-04T13"];
    let expected = ["none", "10.00 12.00 24.00", "20.50 12.00 24.00", "none"];
    assert_eq!(days.map(|at| figures(&mut planned, at)), expected);

    let mut following =
        daily(json!({"follow_last": true, "alert_actual": [0], "last_day": "2024-03-02"}));
    assert_eq!(following.due("03-01T13"), NOTHING);
    let expected = ["- 12.00 12.00", "24.00 12.00 24.00", "none", "none"];
    assert_eq!(days.map(|at| figures(&mut following, at)), expected);

    let mut seeded = daily(json!({"follow_last": true, "amount": 5}));
    assert_eq!(figures(&mut seeded, "03-01T13"), "5.00 12.00 12.00");
}

#[test]
fn a_periods_last_hour_still_alerts_but_not_a_period_before_the_budget() {
    let fields =
        json!({"period": "daily", "basis": "amortised", "amount": "23.5", "alert_actual": [100]});
    let mut story = given(fields.clone());
    assert_eq!(story.due("03-02T00"), NOTHING);
    assert_eq!(story.due("03-02T01"), ["threshold 2024-03-01 2024-03-01 actual 100 23.50 b"]);
    story.send(
        "03-02T01",
        "set_budget",
        budget(merged(fields, json!({"first_day": "2024-01-01"}))),
    );
    assert_eq!(story.due("03-02T02"), NOTHING);
}

#[test]
fn reports_come_once_their_last_day_is_full() {
    let mut weekly = given(json!({"amount": 1, "report": "weekly", "last_day": "2024-03-01"}));
    // 4 March was a Monday.
    assert_eq!(weekly.due("03-04T01"), NOTHING);
    assert_eq!(weekly.due("03-04T02"), ["report 2024-03-03 b"]);
    assert_eq!(weekly.due("03-11T01"), ["report 2024-03-03 b"]);
    assert_eq!(weekly.due("04-02T00"), ["report 2024-03-31 b"]);
    assert_eq!(weekly.due("04-09T00"), NOTHING);

    let mut monthly = given(json!({"amount": 800, "report": "monthly", "basis": "amortised"}));
    assert_eq!(monthly.due("03-31T23"), NOTHING);
    let report = monthly.at("04-01T02", crate::alerts::due).alerts.remove(0);
    assert_eq!(report.subject, "Budget b: report through 2024-03-31");
    assert!(report.text.contains("Actual amortised cost: 744.00 USD (93.0%)"), "{}", report.text);
}

#[test]
fn a_budget_counts_members_in_its_currency_within_its_filter() {
    let mut story = Story::new();
    story.open("member", json!({"parent": "a"}));
    story.open("abroad", json!({"parent": "a", "catalog": "europe"}));
    for (account, project) in [("a", "web"), ("a", "shop"), ("member", "web"), ("abroad", "web")] {
        let order = json!({"account": account, "subscription": project, "project": project, "plan": "app.30", "term": "1m"});
        story.send("03-01T00", "subscribe", order);
    }
    let rules = json!([{"value": "front", "filter": {"project": ["web"]}}]);
    story.send("03-01T00", "set_cost_category", json!({"category": "team", "rules": rules}));
    let filter = json!({"category:team": ["front"]});
    story.send(
        "03-01T00",
        "set_budget",
        budget(json!({"amount": 50, "filter": filter, "alert_actual": [100]})),
    );
    assert_eq!(figures(&mut story, "03-02T00"), "50.00 60.00 60.00");

    // One budget that cannot be worked out does not silence another.
    story.send(
        "03-02T00",
        "set_budget",
        budget(json!({"budget": "c", "amount": 89, "alert_actual": [100]})),
    );
    story.send("03-02T00", "delete_cost_category", json!({"category": "team"}));
    let due = story.at("03-02T00", crate::alerts::due);
    assert_eq!(due.problems, ["budget b: a has no cost category team"]);
    assert_eq!(due.alerts[0].data["actual"], "90.00");

    story.send("03-02T00", "delete_budget", json!({"budget": "c"}));
    assert_eq!(story.due("03-02T00"), NOTHING);
    let again = story.try_send("03-02T00", "delete_budget", json!({"budget": "c"}));
    assert_eq!(again.unwrap_err().code, Code::NotFound);
}

#[test]
fn a_bad_definition_is_refused_with_its_cause() {
    let mut story = Story::new();
    for (fields, cause) in [
        (json!({}), "give either"),
        (json!({"amount": 1, "amounts": [1]}), "give either"),
        (json!({"follow_last": true, "amounts": [1]}), "give either"),
        (json!({"amount": 0}), "`amount` must be above 0"),
        (json!({"amounts": ["1.001"]}), "`amounts` has more than the 2 places"),
        (json!({"amounts": []}), "1 to 366"),
        (json!({"amounts": [1], "last_day": "2025-01-01"}), "leave it out"),
        (json!({"amount": 1, "last_day": "2024-02-29"}), "before the first period"),
        (json!({"amounts": [1, 1], "first_day": "9999-12-31"}), "too far ahead"),
        (json!({"amount": 1, "alert_actual": [1600]}), "percentages"),
        (json!({"amount": 1, "alert_forecast": [-1]}), "`alert_forecast`: must not be below 0"),
        (json!({"amount": 1, "filter": {"category:x": ["y"]}}), "has no category:x"),
        (json!({"amount": 1, "recipients": ["a@example.com"]}), "not a field"),
    ] {
        let refusal = story.try_send("03-01T00", "set_budget", budget(fields)).unwrap_err();
        assert!(refusal.message.contains(cause), "{cause}: {refusal:?}");
    }
}
