//! `export`, `verify` and `import`.

use super::*;
use crate::support::{Run, subledger};

fn export(ledger: &TestLedger) -> String {
    ledger.run(&["export"]).succeeds().stdout
}

/// Runs with no database in reach.
fn verify(file: impl AsRef<[u8]>) -> Finished {
    subledger(&["verify", "--json", "-"]).env("DATABASE_URL", "none").feed(file)
}

fn import(ledger: &TestLedger, file: &str) -> Finished {
    ledger.command(&["import", "-"]).feed(file)
}

#[track_caller]
fn assert_empty(ledger: &TestLedger) {
    for table in ["catalog_events", "events", "accounts", "subscriptions", "items"] {
        assert_eq!(ledger.sql(&format!("SELECT count(*) FROM {table}")), ["0"], "{table}");
    }
}

#[test]
fn export_verify_import_and_export_give_the_same_bytes() {
    let original = TestLedger::with_cases();
    let odd = r#"Müller "云" \ ' {}"#;
    let first_results = original.accept(&story(odd));
    // One account of several thousand events, which takes more than one statement to load.
    let meter = json!({"subscription": "meter", "plan": "tiny"});
    original.accept(&story("long"));
    original.accept(&[command("long", NOVEMBER_5, "start_usage", meter)]);
    original.accept(&[command("long", "2024-06-01T00:00:00", "advance", json!({}))]);
    let file = export(&original);
    let events = original.sql("SELECT count(*) FROM events").remove(0);
    assert_eq!(verify(&file).succeeds().json()["events"].to_string(), events);

    let copy = TestLedger::new();
    import(&copy, &file).succeeds();
    assert!(export(&copy) == file, "the second export differs");
    copy.run(&["audit"]).succeeds();
    assert_eq!(copy.show(odd), original.show(odd));

    let mut repeat = copy.accept(&story(odd)[3..4]).remove(0);
    assert_eq!(repeat.as_object_mut().unwrap().remove("duplicate"), Some(json!(true)));
    assert_eq!(repeat, first_results[3]);
    let next = copy.accept(&[command(odd, NOVEMBER_5, "withdraw", json!({"amount": "8.83"}))]);
    assert_eq!(next[0]["balance"], "850.00");
    copy.run(&["audit"]).succeeds();
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let file = export(&three_accounts());
    let copy = TestLedger::new();
    let after_header = file.find('\n').unwrap() + 1;
    let between_accounts = file.find(r#"{"account":"zeno""#).unwrap();
    let before_trailer = file.rfind(r#"{"end""#).unwrap();
    for end in
        [after_header, between_accounts, between_accounts + 99, before_trailer, file.len() - 2]
    {
        verify(&file[..end]).exits(2).says("cut short");
        import(&copy, &file[..end]).exits(2).says("cut short");
    }
    verify("").exits(2).says("empty");
    verify(file.repeat(2)).exits(2).says("follows the closing line");
    verify(&file[after_header..]).exits(2).says("not the header");
    verify(file.replacen(r#""format":1"#, r#""format":2"#, 1)).exits(2).says("newer subledger");
    assert_empty(&copy);
}

#[test]
fn an_edited_file_fails_and_imports_nothing() {
    let file = export(&three_accounts());
    let lines = |account: &str| -> String {
        file.split_inclusive('\n').filter(|line| line.contains(account)).collect()
    };
    let trailer = r#"{"end""#;
    let copy = TestLedger::new();
    for (edited, place, word) in [
        (
            file.replace(&lines("zeno"), &lines("zeno").replace("26.17", "6.17")),
            "log zeno 4",
            "6.17",
        ),
        (file.replace(&lines("acme"), ""), "file", "had 18 events of 3 accounts"),
        (file.replace(trailer, &(lines("abel") + trailer)), "file abel", "out of place"),
        (file.replacen(r#""acme","hash":""#, r#""acme","hash":"x"#, 1), "file", "line 12"),
    ] {
        assert_found(&findings(verify(&edited)), place, &[word]);
        import(&copy, &edited).exits(1).says("Nothing was imported");
    }
    assert_empty(&copy);
}

#[test]
fn what_a_file_gains_in_transit_does_no_harm() {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&story("Müller 云\u{2028}"));
    let file = export(&ledger);
    let report = verify(&file).succeeds().stdout;
    let windows = format!("\u{feff}{}\r\n", file.replace('\n', "\r\n"));
    let powershell: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [windows.as_bytes(), &powershell, file.trim_end().as_bytes()] {
        assert_eq!(verify(bytes).succeeds().stdout, report);
    }
}

#[test]
fn damage_travels_with_the_export() {
    let ledger = three_accounts();
    tamper(&ledger, r"UPDATE events SET payload = E'not\nJSON' WHERE account = 'abel' AND seq = 3");
    tamper(
        &ledger,
        "UPDATE events SET payload = payload || ' ' WHERE account = 'acme' AND seq = 6",
    );
    let found = findings(verify(export(&ledger)));
    assert_found(&found, "log abel 3", &["cannot be decoded"]);
    assert_found(&found, "log acme 6", &["hash"]);
    assert_eq!(found, audit_findings(&ledger));
}

#[test]
fn some_accounts_come_with_the_members_and_catalogs_they_need() {
    let ledger = three_accounts();
    ledger.accept(&family());
    let part = ledger.run(&["export", "--account", "group", "--account", "zeno"]).succeeds();
    let mut streams: Vec<_> = (part.json_lines().iter())
        .filter_map(|line| line["catalog"].as_str().or(line["account"].as_str()).map(str::to_owned))
        .collect();
    streams.dedup();
    assert_eq!(streams, ["cloud", "branch", "group", "zeno"]);
    assert_eq!(verify(&part.stdout).succeeds().json()["member_readings"], 1);

    let missing = ledger.run(&["export", "--account", "nobody"]).exits(2).says("no account");
    assert_eq!(missing.stdout, "");
}

#[test]
fn only_an_empty_ledger_takes_an_import() {
    let file = export(&three_accounts());
    let used = TestLedger::with_catalogs();
    import(&used, &file).exits(2).says("not empty");
    assert_eq!(used.sql("SELECT count(*) FROM events"), ["0"]);
}

#[test]
fn an_import_that_fails_at_its_last_step_leaves_nothing() {
    let file = export(&three_accounts());
    let copy = TestLedger::new();
    copy.key(&["--role", "auditor"]);
    copy.sql("ALTER TABLE items ADD CONSTRAINT obstacle CHECK (account <> 'zeno')");
    import(&copy, &file).exits(2).says("obstacle");
    assert_empty(&copy);
}
