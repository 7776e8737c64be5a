//! What a receiver that is up gets.

use std::process::Command;

use super::peers::{ALLOW_PRIVATE, Receiver};
use super::*;
use crate::support::{Run, Tool, scratch, tool};

#[test]
#[ignore = "needs Python"]
fn a_delivery_holds_the_event_and_for_a_notice_its_wording() {
    let receiver = Receiver::start();
    let ledger = TestLedger::with_catalogs();
    ledger.accept(&[open("earlier")]);
    receiver.hook(&ledger, "all", &[]);
    receiver.hook(&ledger, "sms", &["--notices"]);
    receiver.hook(&ledger, "some", &["--types", "account_opened,expired"]);
    ledger.accept(&customer("Müller", "web"));
    ledger.apply(&[
        json!({"type": "top_up", "account": "earlier", "amount": "1", "dry_run": true}),
        json!({"type": "withdraw", "account": "earlier", "amount": "1"}),
        advance("Müller", "2023-04-10"),
    ]);
    record(&ledger, &alert("Müller", "lab"));
    let _sender = sender(&ledger, &[]);
    wait_until_sent(&ledger);

    assert_eq!(receiver.accepted("all").len(), 6);
    assert_eq!(column(&receiver.accepted("some"), "type"), ["account_opened", "expired"]);
    let bought =
        receiver.accepted("all").into_iter().find(|it| it["type"] == "subscribed").unwrap();
    assert_eq!(bought["timestamp"], "2023-03-08T10:00:00+08:00");
    assert_eq!((&bought["account"], &bought["notice"]), (&json!("Müller"), &Value::Null));
    assert_eq!(
        (&bought["data"]["seq"], &bought["data"]["balance_after"]),
        (&json!(3), &json!("10.00"))
    );

    let mut texts = receiver.accepted("sms");
    texts.sort_by_key(|body| body["type"].to_string());
    assert_eq!(column(&texts, "type"), ["budget_alert", "expiry_reminded"]);
    assert_eq!(texts[0]["data"], json!({"budget": "lab"}));
    assert_eq!(texts[1]["notice"]["subject"], "web expires on 2023-04-08");
}

#[test]
#[ignore = "needs Python"]
fn three_senders_keep_each_accounts_order_while_commands_arrive() {
    let receiver = Receiver::start();
    let ledger = TestLedger::with_catalogs();
    receiver.hook(&ledger, "shop", &[]);
    let accounts: Vec<_> = (0..20).map(|number| format!("a{number}")).collect();
    ledger.accept(&accounts.iter().map(|it| open(it)).collect::<Vec<_>>());
    // More than a page.
    ledger.accept(&vec![top_up("a0"); 250]);
    let _senders = [(); 3].map(|()| sender(&ledger, &[]));
    for _ in 0..15 {
        ledger.accept(&accounts.iter().map(|it| top_up(it)).collect::<Vec<_>>());
    }
    wait_until_sent(&ledger);

    for account in &accounts {
        let last = if account == "a0" { 266 } else { 16 };
        assert_eq!(receiver.seqs("shop", account), Vec::from_iter(1..=last), "{account}");
    }
}

#[test]
#[ignore = "needs Python"]
fn replay_and_import_send_nothing() {
    let receiver = Receiver::start();
    let (source, copy) = (TestLedger::with_catalogs(), TestLedger::new());
    source.accept(&[customer("acme", "web").as_slice(), &[advance("acme", "2023-04-02")]].concat());
    receiver.hook(&source, "source", &[]);
    source.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    receiver.hook(&copy, "copy", &[]);

    source.run(&["replay"]).succeeds();
    copy.command(&["import", "-"]).feed(source.run(&["export"]).succeeds().stdout).succeeds();

    for (ledger, path) in [(&source, "source"), (&copy, "copy")] {
        assert_eq!(ledger.sql("SELECT count(*) FROM outbox"), ["0"]);
        let _sender = sender(ledger, &[]);
        ledger.accept(&[advance("acme", "2023-04-10")]);
        wait_until_sent(ledger);
        assert_eq!(column(&receiver.accepted(path), "type"), ["expired"]);
        ledger.run(&["notices"]).succeeds().says("web expires on 2023-04-08");
    }
}

#[test]
#[ignore = "needs Python"]
fn a_private_address_is_refused_when_it_is_added_and_when_it_is_sent_to() {
    let receiver = Receiver::start();
    let ledger = TestLedger::with_catalogs();
    ledger.run(&["webhooks", "add", &receiver.url("shop")]).exits(2).says(ALLOW_PRIVATE);
    receiver.hook(&ledger, "shop", &[]);
    ledger.accept(&[open("acme")]);

    let mut strict = ledger.spawn(&["scheduler", "--delivery-attempts", "1"]);
    wait_until_sent(&ledger);
    strict.stop();
    assert!(column(&dead_letters(&ledger), "error")[0].contains("is a private address"));
    assert!(receiver.requests("shop").is_empty());

    let _allowed = sender(&ledger, &[]);
    ledger.run(&["webhooks", "redeliver", "--all"]).succeeds();
    receiver.wait_for_requests("shop", 1);
}

#[test]
#[ignore = "needs OpenSSL and Python"]
fn https_needs_a_certificate_that_the_system_trusts() {
    let openssl = tool(Tool::Program("openssl"));
    let folder = scratch();
    let make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 \
        -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost \
        -addext basicConstraints=critical,CA:FALSE";
    Command::new(openssl).args(make.split_whitespace()).current_dir(&folder).finish().succeeds();
    let certificate = folder.path().join("cert.pem");
    let receiver = Receiver::start_in(folder);
    let ledger = TestLedger::with_catalogs();
    receiver.hook(&ledger, "shop", &[]);
    ledger.accept(&[open("acme")]);

    let mut wary = sender(&ledger, &[]);
    wary.wait_for_line("invalid peer certificate");
    wary.stop();
    assert!(receiver.requests("shop").is_empty());

    let mut trusting = ledger.command(&["scheduler", ALLOW_PRIVATE]);
    let _trusting = Daemon::spawn(trusting.env("SSL_CERT_FILE", certificate));
    receiver.wait_for_requests("shop", 1);
}
