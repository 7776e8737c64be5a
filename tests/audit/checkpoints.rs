//! What only a signed checkpoint can show.

use std::fs;

use tempfile::TempDir;

use super::*;
use crate::support::{Run, scratch, subledger};

/// A key, and a checkpoint that it signed.
struct Evidence(TempDir);

impl Evidence {
    fn of(ledger: &TestLedger) -> Self {
        let evidence = Self(scratch());
        let key = evidence.path("key");
        subledger(&["checkpoint", "keygen", &key]).finish().succeeds();
        let checkpoint = ledger.run(&["checkpoint", "sign", "--key", &key]).succeeds().stdout;
        fs::write(evidence.path("checkpoint"), checkpoint).unwrap();
        evidence
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn run(&self, mut command: std::process::Command, input: &str) -> Finished {
        command.args(["--json", "--checkpoint", &self.path("checkpoint")]);
        command.args(["--public-key", &self.path("key.pub")]).feed(input)
    }

    fn audit(&self, ledger: &TestLedger) -> Finished {
        self.run(ledger.command(&["audit"]), "")
    }

    /// The findings, which must be the same for the ledger and for its export, and which nothing
    /// but the checkpoint gives.
    #[track_caller]
    fn findings(&self, ledger: &TestLedger) -> Vec<String> {
        ledger.run(&["audit"]).succeeds();
        let export = ledger.run(&["export"]).succeeds().stdout;
        let found = findings(self.audit(ledger));
        assert_eq!(findings(self.run(subledger(&["verify", "-"]), &export)), found);
        found
    }
}

#[test]
fn a_ledger_may_grow_after_a_checkpoint() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    ledger.accept(&story("added"));
    ledger.accept(&[command("acme", "2024-03-01T00:00:00", "advance", json!({}))]);
    let coverage = &evidence.audit(&ledger).succeeds().json()["checkpoint"];
    assert_eq!((&coverage["accounts"], &coverage["accounts_absent"]), (&json!(3), &json!(0)));
}

#[test]
fn a_cut_tail_is_found() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    tamper(&ledger, "DELETE FROM events WHERE account = 'acme' AND seq > 3");
    ledger.run(&["replay"]).succeeds();
    let cause = "the checkpoint has this event, but the tail has been cut off after event 3";
    assert_eq!(evidence.findings(&ledger), [format!("checkpoint acme 6: {cause}")]);
}

#[test]
fn removed_accounts_and_catalogs_are_found() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    tamper(
        &ledger,
        "DELETE FROM events WHERE account <> 'acme'; DELETE FROM catalog_events WHERE name = 'japan'",
    );
    ledger.run(&["replay"]).succeeds();
    let findings = evidence.findings(&ledger);
    for place in ["checkpoint abel 6", "checkpoint zeno 6", "checkpoint japan 1"] {
        assert_found(&findings, place, &["removed"]);
    }
    assert_eq!(findings.len(), 3, "{findings:#?}");
}

#[test]
fn a_history_rewritten_within_the_rules_is_found() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    edit(&ledger, "acme", 5, "welcome", "sweetener");
    rehash(&ledger, "acme");
    let findings = evidence.findings(&ledger);
    assert_found(&findings, "checkpoint acme 6", &["rewritten"]);
    assert_eq!(findings.len(), 1, "{findings:#?}");
}

#[test]
fn only_the_auditor_can_excuse_absent_accounts() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    let export = ledger.run(&["export", "--account", "acme"]).succeeds().stdout;
    let strict = findings(evidence.run(subledger(&["verify", "-"]), &export));
    assert_found(&strict, "checkpoint zeno 6", &["removed"]);
    let partial = evidence.run(subledger(&["verify", "-", "--partial"]), &export).succeeds();
    assert_eq!(partial.json()["checkpoint"]["accounts_absent"], 2);
}

#[test]
fn a_checkpoint_that_the_key_did_not_sign_is_refused() {
    let ledger = three_accounts();
    let evidence = Evidence::of(&ledger);
    let path = evidence.path("checkpoint");
    let genuine = fs::read_to_string(&path).unwrap();
    let without = |word: &str| -> String {
        genuine.split_inclusive('\n').filter(|line| !line.contains(word)).collect()
    };
    let foreign = fs::read_to_string(Evidence::of(&ledger).path("checkpoint")).unwrap();
    for (text, message) in [
        (without("acme"), "the signature does not hold"),
        (foreign, "the signature does not hold"),
        (without("signature"), "cut short"),
        (ledger.run(&["export"]).stdout, r#"not "checkpoint""#),
    ] {
        fs::write(&path, text).unwrap();
        evidence.audit(&ledger).exits(2).says(message);
    }
    fs::write(&path, format!("\u{feff}{}", genuine.replace('\n', "\r\n"))).unwrap();
    evidence.audit(&ledger).succeeds();
    ledger.run(&["audit", "--checkpoint", &path]).exits(2).says("--public-key");
}
