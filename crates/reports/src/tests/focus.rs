use std::collections::HashMap;

use rust_decimal::Decimal;

use super::*;
use crate::export::{FocusOptions, FocusVersion};

pub(super) type Row = HashMap<String, String>;

impl Story {
    pub(super) fn focus_file(&self, query: &BillQuery, version: FocusVersion) -> String {
        self.focus_file_at(query, version, "2026-01-01T00:00:00Z")
    }

    fn focus_file_at(&self, query: &BillQuery, version: FocusVersion, now: &str) -> String {
        let (options, mut file) = (FocusOptions { version, issuer: None }, Vec::new());
        let source = &mut Source::Book(&self.0);
        done(export::focus(source, query, &options, now.parse().unwrap(), &mut file)).unwrap();
        String::from_utf8(file).unwrap()
    }

    fn focus(&self, month: &str) -> Vec<Row> {
        parse(&self.focus_file(&bill_query(month), FocusVersion::V1_2))
    }
}

pub(super) fn parse(file: &str) -> Vec<Row> {
    csv::Reader::from_reader(file.as_bytes()).deserialize().map(Result::unwrap).collect()
}

pub(super) fn number(row: &Row, column: &str) -> Decimal {
    if row[column].is_empty() { Decimal::ZERO } else { row[column].parse().unwrap() }
}

pub(super) fn sum<'a>(rows: impl IntoIterator<Item = &'a Row>, column: &str) -> Decimal {
    rows.into_iter().map(|row| number(row, column)).sum()
}

/// Some columns of the rows that have a value in another. Numbers lose their trailing zeros.
fn select(rows: &[Row], (column, start): (&str, &str), columns: &str) -> Vec<String> {
    let cell = |text: &String| match text.parse::<Decimal>() {
        Ok(number) => number.normalize().to_string(),
        Err(_) if text.is_empty() => "-".into(),
        Err(_) => text.clone(),
    };
    let line =
        |row: &Row| columns.split(' ').map(|it| cell(&row[it])).collect::<Vec<_>>().join(" ");
    rows.iter().filter(|row| row[column].starts_with(start)).map(line).collect()
}

const PURCHASES: (&str, &str) = ("ChargeCategory", "Purchase");
const USAGE: (&str, &str) = ("ChargeCategory", "Usage");
const PRICES: &str = "ChargeClass SkuPriceId PricingQuantity PricingUnit ListUnitPrice BilledCost";
const COSTS: &str = "ChargeClass BilledCost EffectiveCost ConsumedQuantity";

/// Ten seats at 31.00, renewed in April for just the 31 days of May.
fn seats() -> Story {
    let mut story = Story::plain();
    story.buy("03-31 00:00", "s", "seat", json!({"quantity": 10}));
    story.on("04-20 00:00", "renew", json!({"subscription": "s", "term": "1m"}));
    story
}

#[test]
fn a_day_consumes_what_is_held_and_a_change_is_priced_by_what_it_changes() {
    let mut story = seats();
    story.on("05-11 00:00", "downgrade", json!({"subscription": "s", "quantity": 6}));
    story.on("05-20 23:30", "expand", json!({"subscription": "s", "quantity": 8}));
    let may = story.focus("2023-05");
    for (day, expected) in [("10", "- 0 10 10"), ("11", "- 0 6 6"), ("21", "- 0 8 8")] {
        assert_eq!(
            select(&may, ("ChargePeriodStart", &format!("2023-05-{day}")), COSTS).last().unwrap(),
            expected
        );
    }
    assert_eq!(sum(&may, "ConsumedQuantity"), Decimal::from(10 * 10 + 6 * 10 + 8 * 11));
    // 4 seats for 21 of 31 days, then 2 for 11.
    assert_eq!(
        select(&may, PURCHASES, "ChargeClass PricingQuantity BilledCost"),
        ["Correction -2.70967742 -84", "- 0.70967742 22"]
    );
}

#[test]
fn an_order_counts_its_term_and_a_refund_takes_it_back() {
    let mut story = Story::plain();
    let discount = json!({"discount": "d", "kind": "commercial", "percent_off": 20});
    story.on("03-01 00:00", "grant_discount", discount);
    for (name, term) in [("a", "3m"), ("b", "1y")] {
        let order = json!({"subscription": name, "plan": "seat", "quantity": 2, "term": term});
        story.on("03-01 00:00", "subscribe", order);
    }
    story.on("03-02 00:00", "unsubscribe", json!({"subscription": "a"}));
    story.on("04-02 00:00", "renew", json!({"subscription": "b", "term": "1m"}));
    story.on("04-03 00:00", "unsubscribe", json!({"subscription": "b", "scope": "renewals"}));
    story.on("04-04 00:00", "unsubscribe", json!({"subscription": "b"}));

    let march = story.focus("2023-03");
    assert_eq!(
        select(&march, PURCHASES, PRICES),
        [
            "- seat/3m 6 Unit-Months 31 148.8",
            "- seat/1y 24 Unit-Months 25 480",
            "- seat/3m -6 Unit-Months 24.8 -148.8"
        ]
    );
    assert_eq!(select(&march, PURCHASES, "ContractedUnitPrice"), ["24.8", "20", "24.8"]);
    // Only the last refund is of what an earlier month billed: 333 of 367 days.
    assert_eq!(
        select(&story.focus("2023-04"), PURCHASES, "ChargeClass PricingQuantity"),
        ["- 2", "- -2", "Correction -21.77656676"]
    );
}

