//! Names that are nearly right.

use serde_json::{Value, json};

use crate::engine::{command, shop, subscribe, top_up};
use crate::support::TestLedger;

fn open(account: &str) -> Value {
    command(account, "open_account", json!({"catalog": "shop"}))
}

fn refusals(ledger: &TestLedger, commands: &[Value]) -> Vec<String> {
    let message = |result: &Value| result["error"]["message"].as_str().unwrap().to_owned();
    ledger.apply(commands).iter().map(message).collect()
}

#[test]
fn an_unknown_account_points_to_one_in_another_case_or_unicode_form() {
    let ledger = shop();
    let others = ["CAFE", "CAFÉS", "Cab", "Caf", "cafe", "MCDONALD-X", "Mc", "mcdonald", "zeno"];
    ledger.accept(&others.map(open));
    ledger.accept(&["Cafe\u{301}", "McDonald-Öl"].map(open));
    let cases = [
        ("Café", "did you mean Cafe\u{301}, which looks the same but has another Unicode form?"),
        ("CAFÉ", "did you mean Cafe\u{301}?"),
        ("mcdonald-öl", "did you mean McDonald-Öl?"),
        ("zeno ", "did you mean zeno?"),
        ("zen", "open it first"),
    ];
    let messages = refusals(&ledger, &cases.map(|(name, _)| top_up(name, "5")));
    for (message, (name, advice)) in messages.iter().zip(cases) {
        assert!(message.ends_with(&format!("there is no {name}; {advice}")), "{message}");
    }
    for read in ["show", "history", "bill"] {
        ledger.run(&[read, "ZENO"]).exits(2).says("no account ZENO; did you mean zeno?");
    }

    let server = ledger.serve(&["--no-scheduler"]);
    let send =
        |flags: &[&str]| server.client(&ledger.key(flags)).send(&subscribe("Zeno", "s", "small"));
    assert!(send(&["--role", "writer"]).refused(404, "not_found").ends_with("mean zeno?"));
    let limited = send(&["--role", "writer", "--account", "cafe"]);
    assert!(limited.status >= 400 && !limited.text.contains("zeno"), "{}", limited.text);
}

#[test]
fn a_near_plan_catalog_or_type_is_suggested() {
    let ledger = shop();
    ledger.accept(&[open("acme")]);
    let commands = [
        subscribe("acme", "web", "Smal"),
        command("other", "open_account", json!({"catalog": "SHOP"})),
        command("acme", "TopUp", json!({"amount": "5"})),
    ];
    for (message, near) in refusals(&ledger, &commands).iter().zip(["small", "shop", "top_up"]) {
        assert!(message.ends_with(&format!("; did you mean {near}?")), "{message}");
    }
}
