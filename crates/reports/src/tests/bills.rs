use super::*;

#[test]
fn the_published_hour_of_bandwidth_reads_right() {
    let mut story = Story::new();
    let start = json!({"subscription": "link", "plan": "backbone", "quantity": "150"});
    story.on("04-18 08:23:10", "start_usage", start);
    story.on("04-18 09:23:10", "stop_usage", json!({"subscription": "link"}));
    story.on("04-19 00:00", "advance", json!({}));

    let bill = story.bill("2023-04");
    assert_eq!(
        each(&bill.records, "seconds list truncated due balance"),
        ["2210 9.20833333 0.00833333 9.20 9990.80", "1390 5.79166666 0.00166666 5.79 9985.01"]
    );
    assert_eq!(each(&bill.summary, "key list due"), ["link 15.00 14.99"]);
    assert_eq!(Duration(bill.summary[0].seconds).to_string(), "1 h");
    assert_eq!(each(&bill.balances, "opening paid closing"), ["10000.00 14.99 9985.01"]);
}

#[test]
fn every_way_of_paying_reconciles_with_the_balance() {
    let mut story = Story::new();
    story.on("03-01 09:00", "grant_coupon", json!({"coupon": "c", "amount": "20"}));
    let discount = json!({"discount": "d", "kind": "commercial", "percent_off": "33.333"});
    story.on("03-01 09:00", "grant_discount", discount);
    story.buy("03-01 10:00", "a", "ecs.small", json!({"coupon": "c"}));
    story.buy("03-02 10:00", "b", "app.30", json!({"pay": "external"}));
    story.buy("03-02 11:00", "unpaid", "app.30", json!({"pay": "later"}));
    story.on("03-03 10:00", "unsubscribe", json!({"subscription": "a"}));
    story.on("03-31 23:59:59", "withdraw", json!({"amount": "100"}));
    story.on("04-01 00:00", "top_up", json!({"amount": "5"}));

    let bill = story.bill("2023-03");
    assert_eq!(
        each(&bill.records, "kind due coupon external refunded coupon_returned cost balance"),
        [
            "purchase 60.00 20.00 0.00 0.00 0.00 60.00 9960.00",
            "purchase 20.00 0.00 20.00 0.00 0.00 20.00 9960.00",
            "unsubscription 0.00 0.00 0.00 40.00 20.00 -60.00 10000.00",
            "withdrawal 0.00 0.00 0.00 0.00 0.00 0.00 9900.00",
        ]
    );
    let first = fields(&bill.records[0], "list discount truncated");
    assert_eq!(first, "90.00000000 29.99970000 0.00030000");
    let moves = "opening topped_up withdrawn paid refunded closing";
    assert_eq!(each(&bill.balances, moves), ["10000.00 0.00 100.00 40.00 40.00 9900.00"]);
    assert_eq!(
        each(&story.bill("2023-04").balances, moves),
        ["9900.00 5.00 0.00 0.00 0.00 9905.00"]
    );
    assert_eq!(each(&story.bill("2022-12").totals, "currency cost"), ["USD 0.00"]);
}

#[test]
fn a_parent_sees_its_members_together_but_never_adds_currencies_up() {
    let mut story = Story::new();
    story.open("acme-eu", json!({"parent": "acme", "catalog": "europe"}));
    story.open("acme-us", json!({"parent": "acme"}));
    story.open("grandchild", json!({"parent": "acme-us"}));
    story.open("rival", json!({}));
    for account in ["acme", "acme-us", "grandchild", "rival"] {
        story.buy("03-01 10:00", "web", "ecs.small", json!({"account": account}));
    }
    let with = |query| done(bill(&mut Source::Book(&story.0), &query)).unwrap();

    let together = story.bill("2023-03");
    assert_eq!(each(&together.balances, "account"), ["acme", "acme-eu", "acme-us"]);
    assert_eq!(
        each(&together.summary, "account key cost"),
        ["acme web 90.00", "acme-us web 90.00"]
    );
    assert_eq!(each(&together.totals, "currency cost"), ["EUR 0.00", "USD 180.00"]);
    for (by, key) in [("service", "ECS"), ("day", "2023-03-01"), ("billing", "prepaid")] {
        let bill = with(BillQuery { by: by.parse().unwrap(), ..bill_query("2023-03") });
        assert_eq!(each(&bill.summary, "key cost"), [format!("{key} 180.00")]);
    }
    let alone = with(BillQuery { members: false, ..bill_query("2023-03") });
    assert_eq!(each(&alone.totals, "cost"), ["90.00"]);
    let page = with(BillQuery { skip: 1, records: 1, ..bill_query("2023-03") });
    assert_eq!((page.records, page.record_count), (together.records[1..].to_vec(), 2));
    assert_eq!(page.totals, together.totals);
}

#[test]
fn a_late_report_is_a_correction_that_leaves_the_first_records_alone() {
    let mut story = Story::new();
    story.on("04-18 08:00", "start_usage", json!({"subscription": "m", "plan": "gpu"}));
    let stop = json!({"subscription": "m", "occurred_at": "2023-04-18T09:30:00"});
    story.on("04-18 11:30", "stop_usage", stop);

    let bill = story.bill("2023-04");
    assert_eq!(
        each(&bill.records, "kind seconds due"),
        ["usage 3600 1.00", "usage 3600 1.00", "correction -3600 -1.00", "correction 1800 0.50"]
    );
    assert_eq!(each(&bill.totals, "seconds cost"), ["5400 1.50"]);
}

#[test]
fn a_later_name_or_member_is_on_no_earlier_bill() {
    let mut story = Story::new();
    story.on("03-31 23:59:59", "update_account", json!({"name": "Acme Ltd"}));
    let march = story.bill("2023-03");
    story.on("04-01 00:00", "update_account", json!({"name": "Acme plc"}));
    let member = json!({"account": "eu", "parent": "acme", "catalog": "europe", "clock": "manual"});
    story.on("04-02 00:00", "open_account", member);

    assert_eq!(story.bill("2023-03"), march);
    assert_eq!(each(&march.balances, "account name"), ["acme Acme Ltd"]);
    assert_eq!(each(&story.bill("2023-04").balances, "name"), ["Acme plc", "null"]);
}
