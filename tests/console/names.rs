//! Names as the console finds and shows them.

use serde_json::json;

use super::{Session, shop};

#[test]
fn the_search_ignores_case_and_unicode_form() {
    let (server, ledger) = shop();
    let open = |account, name| json!({"type": "open_account", "account": account, "name": name, "catalog": "cloud"});
    ledger.accept(&[
        open("k-1", "Müller (Köln)"),
        open("MU\u{308}LLER-2", "Σοφός"),
        open("k-3", "Muller"),
    ]);
    let session = Session::start(&server, &ledger.key(&["--role", "admin"]));
    let found = |text: &str| {
        let encoded = String::from_iter(text.bytes().map(|byte| format!("%{byte:02X}")));
        let page = session.get(&format!("/console/accounts?search={encoded}")).is(200).text;
        Vec::from_iter(["k-1", "LLER-2", "k-3"].into_iter().filter(|name| page.contains(name)))
    };
    for text in ["MÜLLER", "müller", "mu\u{308}l"] {
        assert_eq!(found(text), ["k-1", "LLER-2"], "{text}");
    }
    assert_eq!(found("(KÖ"), ["k-1"]);
    assert_eq!(found("ΣΟΦΌΣ"), ["LLER-2"]);
    assert!(found("m.ller").is_empty());
}

#[test]
fn a_name_cannot_reorder_a_page_yet_forms_send_it_back_whole() {
    const NAME: &str = "x\u{202e}\u{200f}y";
    let (server, ledger) = shop();
    ledger.accept(&[json!({"type": "open_account", "account": NAME, "catalog": "cloud"})]);
    let session = Session::start(&server, &ledger.key(&["--role", "admin"]));
    let pages = [
        session.get("/console/accounts").is(200).text,
        session.get("/console/account?account=x%E2%80%AE%E2%80%8Fy").is(200).text,
        ledger.run(&["bill", NAME, "--format", "html"]).succeeds().stdout,
    ];
    assert!(pages[1].contains(&format!("value=\"{NAME}\"")));
    for page in pages {
        let text =
            String::from_iter(page.split('<').filter_map(|part| Some(part.split_once('>')?.1)));
        assert!(
            text.contains(r"x\u{202e}\u{200f}y") && !text.contains(['\u{202e}', '\u{200f}']),
            "{text}"
        );
    }
}
