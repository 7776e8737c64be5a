//! Every route against every kind of key. The routes come from the server's own document, so a
//! new one is covered as soon as it is added.

use serde_json::Value;

use super::{Shop, top_up};
use crate::support::{Answer, Client};

struct Route {
    method: String,
    path: String,
    access: String,
}

impl Route {
    fn call(&self, client: &Client, account: &str) -> Answer {
        let part = |part| match part {
            "{account}" => account,
            "{subscription}" => "web",
            "{catalog}" => "cloud",
            _ if part.starts_with('{') => "1",
            _ => part,
        };
        let path: Vec<_> = self.path.split('/').map(part).collect();
        let body = match self.method.as_str() {
            "GET" | "DELETE" => String::new(),
            _ => top_up(account, "1").to_string(),
        };
        client.call(&self.method, &path.join("/"), &body)
    }

    #[track_caller]
    fn lets_in(&self, client: &Client, account: &str) -> Answer {
        let answer = self.call(client, account);
        assert!(![401, 403].contains(&answer.status) && answer.status < 500, "{answer:?}");
        answer
    }
}

/// The routes that need a key, and those that do not.
fn routes(shop: &Shop) -> (Vec<Route>, Vec<Route>) {
    let document = shop.server.client("").get("/openapi.json").ok();
    let entries = |value: &Value| value.as_object().unwrap().clone();
    let routes = entries(&document["paths"]).into_iter().flat_map(|(path, methods)| {
        entries(&methods).into_iter().map(move |(method, operation)| Route {
            method: method.to_uppercase(),
            path: path.clone(),
            access: operation["x-access"].as_str().unwrap().to_owned(),
        })
    });
    routes.partition(|route| route.access != "public")
}

#[test]
fn only_health_and_the_reference_answer_without_a_key() {
    let shop = Shop::open(&[]);
    let (guarded, public) = routes(&shop);
    let paths: Vec<_> = public.iter().map(|route| route.path.as_str()).collect();
    assert_eq!(paths, ["/docs", "/healthz", "/openapi.json", "/readyz"]);
    for route in &public {
        route.call(&shop.server.client(""), "acme").is(200);
    }

    let revoked = shop.client(&["--role", "admin", "--name", "old"]);
    revoked.get("/v1/accounts").ok();
    shop.ledger.run(&["keys", "revoke", "old"]).succeeds();
    let unknown = format!("slk_{}", "0".repeat(64));
    let strangers = ["", "nonsense", &unknown].map(|key| shop.server.client(key));
    assert!(guarded.len() > 15);
    for route in &guarded {
        for client in strangers.iter().chain([&revoked]) {
            let answer = route.call(client, "acme");
            assert_eq!(answer.headers["www-authenticate"], "Bearer");
            answer.refused(401, "unauthorized");
        }
    }
    assert_eq!(shop.balance("acme"), "910.00");
}

#[test]
fn every_route_refuses_a_role_below_its_own() {
    let shop = Shop::open(&[]);
    let (writer, auditor) =
        (shop.client(&["--role", "writer"]), shop.client(&["--role", "auditor"]));
    for route in routes(&shop).0 {
        // Said again here, so that a wrong rule on a route cannot vouch for itself.
        let is_for_admins = route.access == "admin"
            || ["/v1/keys", "/v1/webhooks"].iter().any(|start| route.path.starts_with(start));
        let is_for_writers =
            route.access == "write" || (route.method != "GET" && route.path != "/v1/what-if");
        route.lets_in(&shop.admin, "acme");
        for (client, is_refused) in
            [(&writer, is_for_admins), (&auditor, is_for_admins || is_for_writers)]
        {
            if is_refused {
                route.call(client, "acme").refused(403, "forbidden");
            } else {
                route.lets_in(client, "acme");
            }
        }
    }
}

#[test]
fn every_route_keeps_a_limited_key_from_other_accounts() {
    let shop = Shop::open(&[]);
    let customer = shop.client(&["--role", "writer", "--account", "acme"]);
    let member = shop.client(&["--role", "writer", "--account", "acme-eu"]);
    for route in routes(&shop).0 {
        if route.path.contains("{account}") {
            let exists = route.call(&customer, "rival").refused(403, "forbidden");
            assert_eq!(route.call(&customer, "nobody").refused(403, "forbidden"), exists);
            route.call(&member, "acme").refused(403, "forbidden");
            if ["read", "write"].contains(&route.access.as_str()) {
                route.lets_in(&customer, "acme");
                route.lets_in(&customer, "acme-eu");
            }
        } else if route.access == "read" {
            let answer = route.lets_in(&customer, "acme");
            assert!(!answer.text.contains("rival"), "{answer:?}");
        } else {
            route.call(&customer, "rival").refused(403, "forbidden");
        }
    }
    assert_eq!(shop.balance("rival"), "910.00");
}
