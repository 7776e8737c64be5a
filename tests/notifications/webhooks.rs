//! What a receiver that is up gets.

use subledger_domain::{Account, Record};

use super::peers::{ALLOW_PRIVATE, Receiver, certified_folder};
use super::*;
use crate::formats::formats;
use crate::support::{Run, repository};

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
    let folder = certified_folder();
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

#[test]
#[ignore = "needs Python"]
fn each_event_carries_the_status_that_folding_the_log_gives() {
    let (receiver, ledger) = (Receiver::start(), TestLedger::new());
    receiver.hook(&ledger, "all", &[]);
    receiver.hook(&ledger, "some", &["--types", "usage_settled,usage_stopped,expiry_reminded"]);
    // The newest format has every type of event.
    let commands = formats().pop().unwrap() + "/commands.jsonl";
    ledger.command(&["apply"]).arg(repository(&commands)).finish().succeeds();
    let _sender = sender(&ledger, &[]);
    wait_until_sent(&ledger);

    let bodies = [receiver.accepted("all"), receiver.accepted("some")].concat();
    let mut account = Account::new(Default::default());
    for payload in ledger.sql("SELECT payload FROM events ORDER BY account, seq") {
        let record = Record::parse(&payload).unwrap();
        if record.seq == 1 {
            account = Account::new(record.account.clone());
        }
        account.apply(&record, Default::default()).unwrap();
        let concerned =
            account.subscriptions().find(|it| Some(&it.id) == record.event.subscription());
        let is_its = |it: &&Value| {
            it["account"] == record.account.as_str() && it["data"]["seq"] == record.seq
        };
        for body in bodies.iter().filter(is_its) {
            assert_eq!(body["status"], json!(concerned.map(|it| it.status)), "{body}");
        }
    }
    let stopped = bodies.iter().find(|body| body["type"] == "usage_stopped").unwrap();
    assert_eq!(stopped["status"], "released");
}

#[test]
#[ignore = "needs Python"]
fn after_a_rotation_either_secret_verifies_until_the_overlap_ends() {
    let (receiver, ledger) = (Receiver::start(), TestLedger::with_catalogs());
    let webhook = receiver.hook(&ledger, "shop", &[]);
    let server = ledger.serve(&[ALLOW_PRIVATE]);
    let admin = server.client(&ledger.key(&["--role", "admin"]));
    // The receiver checks each delivery with the one secret that it has at the time.
    let signatures = |command| {
        ledger.accept(&[command]);
        wait_until_sent(&ledger);
        receiver.requests("shop").pop().unwrap()["signatures"].take()
    };
    assert_eq!(signatures(open("acme")), 1);

    let rotated = ledger.run(&["webhooks", "rotate", &webhook, "--json"]).succeeds().json();
    wait_for("two signatures", || (signatures(top_up("acme")) == 2).then_some(()));
    receiver.trust("shop", &rotated);
    assert_eq!(signatures(top_up("acme")), 2);
    let listed = admin.get("/v1/webhooks").is(200);
    assert!(
        listed.json()["items"][0]["old_secret_until"].is_string()
            && !listed.text.contains("whsec_")
    );

    ledger.sql("UPDATE retired_secrets SET expires_at = now()");
    wait_for("one signature", || (signatures(top_up("acme")) == 1).then_some(()));

    let path = format!("/v1/webhooks/{webhook}/rotate?overlap_hours=");
    admin.call("POST", &format!("{path}721"), "").refused(400, "invalid");
    let again = admin.call("POST", &format!("{path}0"), "").ok();
    assert!(again["old_secret_until"].is_null() && again["secret"] != rotated["secret"]);
    ledger.run(&["webhooks", "remove", &webhook]).succeeds();
    assert_eq!(ledger.sql("SELECT count(*) FROM retired_secrets"), ["0"]);
}

#[test]
#[ignore = "needs Python"]
fn an_import_is_delivered_with_the_status_that_it_came_in_with() {
    let (ledger, receiver) = (TestLedger::with_catalogs(), Receiver::start());
    receiver.hook(&ledger, "some", &["--types", "subscription_imported,price_set,extended"]);
    let on_old = |mut fields: Value| {
        (fields["account"], fields["subscription"]) = ("acme".into(), "old".into());
        fields
    };
    ledger.accept(&customer("acme", "web"));
    ledger.accept(&[
        json!({"type": "import_subscription", "plan": "app.30", "term": "1m", "expires": "2023-03-01", "paid": "30"}),
        json!({"type": "set_price", "term": "1m", "price": "9", "reason": "loyal"}),
        json!({"type": "extend", "days": 30, "reason": "loyal"}),
    ].map(on_old));
    let _sender = sender(&ledger, &[]);
    wait_until_sent(&ledger);
    assert_eq!(column(&receiver.accepted("some"), "status"), ["expired", "expired", "running"]);
}
