//! Notices by e-mail.

use super::*;
use crate::support::Run;

#[test]
#[ignore = "needs Python"]
fn an_smtp_server_gets_the_reminder() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&customer("acme", "web"));
    let server = ledger.serve(&smtp.flags().each_ref().map(String::as_str));
    let admin = server.client(&ledger.key(&["--role", "admin"]));
    admin.call("PUT", "/v1/accounts/acme/contacts", r#"{"addresses": ["ap@acme.test"]}"#).ok();
    admin.send(&advance("acme", "2023-06-01")).ok();
    wait_until_sent(&ledger);

    let subjects = ["web expires on 2023-04-08", "web is frozen", "web has been released"];
    assert_eq!(smtp.subjects("ap@acme.test"), subjects);
    let reminder = &smtp.inbox("ap@acme.test")[0];
    assert_eq!(reminder["headers"]["from"], "Billing <billing@cloud.test>");
    assert_eq!(
        reminder["text"].as_str().unwrap().trim_end(),
        "Subscription web of account acme expires on 2023-04-08 at 23:59 (UTC+08:00). \
         Renew it before then to keep it running."
    );
}

#[test]
#[ignore = "needs Python"]
fn a_name_cannot_reorder_a_mail() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&customer("acme", "w\u{202e}e\u{200f}b"));
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    ledger.accept(&[advance("acme", "2023-04-02")]);
    let _mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);

    assert_eq!(smtp.subjects("ap@acme.test"), ["web expires on 2023-04-08"]);
    let text = &smtp.inbox("ap@acme.test")[0]["text"];
    assert!(text.as_str().unwrap().starts_with("Subscription web of account acme"), "{text}");
}

#[test]
#[ignore = "needs Python"]
fn users_text_stays_text() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    let long = "云".repeat(66);
    let names = ["<b>web</b> & \"co\"", "=?utf-8?q?x=0D=0ABcc:_b@evil.test?=", "Größe  ü", &long];
    for (number, name) in names.iter().enumerate() {
        ledger.accept(&customer(name, name));
        ledger.run(&["contacts", "set", name, &format!("{number}@acme.test")]).succeeds();
        ledger.accept(&[advance(name, "2023-04-02")]);
    }
    ledger.accept(&[open("acme")]);
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    let text = "one\n.\nRCPT TO:<b@evil.test>\n..two";
    let subject = "a\r\nBcc: b@evil.test".into();
    record(&ledger, &Message { subject, text: text.into(), ..alert("acme", "lab") });
    let _mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);

    for (number, name) in names.iter().enumerate() {
        let mail = &smtp.inbox(&format!("{number}@acme.test"))[0];
        assert_eq!(mail["headers"]["subject"], format!("{name} expires on 2023-04-08"));
        assert_eq!(mail["headers"]["content-type"], "text/plain; charset=\"utf-8\"");
        assert!(mail["text"].as_str().unwrap().starts_with(&format!("Subscription {name} of")));
    }
    let mail = &smtp.inbox("ap@acme.test")[0];
    assert_eq!(mail["headers"]["subject"], "a  Bcc: b@evil.test");
    assert_eq!(mail["text"].as_str().unwrap().trim_end(), text);
    assert!(mail["headers"]["bcc"].is_null() && smtp.inbox("b@evil.test").is_empty());
}

#[test]
#[ignore = "needs Python"]
fn a_budgets_contacts_get_only_its_messages_and_each_once() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&customer("acme", "web"));
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    ledger
        .run(&["contacts", "set", "acme", "--budget=lab", "lab@acme.test", "ap@acme.test"])
        .succeeds();
    let later = Message { key: "later".into(), ..alert("acme", "lab") };
    let messages = [alert("acme", "lab"), alert("acme", "shop"), alert("acme", "lab"), later];
    assert_eq!(messages.map(|message| record(&ledger, &message)), [true, true, false, true]);
    ledger.accept(&[advance("acme", "2023-04-02")]);
    let _mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);

    assert_eq!(smtp.subjects("lab@acme.test"), ["lab is above 80%"; 2]);
    assert_eq!(smtp.inbox("ap@acme.test").len(), 4);
}

#[test]
#[ignore = "needs Python"]
fn a_refused_mailbox_stops_no_other_and_erasing_leaves_no_trace() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&customer("acme", "web"));
    ledger.run(&["contacts", "set", "acme", "gone@acme.test", "busy@acme.test"]).succeeds();
    ledger.accept(&[advance("acme", "2023-04-02")]);
    let mut mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);
    mailer.stop();
    assert_eq!(smtp.inbox("busy@acme.test").len(), 1);
    assert_eq!(column(&dead_letters(&ledger), "recipient"), ["gone@acme.test"]);
    assert!(mailer.log().contains("550") && !mailer.log().contains("@acme.test"));

    ledger.accept(&[advance("acme", "2023-06-01")]);
    let tables_with_addresses = || {
        ledger.sql(
            "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND
             query_to_xml('TABLE ' || tablename, true, false, '')::text LIKE '%@acme.test%' ORDER BY 1",
        )
    };
    assert_eq!(tables_with_addresses(), ["contacts", "dead_letters", "outbox"]);
    ledger.run(&["contacts", "erase", "acme"]).succeeds().says("acme has no contacts.");
    assert_eq!(tables_with_addresses(), [""; 0]);
}

#[test]
#[ignore = "needs Python"]
fn stale_mail_is_sent_only_on_request() {
    let smtp = MailServer::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[open("acme")]);
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    record(&ledger, &alert("acme", "lab"));
    ledger.sql("UPDATE messages SET recorded_at = now() - interval '8 days'");
    let _mailer = mailer(&ledger, &smtp);
    wait_until_sent(&ledger);
    assert_eq!(column(&dead_letters(&ledger), "error"), ["it was more than 7 days old"]);
    assert!(smtp.inbox("ap@acme.test").is_empty());

    ledger.run(&["webhooks", "redeliver", "--channel", "mail"]).succeeds();
    wait_until_sent(&ledger);
    assert_eq!(smtp.subjects("ap@acme.test"), ["lab is above 80%"]);
}

#[test]
fn wrong_settings_are_named_without_the_password() {
    let ledger = TestLedger::new();
    let scheduler = |flags: &[&str]| ledger.command(&["scheduler"]).args(flags).finish().exits(2);
    scheduler(&["--smtp-url=smtp://127.0.0.1:1"]).says("needs --mail-from");
    scheduler(&["--smtp-url=smtp://127.0.0.1:1", "--mail-from=billing"]).says("--mail-from must");
    let wrong = scheduler(&["--smtp-url=mail://a:sesame@127.0.0.1", "--mail-from=a@cloud.test"]);
    assert!(!wrong.says("--smtp-url must").stderr.contains("sesame"));
}
