//! How subledger behaves towards a mail server.

use std::fs;

use super::peers::certified_folder;
use super::*;

/// A ledger in which one notice waits for each of these addresses.
fn with_mail_for(addresses: &[&str]) -> TestLedger {
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[open("acme")]);
    ledger.run(&[&["contacts", "set", "acme"], addresses].concat()).succeeds();
    record(&ledger, &alert("acme", "lab"));
    ledger
}

fn logging_in(ledger: &TestLedger, smtp: &MailServer, query: &str) -> Daemon {
    let url = format!("--smtp-url=smtp://ap:sesame@localhost:{}{query}", smtp.port());
    let mut command = ledger.command(&["scheduler", &url, "--mail-from=billing@cloud.test"]);
    if smtp.folder.path().join("cert.pem").exists() {
        command.env("SSL_CERT_FILE", smtp.folder.path().join("cert.pem"));
    }
    Daemon::spawn(&mut command)
}

#[test]
#[ignore = "needs Python"]
fn a_password_is_sent_after_starttls() {
    let (smtp, ledger) =
        (MailServer::start_in(certified_folder()), with_mail_for(&["ap@acme.test"]));
    let _mailer = logging_in(&ledger, &smtp, "");
    wait_until_sent(&ledger);
    assert_eq!((smtp.logins(), smtp.inbox("ap@acme.test").len()), (vec!["encrypted".into()], 1));
}

#[test]
#[ignore = "needs Python"]
fn a_password_is_sent_in_clear_only_on_request() {
    let (smtp, ledger) = (MailServer::start(), with_mail_for(&["ap@acme.test"]));
    for query in ["", "?tls=opportunistic"] {
        let mut wary = logging_in(&ledger, &smtp, query);
        assert!(wary.wait_for_line("STARTTLS").contains("tls=none"));
        wary.stop();
        assert!(smtp.logins().is_empty() && !wary.log().contains("sesame"));
    }
    let _mailer = logging_in(&ledger, &smtp, "?tls=none");
    wait_until_sent(&ledger);
    assert_eq!(smtp.logins(), ["clear"]);
}

#[test]
#[ignore = "needs Python"]
fn a_wrong_sender_or_a_spent_quota_loses_no_mail() {
    let (smtp, ledger) = (MailServer::start(), with_mail_for(&["ap@acme.test"]));
    let refusal = smtp.folder.path().join("refusal");
    for (reply, logged) in
        [("553 5.7.1 Not your address", "5.7.1"), ("550 5.4.5 Over quota", "5.4.5")]
    {
        fs::write(&refusal, reply).unwrap();
        let mut mailer = mailer(&ledger, &smtp);
        assert!(mailer.wait_for_line(logged).contains("a delivery failed"));
        mailer.stop();
    }
    fs::remove_file(refusal).unwrap();
    let _mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);
    assert_eq!((smtp.inbox("ap@acme.test").len(), dead_letters(&ledger).len()), (1, 0));
    assert_eq!(ledger.sql("SELECT sent FROM mail_counts"), ["1"], "failures use up no allowance");
}

#[test]
#[ignore = "needs Python"]
fn it_greets_by_name_writes_domains_in_punycode_and_logs_no_address() {
    let (smtp, ledger) =
        (MailServer::start(), with_mail_for(&["ap@Bücher.test", "Gone@bücher.test"]));
    let mut mailer =
        ledger.spawn(&["scheduler", &smtp.flags()[0], "--mail-from=billing@münchen.test"]);
    wait_until_sent(&ledger);
    mailer.stop();

    let mail = &smtp.inbox("ap@xn--bcher-kva.test")[0];
    assert_eq!(mail["ehlo"], "xn--mnchen-3ya.test");
    assert_eq!(mail["headers"]["from"], "billing@xn--mnchen-3ya.test");
    assert_eq!(
        column(&dead_letters(&ledger), "error"),
        ["permanent error (550): [recipient] is unknown"]
    );
    assert!(mailer.log().contains("is unknown") && !mailer.log().to_lowercase().contains("gone"));
}
