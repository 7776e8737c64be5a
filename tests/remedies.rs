//! Putting things right, and test accounts, as the command line and the API show them.

use serde_json::{Value, json};

use crate::support::{Run, TestLedger};

#[test]
fn a_reversal_and_its_original_name_each_other() {
    let ledger = TestLedger::with_catalogs();
    let sheet = "id,account,type,catalog,opening_balance,subscription,plan,term,amount,reason
        in,a,open_account,cloud,-12.50,,,,,
        sorry,a,credit,,,,,,100.00,=outage
        buy,a,subscribe,,,web,app.30,1m,,
        fee,a,add_charge,,,web,,,50.00,set-up";
    ledger.command(&["apply", "-"]).feed(sheet).succeeds();
    // Each in a process of its own, which has loaded nothing of the account.
    for row in ["of,amount\na,reverse,typo,fee,20", "seq,amount\na,reverse,typo,6,"] {
        let sheet = format!("account,type,reason,{row}");
        let result = ledger.command(&["apply", "--json", "-"]).feed(sheet).succeeds().json();
        assert_eq!(result["status"], "running");
    }
    ledger.run(&["audit"]).succeeds();

    ledger.run(&["history", "a"]).succeeds().says("Reversed in event 8").says("in event 6: typo");
    let original = ledger.run(&["explain", "a", "--id", "fee", "--json"]).succeeds().json();
    assert_eq!(original["reversed_by"], json!([7, 8]));
    let bill = ledger.run(&["bill", "a"]).succeeds().says("BROUGHT IN");
    bill.says("event 6; reversed in event 7; reversed in event 8; set-up");
    let rows = ledger.run(&["bill", "a", "--format", "csv"]).succeeds();
    rows.says(r#""set-up",,7 8"#).says(r#""'=outage""#);
    ledger.run(&["journal"]).succeeds().says("(7) a | reversed web  ; reverses:6");

    let server = ledger.serve(&[]);
    let auditor = server.client(&ledger.key(&["--role", "auditor"]));
    let events = auditor.list("/v1/accounts/a/events?limit=3");
    assert_eq!(events[5]["reversed_by"], json!([7, 8]));
    assert_eq!(events[6]["original"]["seq"], 6);
    let journal = auditor.get("/v1/journal.csv").is(200).text;
    assert!(journal.contains(r#"reversed,"web","a/6",,"typo""#), "{journal}");
}

#[test]
fn bad_input_names_its_field_and_stores_nothing() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[
        json!({"account": "a", "type": "open_account", "catalog": "cloud"}),
        json!({"account": "a", "type": "top_up", "amount": "100"}),
        json!({"account": "a", "type": "subscribe", "subscription": "web", "plan": "app.30", "term": "1m"}),
    ]);
    let credit = json!({"type": "credit", "amount": "1", "reason": "r"});
    let reverse = json!({"type": "reverse", "seq": 2, "reason": "r"});
    let extend = json!({"type": "extend", "subscription": "web", "days": 1, "reason": "r"});
    let price = json!({"type": "set_price", "subscription": "web", "term": "1m", "reason": "r"});
    let open = json!({"type": "open_account", "account": "b", "catalog": "cloud"});
    let import = json!({"type": "import_subscription", "subscription": "old", "plan": "app.30",
        "term": "1m", "starts": "2024-01-01", "expires": "2199-01-01", "paid": "1"});
    let discount =
        json!({"type": "grant_discount", "discount": "d", "kind": "partner", "percent_off": 5});
    let renew = json!({"type": "renew", "subscription": "web", "term": "1m"});
    let buy = json!({"type": "subscribe", "subscription": "new", "plan": "app.30", "term": "1m"});
    let faults = [
        (&credit, "reason", json!([null, "", " ", "a\nb", 5])),
        (&credit, "amount", json!(["0", "-1", "0.001", "1e15"])),
        (&credit, "subscription", json!(["nothing"])),
        (&reverse, "seq", json!([null, 0, 1, 3, 99, -1, 1.5, "1e30"])),
        (&reverse, "of", json!(["both"])),
        (&reverse, "amount", json!(["0", "100.01"])),
        (&extend, "days", json!([0, 367, -1, null])),
        (&price, "price", json!(["-1", "1e15", "cheap"])),
        (&price, "term", json!(["12m", null])),
        (&open, "opening_balance", json!(["0.001", "-1e15", true])),
        (&open, "test", json!(["yes"])),
        (&import, "expires", json!(["2023-02-30", "9999-01-01", "0001-01-01", "2024-01-31"])),
        (&import, "starts", json!(["2198-01-01", "0001-01-01"])),
        (&import, "paid", json!(["-1", "0.001", null])),
        (&import, "renewal_day", json!([0, 32])),
        (&import, "plan", json!(["gpu", "nothing"])),
        (&import, "quantity", json!([0])),
        (&discount, "max_orders", json!([0, -1])),
        (&discount, "subscriptions", json!([[], "web"])),
        (&renew, "plan", json!(["gpu", "nothing"])),
        (&renew, "quantity", json!([0, -1])),
        (&buy, "trial", json!([true])),
    ];
    let (mut commands, mut fields) = (Vec::new(), Vec::new());
    for (command, field, values) in &faults {
        for value in values.as_array().unwrap() {
            let mut command = Value::clone(command);
            command.as_object_mut().unwrap().entry("account").or_insert("a".into());
            command[field] = value.clone();
            commands.push(command);
            fields.push(format!("`{field}`"));
        }
    }
    let results = commands.iter().zip(fields).zip(ledger.apply(&commands));
    let unnamed = results.filter(|((_, field), result)| {
        !result["error"]["message"].as_str().is_some_and(|message| message.contains(field))
    });
    assert_eq!(unnamed.collect::<Vec<_>>(), []);
    assert_eq!(ledger.sql("SELECT count(*) FROM events"), ["3"]);
}

#[test]
fn a_test_account_is_in_no_ledger_wide_figure_but_has_books_of_its_own() {
    let ledger = TestLedger::with_catalogs();
    // A name that looks like the mark must not count as one.
    let name = r#","test":true"#;
    for (account, is_test, amount) in [("real", false, "111"), ("sandbox", true, "7777")] {
        ledger.accept(&[
            json!({"account": account, "type": "open_account", "catalog": "cloud", "test": is_test, "name": name}),
            json!({"account": account, "type": "top_up", "amount": "10000"}),
            json!({"account": account, "type": "add_charge", "amount": amount, "reason": "set-up"}),
        ]);
    }
    let today = ledger.show("real")["at"].as_str().unwrap()[..10].to_owned();
    let costs = ["costs", "--month", &today[..7]];
    for report in [&["journal"][..], &["trial-balance"], &["revenue"], &costs] {
        let all = ledger.run(report).succeeds().says("111.00");
        assert!(!all.stdout.contains("7777") && !all.stdout.contains("sandbox"), "{all}");
    }
    ledger.run(&["revenue", "--account", "sandbox"]).succeeds().says("7777.00");
    ledger.run(&["show", "sandbox"]).succeeds().says("test account");

    let server = ledger.serve(&[]);
    let key = format!("key={}", ledger.key(&["--role", "auditor"]));
    let signed_in = server.client("").call("POST", "/console/sign-in", &key).is(303);
    let cookie = signed_in.headers["set-cookie"].to_str().unwrap();
    let overview = server.client("").with("cookie", cookie).get("/console").is(200).text;
    assert!(overview.contains("9,889.00") && overview.contains("in 1 account"), "{overview}");
}
