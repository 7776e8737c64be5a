//! Sending to a webhook.

use std::error::Error as _;
use std::sync::Arc;

use chrono::Utc;
use reqwest::{Client, Response, redirect};

use super::failure::Failure;
use crate::Error;
use crate::item::{Currencies, Item};
use crate::webhooks::{Reach, Webhook, destination, signature};

/// An answer is read only so that its connection can be used again.
const MAX_ANSWER_BYTES: u64 = 16 * 1024;

pub(super) struct Endpoint {
    pub(super) webhook: Webhook,
    reach: Reach,
    client: Client,
}

impl Endpoint {
    pub(super) fn new(webhook: Webhook, reach: Reach) -> Result<Self, Error> {
        Ok(Self { webhook, reach, client: client(reach)? })
    }

    pub(super) async fn send(&self, item: &Item, currencies: &Currencies) -> Result<(), Failure> {
        // Checked each time, as whoever added the webhook may have had a wider reach.
        let url = destination::check(&self.webhook.url, self.reach).map_err(Failure::temporary)?;
        let (id, body) = (&item.id, item.delivery(currencies).map_err(Failure::temporary)?);
        let body = serde_json::to_vec(&body).map_err(Failure::temporary)?;
        let timestamp = Utc::now().timestamp();
        let signature = signature::sign(&self.webhook.secret, id, timestamp, &body)
            .ok_or_else(|| Failure::temporary("the webhook's secret is damaged"))?;
        let request = (self.client.post(url))
            .header("content-type", "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", timestamp)
            .header("webhook-signature", signature);
        check_status(request.body(body).send().await.map_err(no_answer)?).await
    }
}

async fn check_status(mut answer: Response) -> Result<(), Failure> {
    let status = answer.status();
    if answer.content_length().is_some_and(|bytes| bytes <= MAX_ANSWER_BYTES) {
        while let Ok(Some(_)) = answer.chunk().await {}
    }
    match status.as_u16() {
        200..300 => Ok(()),
        300..400 => {
            Err(Failure::temporary(format!("it answered {status}; redirects are not followed")))
        }
        _ => Err(Failure::temporary(format!("it answered {status}"))),
    }
}

/// The innermost cause says most. The URL is left out, as its path may be a secret.
fn no_answer(error: reqwest::Error) -> Failure {
    let error = error.without_url();
    let innermost = std::iter::successors(error.source(), |cause| (*cause).source()).last();
    Failure::temporary(innermost.unwrap_or(&error))
}

fn client(reach: Reach) -> Result<Client, Error> {
    let failed = |cause: String| Error::Failed(format!("cannot make an HTTP client: {cause}"));
    Client::builder()
        .tls_backend_preconfigured(tls().map_err(|error| failed(error.to_string()))?)
        .user_agent(concat!("subledger/", env!("CARGO_PKG_VERSION")))
        .dns_resolver(reach)
        // Either would take a request to an address that has not been checked.
        .redirect(redirect::Policy::none())
        .no_proxy()
        .build()
        .map_err(|error| failed(error.to_string()))
}

/// A system without certificates can still send by plain HTTP.
fn tls() -> Result<rustls::ClientConfig, rustls::Error> {
    let mut roots = rustls::RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    #[allow(deprecated, reason = "sqlx and lettre use ring too")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let builder = rustls::ClientConfig::builder_with_provider(provider);
    let builder = builder.with_safe_default_protocol_versions()?;
    Ok(builder.with_root_certificates(roots).with_no_client_auth())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `send` would refuse this name before any look-up, so the client is asked directly.
    #[tokio::test]
    async fn the_client_does_not_connect_to_a_name_that_leads_to_a_private_address() {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://localhost:{}/", listener.local_addr().unwrap().port());
        for (reach, expected) in
            [(Reach::Public, "private address"), (Reach::Anywhere, "connected")]
        {
            let outcome = tokio::select! {
                sent = client(reach).unwrap().post(&url).send() => no_answer(sent.unwrap_err()).cause,
                _ = listener.accept() => "connected".into(),
            };
            assert!(outcome.contains(expected), "{outcome}");
        }
    }
}
