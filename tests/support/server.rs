//! `subledger serve` on a free port, and a client for it.

use std::process::Command;

use reqwest::header::HeaderMap;
use reqwest::redirect;
use rustls::{ClientConfig, RootCertStore};
use serde_json::Value;

use super::{Daemon, PATIENCE, TestLedger, block_on};

pub struct Server {
    pub daemon: Daemon,
    /// Like `http://127.0.0.1:41234`.
    pub url: String,
}

impl TestLedger {
    /// Starts a server with these flags, and waits until it listens.
    pub fn serve(&self, flags: &[&str]) -> Server {
        Server::start(self.command(&["serve"]).args(flags))
    }

    /// The secret of a new key: `ledger.key(&["--role", "admin"])`.
    pub fn key(&self, flags: &[&str]) -> String {
        let made = self.run(&[&["keys", "create"], flags].concat()).succeeds();
        made.stdout.trim().to_owned()
    }
}

impl Server {
    pub fn start(serve: &mut Command) -> Self {
        let mut daemon = Daemon::spawn(serve.args(["--listen", "127.0.0.1:0"]));
        let line = daemon.wait_for_line("listening on ");
        let url = line.split([' ', '"']).find(|word| word.starts_with("http://")).unwrap().into();
        Self { daemon, url }
    }

    /// A client that sends this key; with "", none.
    pub fn client(&self, key: &str) -> Client {
        let client = Client { http: http_client(), url: self.url.clone(), headers: vec![] };
        if key.is_empty() { client } else { client.with("authorization", &format!("Bearer {key}")) }
    }
}

/// reqwest needs a TLS configuration even for plain HTTP. This one trusts nobody.
fn http_client() -> reqwest::Client {
    #[allow(deprecated, reason = "the product uses ring too")]
    let provider = rustls::crypto::ring::default_provider();
    let tls = ClientConfig::builder_with_provider(provider.into())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_root_certificates(RootCertStore::empty());
    reqwest::Client::builder()
        .tls_backend_preconfigured(tls.with_no_client_auth())
        .redirect(redirect::Policy::none())
        .no_proxy()
        .timeout(PATIENCE)
        .build()
        .unwrap()
}

#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    url: String,
    headers: Vec<(String, String)>,
}

impl Client {
    /// A client that also sends this header.
    pub fn with(&self, name: &str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.push((name.into(), value.into()));
        client
    }

    /// A client of the same server that sends another key.
    pub fn with_key(&self, key: &str) -> Self {
        Self { headers: vec![], ..self.clone() }.with("authorization", &format!("Bearer {key}"))
    }

    #[track_caller]
    pub fn get(&self, path: &str) -> Answer {
        self.call("GET", path, "")
    }

    #[track_caller]
    pub fn post(&self, path: &str, body: &Value) -> Answer {
        self.call("POST", path, &body.to_string())
    }

    /// Sends a command, or an array of them.
    #[track_caller]
    pub fn send(&self, command: &Value) -> Answer {
        self.post("/v1/commands", command)
    }

    #[track_caller]
    pub fn call(&self, method: &str, path: &str, body: &str) -> Answer {
        self.try_call(method, path, body)
            .unwrap_or_else(|error| panic!("{method} {path}: {error:?}"))
    }

    /// For a server that may be killed meanwhile.
    pub fn try_call(&self, method: &str, path: &str, body: &str) -> reqwest::Result<Answer> {
        let mut request = self.http.request(method.parse().unwrap(), format!("{}{path}", self.url));
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        block_on(async {
            let response = request.body(body.to_owned()).send().await?;
            Ok(Answer {
                request: format!("{method} {path} {body:.300}"),
                status: response.status().as_u16(),
                headers: response.headers().clone(),
                text: response.text().await?,
            })
        })
    }

    /// Every item of a list, following its cursors. `path` must have a query.
    #[track_caller]
    pub fn list(&self, path: &str) -> Vec<Value> {
        let (mut items, mut next) = (Vec::new(), path.to_owned());
        loop {
            let page = self.get(&next).ok();
            items.extend(page["items"].as_array().unwrap().iter().cloned());
            let Some(cursor) = page["next_cursor"].as_str() else { return items };
            next = format!("{path}&cursor={cursor}");
        }
    }
}

#[derive(Debug)]
pub struct Answer {
    request: String,
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl Answer {
    #[track_caller]
    pub fn is(self, status: u16) -> Self {
        assert_eq!(self.status, status, "{} got {:.2000}", self.request, self.text);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_else(|error| panic!("{error} in {self:?}"))
    }

    /// Asserts status 200, and gives the JSON.
    #[track_caller]
    pub fn ok(self) -> Value {
        self.is(200).json()
    }

    /// Asserts the status and the error's code, and gives its message.
    #[track_caller]
    pub fn refused(self, status: u16, code: &str) -> String {
        let answer = self.is(status);
        let body = answer.json();
        assert!(body["ok"] == false && body["error"]["code"] == code, "not {code}: {answer:?}");
        body["error"]["message"].as_str().unwrap().to_owned()
    }
}
