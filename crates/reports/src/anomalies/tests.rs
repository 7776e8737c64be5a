use serde_json::json;

use super::anomalies;
use crate::watch::story::Story;

const NOTHING: [&str; 0] = [];

fn found(story: &mut Story, at: &str) -> Vec<String> {
    let found = story.at(at, anomalies).anomalies.into_iter();
    let line = |it: super::Anomaly| {
        let causes = it
            .subscriptions
            .iter()
            .map(|it| format!(" {}={}/{}", it.subscription, it.cost, it.usual));
        let causes: String = causes.collect();
        format!(
            "{} {} {} {}>{}{causes}",
            it.severity, it.billing, it.last_day, it.cost, it.expected
        )
    };
    found.map(line).collect()
}

/// A steady meter from the first day, and one hour of another on 20 January.
fn spike(steady: &str, extra: &str) -> Story {
    let mut story = Story::new();
    story.meter("01-01T00", "steady", steady).meter("01-20T10", "burst", extra);
    story.send("01-20T11", "stop_usage", json!({"subscription": "burst"}));
    story
}

#[test]
fn a_day_above_its_range_is_graded_and_names_its_cause() {
    for (extra, expected) in [
        ("1", None),
        ("1.01", Some("minor usage 2024-01-20 25.01>24.00 burst=1.01/0.00")),
        ("4.79", Some("minor usage 2024-01-20 28.79>24.00 burst=4.79/0.00")),
        ("4.80", Some("major usage 2024-01-20 28.80>24.00 burst=4.80/0.00")),
        ("11.99", Some("major usage 2024-01-20 35.99>24.00 burst=11.99/0.00")),
        ("12", Some("critical usage 2024-01-20 36.00>24.00 burst=12.00/0.00")),
    ] {
        assert_eq!(found(&mut spike("1", extra), "01-22T02"), expected.as_slice());
    }
}

#[test]
fn uneven_days_widen_the_range() {
    // One day of 14.00 among 14: the mean is 1.00 and the mean deviation 26/14, so up to 6.57.
    let mut story = Story::new();
    for (day, name, cost) in [("01-20", "x", 14), ("01-25", "y", 8)] {
        story.meter(&format!("{day}T10"), name, cost);
        story.send(&format!("{day}T11"), "stop_usage", json!({"subscription": name}));
    }
    let expected = [
        "critical usage 2024-01-20 14.00>0.00 x=14.00/0.00",
        "major usage 2024-01-25 8.00>6.57 y=8.00/0.00",
    ];
    assert_eq!(found(&mut story, "01-26T02"), expected);
}

#[test]
fn anomalies_are_sent_on_request_once_the_day_is_full() {
    let mut story = spike("1", "50");
    assert_eq!(story.due("01-21T02"), NOTHING);
    story.send("01-21T02", "set_anomaly_alerts", json!({"enabled": true}));
    assert_eq!(story.due("01-21T02"), ["anomaly usage 2024-01-20"]);
    assert_eq!(story.due("01-21T00"), NOTHING);
    assert_eq!(story.due("01-25T02"), NOTHING);
}

#[test]
fn prepaid_cost_is_compared_with_last_months_same_days() {
    let mut story = Story::new();
    let buy = |story: &mut Story, at, name, plan| {
        story.send(at, "subscribe", json!({"subscription": name, "plan": plan, "term": "1m"}));
    };
    buy(&mut story, "01-05T00", "old", "app.50");
    assert_eq!(found(&mut story, "01-06T00"), NOTHING, "there was no last month");
    buy(&mut story, "01-20T00", "later", "ecs.large");
    buy(&mut story, "02-05T00", "new", "app.60");
    assert_eq!(found(&mut story, "02-06T00"), NOTHING, "20% is not more than 20%");

    story.send("02-06T00", "set_anomaly_alerts", json!({"enabled": true, "prepaid_percent": 19}));
    let expected = ["major prepaid 2024-02-19 60.00>50.00 new=60.00/0.00"];
    assert_eq!(found(&mut story, "02-19T23"), expected);
    assert_eq!(story.due("02-19T23"), ["anomaly prepaid 2024-02-01"]);
    assert_eq!(found(&mut story, "02-20T00"), NOTHING);
}

#[test]
fn an_unchanged_auto_renewal_is_no_anomaly_on_any_day() {
    let days = || "2024-02-01".parse::<chrono::NaiveDate>().unwrap().iter_days().take(400);
    for (bought, term) in [("01-05", "1m"), ("01-08", "1m"), ("01-31", "1m"), ("01-20", "1y")] {
        let mut story = Story::plain();
        let order = json!({"subscription": "s", "plan": "seat", "term": term, "auto_renew": true});
        story.send(&format!("{bought}T10"), "subscribe", order);
        for day in days() {
            assert_eq!(found(&mut story, &format!("{day}T12")), NOTHING, "bought {bought}");
        }
    }
}

#[test]
fn a_renewal_that_has_become_dearer_is_an_anomaly() {
    let mut story = Story::plain();
    let order = json!({"subscription": "s", "plan": "small", "term": "1m", "auto_renew": true});
    story.send("01-20T10", "subscribe", order);
    story.send(
        "03-01T00",
        "set_renewal",
        json!({"subscription": "s", "mode": "auto", "term": "3m"}),
    );
    let expected = ["critical prepaid 2024-03-13 300.00>100.00 s=300.00/100.00"];
    assert_eq!(found(&mut story, "03-13T12"), expected);
}

#[test]
fn running_meters_that_are_bound_to_nothing_are_idle() {
    let mut story = Story::new();
    for (name, quantity) in [("cheap", 1), ("dear", 2), ("bound", 3), ("stopped", 4)] {
        story.meter("01-01T00", name, quantity);
    }
    story.send(
        "01-01T00",
        "subscribe",
        json!({"subscription": "term", "plan": "app.30", "term": "1m"}),
    );
    story.send("01-01T01", "bind", json!({"subscription": "bound", "to": "vm"}));
    story.send("01-01T01", "stop_usage", json!({"subscription": "stopped"}));
    let found = story.at("01-01T01", anomalies);
    let idle: Vec<_> =
        found.idle.iter().map(|it| format!("{} {}", it.subscription, it.hourly)).collect();
    assert_eq!((idle, found.idle_count), (vec!["dear 2".into(), "cheap 1".into()], 2));
}
