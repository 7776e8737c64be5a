//! Making, listing and revoking keys.

use serde_json::json;

use super::{Shop, column, top_up};

#[test]
fn a_key_is_stored_as_a_hash_and_named_in_its_events() {
    let mut shop = Shop::open(&["--log", "trace"]);
    let secret = shop.ledger.key(&["--role", "writer", "--name", "checkout"]);
    let seq =
        shop.server.client(&secret).send(&top_up("acme", "1")).ok()["events"][0]["seq"].take();
    assert_eq!(shop.admin.get(&format!("/v1/accounts/acme/events/{seq}")).ok()["by"], "checkout");

    let listed = shop.ledger.run(&["keys", "list"]).succeeds().says("checkout").stdout;
    let stored = shop.ledger.sql("SELECT api_keys::text FROM api_keys").concat();
    let served = shop.admin.get("/v1/keys").is(200).text;
    shop.server.daemon.stop();
    for text in [listed, stored, served, shop.server.daemon.log()] {
        assert!(!text.is_empty() && !text.contains(&secret[4..]), "{text}");
    }
}

#[test]
fn a_key_revoked_on_one_server_is_dead_on_the_other() {
    let shop = Shop::open(&[]);
    let other = shop.ledger.serve(&[]);
    let new = json!({"name": "a/b", "role": "auditor", "account": "acme"});
    let made = shop.admin.post("/v1/keys", &new).is(201).json();
    let client = other.client(made["secret"].as_str().unwrap());
    client.get("/v1/accounts/acme").ok();

    assert!(shop.admin.call("DELETE", "/v1/keys/a%2Fb", "").ok()["revoked_at"].is_string());
    client.get("/v1/accounts/acme").refused(401, "unauthorized");
    let keys = shop.admin.list("/v1/keys?limit=1");
    assert_eq!(column(&keys, "name"), ["a/b", "root"]);
    assert_eq!(shop.ledger.run(&["keys", "list", "--json"]).succeeds().json_lines(), keys);
    // Its events still name it.
    shop.admin.post("/v1/keys", &new).refused(409, "already_exists");
}

#[test]
fn a_key_that_would_mislead_is_not_made() {
    let shop = Shop::open(&[]);
    let create = |flags: &[&str]| shop.ledger.run(&[&["keys", "create"], flags].concat()).exits(2);
    create(&["--role", "owner"]).says("admin, writer, auditor");
    create(&["--role", "admin", "--account", "acme"]).says("cannot be limited");
    create(&["--role", "writer", "--account", "acne"]).says("no account acne");
    let own_sender = shop.admin.get("/v1/accounts/acme/events/1").ok()["by"].take();
    create(&["--role", "writer", "--name", own_sender.as_str().unwrap()]).says("reserved");
    create(&["--role", "writer", "--name", "scheduler"]).says("reserved");
    shop.ledger.run(&["keys", "revoke", "nobody"]).exits(2).says("no key is named nobody");
    // Ignoring the misspelt field would make a key with no limit.
    shop.admin
        .post("/v1/keys", &json!({"role": "writer", "acount": "acme"}))
        .refused(400, "invalid");
    assert_eq!(shop.ledger.sql("SELECT name FROM api_keys"), ["root"]);
}
