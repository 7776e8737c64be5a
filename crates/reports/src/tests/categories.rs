use subledger_domain::Code;

use super::*;

/// In March, project `a` costs 30.00, `b` 60.00 and `c` nothing; 50.00 has no project.
fn teams() -> Story {
    let mut story = Story::new();
    story.buy("03-01 00:00", "one", "app.30", json!({"project": "a"}));
    story.buy("03-10 00:00", "two", "app.60", json!({"project": "b"}));
    story.buy("03-20 00:00", "network", "app.50", json!({}));
    story
}

fn category(splits: Value) -> Value {
    let rules = ["a", "b", "c"].map(|it| json!({"value": it, "filter": {"project": [it]}}));
    json!({"category": "team", "rules": rules, "default": "shared", "splits": splits})
}

fn split(method: &str) -> Value {
    json!({"from": "shared", "to": ["a", "b", "c"], "method": method})
}

fn fixed(percents: Value) -> Value {
    json!({"from": "shared", "to": ["a", "b"], "method": "fixed", "percents": percents})
}

#[test]
fn shared_costs_are_split_to_the_cent() {
    let mut story = teams();
    for (splits, expected) in [
        (json!([]), &["a 30.00", "b 60.00", "shared 50.00"][..]),
        (json!([split("even")]), &["a 46.67", "b 76.67", "c 16.66"]),
        (json!([split("proportional")]), &["a 46.67", "b 93.33", "c 0.00"]),
        (json!([fixed(json!(["12.5", 87.5]))]), &["a 36.25", "b 103.75"]),
    ] {
        story.on("03-25 00:00", "set_cost_category", category(splits));
        let expected: Vec<_> = expected.iter().map(|row| format!("03-01 {row}")).collect();
        assert_eq!(story.costs(&query("03-01", "03-31").by("category:team")), expected);
    }
}

#[test]
fn proportions_are_the_whole_months_whatever_is_asked() {
    let mut story = teams();
    story.on("03-25 00:00", "set_cost_category", category(json!([split("proportional")])));
    let of_b = query("03-20", "03-20").only(&["category:team=b", "subscription=network"]);
    assert_eq!(story.costs(&of_b), ["03-01 33.33"]);

    // A month in which no team has costs of its own is split evenly; so is a refund.
    story.on("04-01 00:00", "unsubscribe", json!({"subscription": "network"}));
    assert_eq!(
        story.costs(&query("04-01", "04-30").by("category:team")),
        ["04-01 a -8.75", "04-01 b -8.75", "04-01 c -8.75"]
    );
}

#[test]
fn the_first_rule_that_fits_wins() {
    let mut story = teams();
    let rules = json!([
        {"value": "small", "filter": {"plan": ["app.30"]}},
        {"value": "labelled", "filter": {"project": ["a", "b"]}},
    ]);
    story.on("03-25 00:00", "set_cost_category", json!({"category": "size", "rules": rules}));
    let by_size = query("03-01", "03-31").by("category:size");
    assert_eq!(
        story.costs(&by_size),
        ["03-01 - 50.00", "03-01 labelled 60.00", "03-01 small 30.00"]
    );

    story.on("03-25 00:00", "delete_cost_category", json!({"category": "size"}));
    assert!(story.try_costs(&by_size).is_err());
    let again = story.try_on("03-25 00:00", "delete_cost_category", json!({"category": "size"}));
    assert_eq!(again.unwrap_err().code, Code::NotFound);
}

#[test]
fn a_category_that_could_lose_or_invent_money_is_refused() {
    let mut story = teams();
    let rule = |filter| json!({"category": "x", "rules": [{"value": "a", "filter": filter}]});
    for (fields, cause) in [
        (category(json!([fixed(json!([50, 49]))])), "add up to 99"),
        (category(json!([fixed(json!([100]))])), "one for each"),
        (category(json!([fixed(json!([150, -50]))])), "below 0"),
        (category(json!([split("even"), split("even")])), "split twice"),
        (category(json!([{"from": "a", "to": [], "method": "even"}])), "1 to 100"),
        (category(json!([{"from": "a", "to": ["a"], "method": "even"}])), "split itself"),
        (category(json!([{"from": "z", "to": ["a"], "method": "even"}])), "neither"),
        (json!({"category": "x", "rules": []}), "1 to 200"),
        (rule(json!({"category:team": ["a"]})), "cannot filter by category:team"),
        (rule(json!({"project": []})), "1 to 200 values"),
    ] {
        let refusal = story.try_on("03-25 00:00", "set_cost_category", fields).unwrap_err();
        assert!(refusal.code == Code::Invalid && refusal.message.contains(cause), "{refusal:?}");
    }
}
