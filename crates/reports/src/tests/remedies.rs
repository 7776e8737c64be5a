//! Imports, switches of plan, and what has been put right.

use super::*;

fn reason(mut fields: Value) -> Value {
    fields["reason"] = "ticket 12".into();
    fields
}

#[test]
fn a_bill_shows_each_change_of_the_balance_for_what_it_is() {
    let mut story = Story::plain();
    story.open("old", json!({"catalog": "plain", "opening_balance": "-40"}));
    for (day, kind, fields) in [
        ("01-02", "withdraw", json!({"id": "out", "amount": "30"})),
        ("01-03", "reverse", reason(json!({"of": "out", "amount": "10"}))),
        ("01-04", "credit", reason(json!({"amount": "5"}))),
        ("01-05", "add_charge", reason(json!({"amount": "7"}))),
        ("02-01", "reverse", reason(json!({"seq": 3}))),
        ("02-02", "write_off", reason(json!({}))),
    ] {
        let fields = crate::watch::story::merged(fields, json!({"account": "old"}));
        story.on(&format!("{day} 00:00"), kind, fields);
    }
    let bill_of = |month: &str| {
        let query = BillQuery::new(name("old"), month.parse().unwrap());
        done(bill(&mut Source::Book(&story.0), &query)).unwrap()
    };
    let (january, february) = (bill_of("2023-01"), bill_of("2023-02"));
    let lines = "opening brought_in topped_up withdrawn reversed paid refunded written_off closing";
    assert_eq!(
        [&january, &february].map(|it| fields(&it.balances[0], lines)),
        [
            "0.00 -40.00 10000.00 30.00 10.00 7.00 5.00 0.00 9938.00",
            "9938.00 0.00 0.00 0.00 -10000.00 0.00 0.00 62.00 0.00"
        ]
    );
    // February's reversal of the top-up is no part of January.
    assert_eq!(
        each(
            &[january.records.clone(), february.records.clone()].concat(),
            "seq kind reverses reversed_by reason"
        ),
        [
            "1 opening_balance null [] null",
            "3 top_up null [] null",
            "5 withdrawal null [6] null",
            "6 withdrawal_reversal 5 [] ticket 12",
            "7 credit null [] ticket 12",
            "8 one_off_charge null [] ticket 12",
            "9 top_up_reversal 3 [] ticket 12",
            "12 write_off null [] ticket 12",
        ]
    );
    let page = export::bill_html(&february);
    assert!(["Written off", "reverses event 3", "ticket 12"].iter().all(|it| page.contains(it)));
    assert!(!page.contains("Brought in"));
}

#[test]
fn an_import_costs_nothing_and_is_amortised_from_its_day_on() {
    let mut story = Story::plain();
    let term = json!({"subscription": "s", "plan": "seat", "term": "1m", "expires": "2023-03-31", "paid": "62"});
    story.on("03-29 15:00", "import_subscription", term);
    assert_eq!(story.costs(&query("03-01", "04-30")), ["03-01 0.00"]);
    let days = story.costs(&query("03-01", "04-30").amortised().daily());
    assert_eq!(days, ["03-29 2.00", "03-30 2.00", "03-31 2.00"]);
}

#[test]
fn a_renewal_is_a_cost_of_the_plan_that_it_buys() {
    let mut story = Story::plain();
    story.buy("03-01 00:00", "s", "big", json!({}));
    story.on("03-10 00:00", "renew", json!({"subscription": "s", "term": "1m", "plan": "small"}));
    let by_plan = query("03-01", "05-31").by("plan");
    assert_eq!(story.costs(&by_plan), ["03-01 big 200.00", "03-01 small 100.00"]);
    assert_eq!(
        story.costs(&by_plan.amortised()),
        ["03-01 big 193.75", "04-01 big 6.25", "04-01 small 96.66", "05-01 small 3.34"]
    );
}

#[test]
fn a_fee_for_a_meter_that_ended_long_ago_has_its_plan_but_is_no_usage() {
    let mut story = Story::plain();
    story.on("01-01 00:00", "start_usage", json!({"subscription": "m", "plan": "hourly"}));
    story.on("01-01 01:00", "stop_usage", json!({"subscription": "m"}));
    story.on(
        "06-01 00:00",
        "add_charge",
        reason(json!({"id": "fee", "subscription": "m", "amount": 9})),
    );
    story.on("09-01 00:00", "reverse", reason(json!({"of": "fee", "amount": 4})));
    story.on("09-01 00:00", "credit", reason(json!({"amount": 2})));
    let all = query("06-01", "09-30").by("plan").by("billing");
    let expected = ["06-01 hourly - 9.00", "09-01 - - -2.00", "09-01 hourly - -4.00"];
    assert_eq!(story.costs(&all), expected);
    assert_eq!(story.costs(&all.amortised()), expected);
}

#[test]
fn a_late_charge_for_a_closed_month_is_amortised_on_the_first_open_day() {
    let mut story = Story::plain();
    story
        .send(r#"{"type":"close_period","catalog":"plain","month":"2023-03","reason":"done"}"#)
        .unwrap();
    let late = json!({"subscription": "m", "plan": "hourly", "occurred_at": "2023-03-31T21:00:00"});
    story.on("04-01 01:00", "start_usage", late);
    story.on("04-01 01:00", "stop_usage", json!({"subscription": "m"}));
    story.on("04-02 00:00", "advance", json!({}));
    assert_eq!(story.costs(&query("03-01", "04-30").amortised().daily()), ["04-01 4.00"]);
}

#[test]
fn the_ledgers_costs_leave_test_accounts_out() {
    let mut story = Story::plain();
    story.open("sandbox", json!({"catalog": "plain", "test": true}));
    story.buy("03-01 00:00", "s", "big", json!({"account": "sandbox"}));
    story.buy("03-01 00:00", "s", "small", json!({}));
    let of = |scope| story.costs(&CostQuery { scope, ..query("03-01", "03-31") });
    assert_eq!(of(Scope::Ledger), ["03-01 100.00"]);
    assert_eq!(of(Scope::Family(name("sandbox"))), ["03-01 200.00"]);
}
