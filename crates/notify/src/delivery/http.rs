//! Sending to a webhook.

use std::error::Error as _;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use chrono::Utc;
use parking_lot::Mutex;
use reqwest::header::RETRY_AFTER;
use reqwest::{Client, Response, redirect};

use super::failure::{Failure, Next};
use crate::Error;
use crate::item::{Currencies, Item};
use crate::webhooks::{Reach, Webhook, destination, signature};

/// An answer is read only so that its connection can be used again.
const MAX_ANSWER_BYTES: u64 = 16 * 1024;
const MAX_RETRY_AFTER: Duration = Duration::from_secs(24 * 3600);

pub(super) struct Endpoint {
    pub(super) webhook: Webhook,
    reach: Reach,
    client: Client,
    /// Until when it has asked to be left alone, whatever the account.
    resting_until: Mutex<Instant>,
}

impl Endpoint {
    pub(super) fn new(webhook: Webhook, reach: Reach) -> Result<Self, Error> {
        Ok(Self { webhook, reach, client: client(reach)?, resting_until: Instant::now().into() })
    }

    pub(super) async fn send(&self, item: &Item, currencies: &Currencies) -> Result<(), Failure> {
        let rest = self.resting_until.lock().saturating_duration_since(Instant::now());
        if !rest.is_zero() {
            return Err(Failure::new(
                "it asked for a pause, with Retry-After",
                Next::Postpone(rest),
            ));
        }
        // Checked each time, as whoever added the webhook may have had a wider reach.
        let url = destination::check(&self.webhook.url, self.reach).map_err(Failure::temporary)?;
        let (id, body) = (&item.id, item.delivery(currencies).map_err(Failure::temporary)?);
        let body = serde_json::to_vec(&body).map_err(Failure::temporary)?;
        let timestamp = Utc::now().timestamp();
        let signature = signature::sign(self.webhook.secrets(), id, timestamp, &body)
            .ok_or_else(|| Failure::temporary("the webhook's secret is damaged"))?;
        let request = (self.client.post(url))
            .header("content-type", "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", timestamp)
            .header("webhook-signature", signature);
        self.judge(request.body(body).send().await.map_err(no_answer)?).await
    }

    async fn judge(&self, mut answer: Response) -> Result<(), Failure> {
        let status = answer.status();
        if answer.content_length().is_some_and(|bytes| bytes <= MAX_ANSWER_BYTES) {
            while let Ok(Some(_)) = answer.chunk().await {}
        }
        let header = answer.headers().get(RETRY_AFTER).and_then(|value| value.to_str().ok());
        let wait = header.and_then(|text| retry_after(text, SystemTime::now())).unwrap_or_default();
        let (remark, next) = match status.as_u16() {
            200..300 => return Ok(()),
            300..400 => ("; redirects are not followed", Next::Retry(wait)),
            410 => ("; it is disabled until `subledger webhooks enable`", Next::Disable),
            // These speak of the endpoint, and not of one event.
            429 | 502..=504 => {
                let mut resting_until = self.resting_until.lock();
                *resting_until = (Instant::now() + wait).max(*resting_until);
                ("", Next::Retry(wait))
            }
            _ => ("", Next::Retry(wait)),
        };
        Err(Failure::new(format!("it answered {status}{remark}"), next))
    }
}

/// Seconds, or a date (RFC 9110, section 10.2.3).
fn retry_after(text: &str, now: SystemTime) -> Option<Duration> {
    let wait = match !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        true => Duration::from_secs(text.parse().unwrap_or(u64::MAX)),
        false => httpdate::parse_http_date(text).ok()?.duration_since(now).ok()?,
    };
    Some(wait.min(MAX_RETRY_AFTER))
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

    #[test]
    fn reads_retry_after_as_seconds_or_a_date_and_waits_a_day_at_most() {
        let now = httpdate::parse_http_date("Sun, 06 Nov 1994 08:49:37 GMT").unwrap();
        for (text, seconds) in [
            ("120", Some(120)),
            ("Sun, 06 Nov 1994 08:50:37 GMT", Some(60)),
            ("Sunday, 06-Nov-94 08:50:37 GMT", Some(60)),
            ("99999999999999999999999", Some(86_400)),
            ("Sun, 06 Nov 1994 08:00:00 GMT", None),
            ("-1", None),
            ("", None),
        ] {
            assert_eq!(retry_after(text, now), seconds.map(Duration::from_secs), "{text}");
        }
    }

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
