//! Accounts with very many meters, and very long catch-ups.

use super::*;

fn meter(account: &str, number: usize) -> Value {
    command(account, "start_usage", json!({"subscription": format!("m{number}"), "plan": "large"}))
}

#[test]
fn ten_thousand_meters_settle_an_hour() {
    let database = shop();
    let meters = (0..10_000).map(|number| meter("fleet", number));
    let commands: Vec<_> =
        [open("fleet"), top_up("fleet", "50000")].into_iter().chain(meters).collect();
    submit_all(&connect(&database), &commands);

    let result = &database.accept(&[advance("fleet", "2023-01-01T02:00:00")])[0];
    assert_eq!(result["charged"], "10000.00");
    assert_eq!(result["balance"], "40000.00");
    let settled = "FROM events WHERE at = '2023-01-01T02:00:00+08:00'";
    assert_eq!(database.sql(&format!("SELECT count(DISTINCT subscription) {settled}")), ["10000"]);
    assert_eq!(database.sql("SELECT max(length(payload)) < 2000 FROM events"), ["t"]);
    assert_replay_changes_nothing(&database);
}

#[test]
fn a_batch_reads_only_the_first_timers_of_each_account() {
    let database = shop();
    let accounts: Vec<_> = (0..20).map(|number| format!("a{number}")).collect();
    let set_up = accounts.iter().flat_map(|name| {
        let purchases = (10..50).map(|number| subscribe(name, &format!("s{number}"), "small"));
        [open(name), top_up(name, "5000")].into_iter().chain(purchases)
    });
    database.accept(&set_up.collect::<Vec<_>>());

    // Each moves its account's earliest timer, so the next must be found: on a page of 16 of the 40.
    let renew =
        |name: &String| command(name, "renew", json!({"subscription": "s10", "term": "1m"}));
    database.accept(&accounts.iter().map(renew).collect::<Vec<_>>());
    let read = "SELECT idx_tup_read FROM pg_stat_user_indexes
                WHERE indexrelname = 'subscriptions_by_timer'";
    wait_for_value(&database, read, &(16 * accounts.len()).to_string());
}

#[test]
fn a_catch_up_over_years_commits_in_parts_and_has_a_bounded_result() {
    let database = shop();
    database.accept(&[open("a"), top_up("a", "50000"), meter("a", 0)]);
    let years = with(advance("a", "2025-01-01T01:00:00"), json!({"id": "years"}));
    let results =
        database.accept(&[with(years.clone(), json!({"dry_run": true})), years.clone(), years]);

    // 731 days of 24 hours.
    for result in &results {
        assert_eq!(result["charged"], "17544.00");
        assert_eq!(result["events"].as_array().unwrap().len(), 10_000);
        assert_eq!(result["events_omitted"], 7_544);
    }
    assert_eq!(results[2]["duplicate"], true);
    assert_eq!(results[2]["events"], results[1]["events"]);
    let parts = database.sql("SELECT count(*) FROM events WHERE seq > 3 GROUP BY xmin::text");
    assert!(
        parts.len() >= 3 && parts.iter().all(|count| count.parse::<u32>().unwrap() <= 6_000),
        "{parts:?}"
    );
    assert_replay_changes_nothing(&database);
}

#[test]
fn many_catch_ups_at_once_are_spread_over_batches() {
    let database = shop();
    let accounts: Vec<_> = (0..30).map(|number| format!("a{number}")).collect();
    let set_up =
        accounts.iter().flat_map(|name| [open(name), top_up(name, "5000"), meter(name, 0)]);
    database.accept(&set_up.collect::<Vec<_>>());

    let months: Vec<_> = accounts.iter().map(|name| advance(name, "2023-03-01T01:00:00")).collect();
    for result in submit_together(&connect(&database), &months) {
        assert_eq!(result.unwrap()["charged"], "1416.00");
    }
    let largest = "SELECT count(*) < 25000 FROM events GROUP BY xmin::text ORDER BY 1 LIMIT 1";
    assert_eq!(database.sql(largest), ["t"]);
}