#[test]
fn use_takes_effect_in_its_own_month_and_is_billed_in_the_next() {
    let mut story = Story::plain();
    story.on("01-01 00:00", "start_usage", json!({"subscription": "m", "plan": "monthly"}));
    story.on("02-01 00:00", "advance", json!({}));
    let january = story.focus("2023-01");
    assert_eq!(select(&january, USAGE, COSTS), ["- 0 744 744"]);
    assert_eq!(select(&january, USAGE, PRICES), ["- monthly/hourly 744 Unit-Hours 1 0"]);

    story.on("03-15 00:00", "advance", json!({}));
    assert_eq!(story.focus("2023-01"), january);
    assert_eq!(select(&story.focus("2023-02"), USAGE, COSTS), ["- 744 0 0", "- 0 672 672"]);
}

#[test]
fn an_hourly_meters_last_hours_take_effect_in_their_month() {
    let mut story = Story::plain();
    story.on("01-31 00:00", "start_usage", json!({"subscription": "m", "plan": "hourly"}));
    story.on("01-31 12:00", "advance", json!({}));
    let totals = |rows: &[Row]| ["BilledCost", "EffectiveCost"].map(|it| sum(rows, it).to_string());
    assert_eq!(totals(&story.focus("2023-01")), ["11.00", "11.00"], "the month is not over");
    story.on("02-01 00:00", "stop_usage", json!({"subscription": "m"}));
    assert_eq!(totals(&story.focus("2023-01")), ["22.00", "24.00"]);
    assert_eq!(totals(&story.focus("2023-02")), ["1.00", "0.00"]);
}

#[test]
fn on_the_real_clock_nothing_accrues_before_the_month_is_over() {
    let mut story = Story::plain();
    let open = json!({"account": "live", "catalog": "plain"});
    story.on("01-01 00:00", "open_account", open);
    let meter = json!({"account": "live", "subscription": "m", "plan": "monthly"});
    story.on("01-01 00:00", "start_usage", meter);
    let query = BillQuery { account: name("live"), ..bill_query("2023-01") };
    let rows = |now| parse(&story.focus_file_at(&query, FocusVersion::V1_2, now)).len();
    assert_eq!(["2023-01-31T23:59:59Z", "2023-02-01T00:00:00Z"].map(rows), [0, 1]);
}

#[test]
fn late_use_corrects_an_earlier_month_and_leaves_its_file_alone() {
    let mut story = Story::plain();
    story.on("01-01 00:00", "start_usage", json!({"subscription": "m", "plan": "monthly"}));
    let january = story.focus("2023-01");
    let stop = json!({"subscription": "m", "occurred_at": "2023-01-31T00:00:00"});
    story.on("02-01 00:30", "stop_usage", stop);
    let start =
        json!({"subscription": "n", "plan": "hourly", "occurred_at": "2023-01-31T23:00:00"});
    story.on("02-01 02:00", "start_usage", start);

    assert_eq!(story.focus("2023-01"), january);
    assert_eq!(
        select(&story.focus("2023-02"), USAGE, COSTS),
        ["Correction 720 720 720", "Correction 1 1 1", "- 1 1 1", "Correction 0 -744 -744"]
    );
}

#[test]
fn a_renewal_in_grace_and_a_new_name_leave_the_month_before_alone() {
    let mut story = Story::plain();
    story.buy("07-20 00:00", "s", "seat", json!({"quantity": 10}));
    story.on("09-01 00:00", "advance", json!({}));
    let august = story.focus("2023-08");
    assert_eq!(sum(&august, "EffectiveCost").to_string(), "193.75");
    story.on("09-02 00:00", "renew", json!({"subscription": "s", "term": "1m"}));
    story.on("09-02 00:00", "update_account", json!({"name": "Acme plc"}));

    assert_eq!(story.focus("2023-08"), august);
    let september = story.focus("2023-09");
    let late = september.iter().filter(|row| row["ChargeClass"] == "Correction");
    assert_eq!(sum(late, "EffectiveCost").to_string(), "110.00");
    assert_eq!(sum(&september, "EffectiveCost").to_string(), "310.00");
    assert_eq!(september[0]["BillingAccountName"], "Acme plc");
}

#[test]
fn credits_and_one_off_charges_have_no_price_and_a_reversal_corrects_their_month() {
    let mut story = Story::plain();
    story.on("03-01 00:00", "credit", json!({"amount": 5, "reason": "outage"}));
    story.on("03-02 00:00", "add_charge", json!({"id": "fee", "amount": 20, "reason": "set-up"}));
    for day in ["03-03", "04-03"] {
        let part = json!({"of": "fee", "amount": 8, "reason": "too much"});
        story.on(&format!("{day} 00:00"), "reverse", part);
    }
    let rows = [story.focus("2023-03"), story.focus("2023-04")].concat();
    let columns = "ChargeCategory ChargeClass PricingQuantity ListCost EffectiveCost";
    assert_eq!(
        select(&rows, ("ChargeCategory", ""), columns),
        [
            "Credit - - -5 -5",
            "Adjustment - - 20 20",
            "Adjustment - - -8 -8",
            "Adjustment Correction - -8 -8"
        ]
    );
}

#[test]
fn version_1_4_differs_only_in_the_seller_and_the_invoice() {
    let story = seats();
    let old = story.focus("2023-04");
    let mut new = parse(&story.focus_file(&bill_query("2023-04"), FocusVersion::V1_4));
    let seller = "ServiceProviderName HostProviderName InvoiceId InvoiceDetailId";
    assert_eq!(select(&new, PURCHASES, seller), ["plain plain acme/2023-04 acme/s"]);
    assert_eq!(select(&new, USAGE, seller)[0], "plain plain - -");
    for (old, new) in old.iter().zip(&mut new) {
        new.retain(|column, _| !seller.split(' ').any(|it| it == column));
        for column in ["ProviderName", "PublisherName", "InvoiceId"] {
            assert!(new.insert(column.into(), old[column].clone()).is_none());
        }
    }
    assert_eq!(new, old);
}
