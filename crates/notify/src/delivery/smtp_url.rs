//! Fills in what `--smtp-url` leaves open, where lettre's own defaults would be unsafe.

use lettre::transport::smtp::{SMTP_PORT, SUBMISSION_PORT};
use url::{Host, Url};

/// The URL to give lettre. `None` if it is none.
pub(super) fn complete(text: &str, sender_domain: &str) -> Option<Url> {
    let mut url = Url::parse(text).ok()?;
    // Only web URLs get their host in Punycode by themselves.
    if url.host_str()?.contains('%') {
        url.set_host(Some(&Host::parse(url.host_str()?).ok()?.to_string())).ok()?;
    }
    // The path is the name in EHLO. Lettre's is `[127.0.0.1]`, which strict servers refuse.
    if url.path().trim_matches('/').is_empty() {
        url.set_path(sender_domain);
    }
    let tls = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, it)| it.into_owned());
    match (url.scheme(), tls.as_deref()) {
        ("smtp", Some("none")) => url.set_query(None),
        // Whoever is in between can hide the offer of STARTTLS, so a password must not depend on it.
        ("smtp", None | Some("opportunistic")) if url.password().is_some() => {
            let usual_port = if tls.is_none() { SMTP_PORT } else { SUBMISSION_PORT };
            url.set_port(url.port().or(Some(usual_port))).ok()?;
            url.set_query(Some("tls=required"));
        }
        _ => {}
    }
    Some(url)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_password_needs_tls_unless_the_url_says_none() {
        for (given, expected) in [
            ("smtp://a:b@mail.test", "smtp://a:b@mail.test:25/shop.test?tls=required"),
            ("smtp://a:b@mail.test:26?TLS=none", "smtp://a:b@mail.test:26/shop.test?tls=required"),
            (
                "smtp://a:b@mail.test?tls=opportunistic",
                "smtp://a:b@mail.test:587/shop.test?tls=required",
            ),
            ("smtp://a:b@mail.test?tls=none", "smtp://a:b@mail.test/shop.test"),
            ("smtps://a:b@mail.test/out.shop.test", "smtps://a:b@mail.test/out.shop.test"),
            ("smtp://bücher.test", "smtp://xn--bcher-kva.test/shop.test"),
        ] {
            assert_eq!(complete(given, "shop.test").unwrap().as_str(), expected);
        }
    }
}
