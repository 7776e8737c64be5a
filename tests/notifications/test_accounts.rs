//! What test accounts send, and to whom.

use super::peers::Receiver;
use super::*;

#[test]
#[ignore = "needs Python"]
fn they_send_no_mail_and_reach_only_the_webhooks_that_ask_for_them() {
    let (ledger, receiver, smtp) =
        (TestLedger::with_catalogs(), Receiver::start(), MailServer::start());
    receiver.hook(&ledger, "real", &[]);
    receiver.hook(&ledger, "tests", &["--test-accounts"]);
    let mut sandbox = customer("sandbox", "web");
    sandbox[0]["test"] = true.into();
    ledger.accept(&[customer("acme", "web"), sandbox].concat());
    let flags = smtp.flags();
    let server = ledger.serve(&[ALLOW_PRIVATE, &flags[0], &flags[1]]);
    let customer = server.client(&ledger.key(&["--role", "writer", "--account", "sandbox"]));
    customer
        .call("PUT", "/v1/accounts/sandbox/contacts", r#"{"addresses": ["qa@acme.test"]}"#)
        .ok();
    ledger.run(&["contacts", "set", "acme", "ap@acme.test"]).succeeds();
    for account in ["acme", "sandbox"] {
        ledger.accept(&[advance(account, "2023-04-02")]);
        record(&ledger, &alert(account, "lab"));
    }
    wait_until_sent(&ledger);

    assert_eq!((smtp.inbox("ap@acme.test").len(), smtp.inbox("qa@acme.test").len()), (2, 0));
    assert_eq!(column(&receiver.accepted("real"), "account"), ["acme"; 5]);
    assert_eq!(column(&receiver.accepted("tests"), "account"), ["sandbox"; 5]);
}
