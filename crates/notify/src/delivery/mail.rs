//! Sending notices by SMTP, as plain text.

use std::sync::Arc;

use email_encoding::headers::rfc2047;
use email_encoding::headers::writer::EmailWriter;
use lettre::message::header::{ContentType, HeaderName, HeaderValue};
use lettre::message::{Mailbox, Message};
use lettre::transport::smtp;
use lettre::{AsyncSmtpTransport, AsyncTransport, Tokio1Executor};

use super::failure::Failure;
use crate::Error;
use crate::item::{Currencies, Item};
use crate::notices::Notice;

/// An SMTP server, and whom mail is from.
#[derive(Clone)]
pub struct Mailer(Arc<(AsyncSmtpTransport<Tokio1Executor>, Mailbox)>);

impl Mailer {
    /// Checks the settings, and connects to nothing yet. Errors never repeat the URL's password.
    pub fn new(url: &str, from: &str) -> Result<Self, Error> {
        let from = from.parse().map_err(|_| {
            Error::Invalid("--mail-from must look like \"Billing <billing@example.com>\"".into())
        })?;
        let transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(url).map_err(|_| {
            Error::Invalid(
                "--smtp-url must look like smtps://USER:PASSWORD@HOST, \
                 smtp://USER:PASSWORD@HOST?tls=required or smtp://HOST:25"
                    .into(),
            )
        })?;
        Ok(Self(Arc::new((transport.build(), from))))
    }

    pub(super) async fn send(
        &self,
        to: &str,
        item: &Item,
        currencies: &Currencies,
    ) -> Result<(), Failure> {
        let (transport, from) = &*self.0;
        let notice = Notice::of(item, currencies).map_err(Failure::temporary)?;
        let message = compose(from, to, notice)?;
        transport.send(message).await.map(drop).map_err(|error| refused(&error, to))
    }
}

fn compose(from: &Mailbox, to: &str, notice: Notice) -> Result<Message, Failure> {
    let header = HeaderName::new_from_ascii_str;
    Message::builder()
        .from(from.clone())
        .to(Mailbox::new(None, to.parse().map_err(Failure::permanent)?))
        // The same on every attempt, so that a mailbox can drop a repeat.
        .message_id(Some(format!("<{}@{}>", notice.id, from.email.domain())))
        .raw_header(subject(notice.subject).map_err(Failure::permanent)?)
        .raw_header(HeaderValue::new(header("Auto-Submitted"), "auto-generated".into()))
        .raw_header(HeaderValue::new(header("MIME-Version"), "1.0".into()))
        .header(ContentType::TEXT_PLAIN)
        .body(notice.text)
        .map_err(Failure::permanent)
}

/// Lettre passes on text that merely looks encoded, which a mail program would then decode.
fn subject(text: String) -> Result<HeaderValue, std::fmt::Error> {
    let name = HeaderName::new_from_ascii_str("Subject");
    if text.is_ascii() && !text.contains("=?") {
        return Ok(HeaderValue::new(name, text));
    }
    let mut encoded = String::new();
    rfc2047::encode(&text, &mut EmailWriter::new(&mut encoded, "Subject: ".len(), 0, false))?;
    Ok(HeaderValue::dangerous_new_pre_encoded(name, text, encoded))
}

/// Only a refused mailbox ends the attempts. Other 5xx codes, such as a wrong password's, say more
/// about the settings than about this mail.
fn refused(error: &smtp::Error, to: &str) -> Failure {
    let is_permanent =
        error.status().is_some_and(|code| matches!(u16::from(code), 550 | 551 | 553));
    // Servers quote the address, and logs cannot be erased.
    Failure { cause: error.to_string().replace(to, "the recipient"), is_permanent }
}
