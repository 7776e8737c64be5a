use super::*;

/// 90.00 for the 32 days from 1 March through 1 April: 2.8125 a day.
fn a_month_of_web() -> Story {
    let mut story = Story::new();
    story.buy("03-01 00:00", "web", "ecs.small", json!({}));
    story
}

#[test]
fn an_order_is_spread_over_its_days_and_loses_no_cent() {
    let story = a_month_of_web();
    assert_eq!(story.costs(&query("01-01", "12-31")), ["03-01 90.00"]);
    assert_eq!(story.costs(&query("01-01", "12-31").amortised()), ["03-01 87.18", "04-01 2.82"]);
    assert_eq!(
        story.costs(&query("03-02", "03-04").amortised().daily()),
        ["03-02 2.81", "03-03 2.81", "03-04 2.82"]
    );
}

#[test]
fn the_refund_and_all_that_is_left_land_on_the_day_of_unsubscription() {
    let mut story = a_month_of_web();
    story.on("03-02 00:00", "renew", json!({"subscription": "web", "term": "1m"}));
    story.on("03-09 00:00", "unsubscribe", json!({"subscription": "web"}));
    // 24 of 32 days are left: 67.50, less a fee of 9.00; and the renewal whole.
    assert_eq!(
        story.costs(&query("03-08", "12-31").amortised().daily().by("kind")),
        [
            "03-08 purchase 2.82",
            "03-09 purchase 67.50",
            "03-09 renewal 90.00",
            "03-09 unsubscription -148.50"
        ]
    );
    assert_eq!(story.costs(&query("01-01", "12-31").amortised()), ["03-01 31.50"]);
    assert_eq!(story.costs(&query("01-01", "12-31")), ["03-01 31.50"]);
}

#[test]
fn returned_renewals_leave_the_running_term_alone() {
    let mut story = a_month_of_web();
    story.on("03-02 00:00", "renew", json!({"subscription": "web", "term": "1m"}));
    story.on("03-09 00:00", "unsubscribe", json!({"subscription": "web", "scope": "renewals"}));
    assert_eq!(story.costs(&query("01-01", "12-31").amortised()), ["03-01 87.18", "04-01 2.82"]);
}

#[test]
fn a_downgrade_lowers_the_days_that_are_left() {
    let mut story = Story::new();
    story.buy("03-31 00:00", "app", "app.60", json!({}));
    story.on("04-21 00:00", "downgrade", json!({"subscription": "app", "plan": "app.30"}));
    // 60.00 × 10/31 is left, and 30.00 × 10/30 is needed.
    assert_eq!(story.costs(&query("04-01", "04-30")), ["04-01 -9.35"]);
    let refund = query("04-20", "04-22").amortised().daily().only(&["kind=downgrade"]);
    assert_eq!(story.costs(&refund), ["04-21 -0.93", "04-22 -0.94"]);
}

#[test]
fn usage_counts_when_it_is_charged_or_amortised_when_it_was_used() {
    let mut story = Story::new();
    story.on("03-31 21:00", "start_usage", json!({"subscription": "m", "plan": "gpu"}));
    story.on("04-01 01:00", "stop_usage", json!({"subscription": "m"}));
    story.on("04-02 00:00", "advance", json!({}));
    assert_eq!(story.costs(&query("03-01", "04-30")), ["03-01 1.00", "04-01 3.00"]);
    assert_eq!(story.costs(&query("03-01", "03-31").amortised()), ["03-01 3.00"]);
    assert_eq!(story.costs(&query("04-01", "04-30").amortised()), ["04-01 1.00"]);
}

#[test]
fn a_support_fee_is_amortised_over_the_month_that_it_is_for() {
    let mut story = Story::new();
    story.buy("03-01 00:00", "help", "support.business", json!({}));
    story.on("03-10 00:00", "record_spend", json!({"amount": "4000"}));
    story.on("04-02 00:00", "advance", json!({}));
    let fee = |query: CostQuery| story.costs(&query.only(&["kind=support_fee"]).by("subscription"));
    assert_eq!(fee(query("03-01", "04-30")), ["04-01 help 310.00"]);
    assert_eq!(fee(query("03-31", "04-30").amortised()), ["03-01 help 10.00"]);
}

#[test]
fn a_change_moves_the_days_that_are_left_to_the_new_plan() {
    let mut story = Story::plain();
    story.buy("03-31 00:00", "vm", "big", json!({}));
    story.on("04-20 00:00", "renew", json!({"subscription": "vm", "term": "1m"}));
    story.on("05-10 00:00", "downgrade", json!({"subscription": "vm", "plan": "small"}));
    let may = || query("05-01", "05-31").by("plan");
    assert_eq!(story.costs(&may()), ["05-01 small -70.96"]);
    // 9 of 31 days at 200.00, and 22 at 100.00.
    assert_eq!(story.costs(&may().amortised()), ["05-01 big 58.06", "05-01 small 70.98"]);

    story.on("05-21 12:00", "upgrade", json!({"subscription": "vm", "plan": "big"}));
    let days = query("05-20", "05-21").amortised().daily().by("plan");
    assert_eq!(story.costs(&days), ["05-20 small 3.23", "05-21 big 6.29"]);
}

#[test]
fn a_refund_of_more_than_is_left_comes_off_the_plan_that_was_paid_for() {
    let mut story = Story::plain();
    story.buy("03-01 23:00", "vm", "big", json!({}));
    story.on("03-01 23:30", "downgrade", json!({"subscription": "vm", "plan": "free"}));
    // 744 of 745 hours come back, though the first of 32 days has had its 6.25.
    let by_plan = query("03-01", "04-30").amortised().by("plan");
    assert_eq!(story.costs(&by_plan), ["03-01 big 0.27", "03-01 free 0.00", "04-01 free 0.00"]);
}
