use super::*;

#[test]
fn costs_group_and_filter_by_every_dimension() {
    let mut story = Story::new();
    story.open("member", json!({"parent": "acme"}));
    let labels = json!({"project": "shop", "region": "east", "tags": {"env": "prod"}});
    story.buy("03-01 00:00", "web", "ecs.small", labels);
    story.on(
        "03-01 00:00",
        "start_usage",
        json!({"account": "member", "subscription": "m", "plan": "gpu"}),
    );
    story.on("03-01 03:00", "advance", json!({"account": "member"}));

    let march = || query("03-01", "03-31");
    for (dimension, web, meter) in [
        ("account", "acme", "member"),
        ("subscription", "web", "m"),
        ("project", "shop", ""),
        ("region", "east", ""),
        ("tag:env", "prod", ""),
        ("service", "ECS", ""),
        ("plan", "ecs.small", "gpu"),
        ("billing", "prepaid", "usage"),
        ("kind", "purchase", "usage"),
    ] {
        let rows = story.costs(&march().by(dimension));
        assert!(rows.len() == 2 && rows.contains(&format!("03-01 {web} 90.00")), "{rows:?}");
        let [web, meter] = [web, meter].map(|value| format!("{dimension}={value}"));
        assert_eq!(story.costs(&march().only(&[&web])), ["03-01 90.00"]);
        assert_eq!(story.costs(&march().only(&[&meter])), ["03-01 2.00"]);
        assert_eq!(story.costs(&march().only(&[&web, &meter])), ["03-01 92.00"]);
    }
    assert!(story.costs(&march().only(&["project=shop", "billing=usage"])).is_empty());
}

#[test]
fn labels_are_not_backdated() {
    let mut story = Story::new();
    story.buy("03-01 00:00", "web", "ecs.small", json!({"project": "old"}));
    story.on(
        "03-08 08:00",
        "start_usage",
        json!({"subscription": "m", "plan": "gpu", "project": "old"}),
    );
    for subscription in ["web", "m"] {
        story.on(
            "03-08 09:30",
            "set_labels",
            json!({"subscription": subscription, "project": "new"}),
        );
    }
    story.on("03-08 11:00", "stop_usage", json!({"subscription": "m"}));
    story.on("03-20 00:00", "renew", json!({"subscription": "web", "term": "1m"}));

    let march = || query("03-01", "03-31").by("subscription").by("project");
    // The hours from 08:00 and 09:00 were charged after the change, but began before it.
    let hours = ["03-01 m new 1.00", "03-01 m old 2.00"];
    let orders = ["03-01 web new 90.00", "03-01 web old 90.00"];
    assert_eq!(story.costs(&march()), [hours, orders].concat());
    let days = ["03-01 web new 64.68", "03-01 web old 22.50"];
    assert_eq!(story.costs(&march().amortised()), [hours, days].concat());
}

#[test]
fn a_query_that_cannot_be_answered_says_why() {
    let story = Story::new();
    let year = || query("01-01", "12-31");
    let far = Days { first: chrono::NaiveDate::MAX, last: chrono::NaiveDate::MAX };
    let long = Days { first: "2000-01-01".parse().unwrap(), ..year().days };
    for (query, cause) in [
        (query("03-02", "03-01"), "is after the last"),
        (CostQuery { days: far, ..year() }, "in the years 1970 to 2299"),
        (CostQuery { days: long, ..year() }, "at most 3660 days"),
        (year().by("plan").by("plan"), "by plan twice"),
        (year().by("plan").by("kind").by("region").by("project").by("tag:a"), "at most 4"),
        (year().by("category:team"), "acme has no cost category team"),
        (CostQuery { scope: Scope::Ledger, ..year().by("category:team") }, "name the account"),
        (CostQuery { scope: Scope::Family(name("nobody")), ..year() }, "no account nobody"),
    ] {
        let message = story.try_costs(&query).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    for (term, cause) in
        [("project", "no value"), ("colour=red", "not one of"), ("billing=x", "prepaid")]
    {
        assert!(CostFilter::from_terms([term]).unwrap_err().contains(cause), "{term}");
    }
}
