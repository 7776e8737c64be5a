//! Secrets and signatures, as the Standard Webhooks specification has them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use ring::hmac::{Context, HMAC_SHA256, Key};

use crate::{Error, random};

const SECRET_PREFIX: &str = "whsec_";

pub(super) fn new_secret() -> Result<String, Error> {
    Ok(format!("{SECRET_PREFIX}{}", BASE64.encode(random::<32>()?)))
}

/// The value of `webhook-signature`: one signature for each secret. `None` if one is damaged.
pub(crate) fn sign<'a>(
    secrets: impl Iterator<Item = &'a str>,
    id: &str,
    timestamp: i64,
    body: &[u8],
) -> Option<String> {
    let signatures = secrets.map(|secret| sign_with(secret, id, timestamp, body));
    Some(signatures.collect::<Option<Vec<_>>>()?.join(" "))
}

fn sign_with(secret: &str, id: &str, timestamp: i64, body: &[u8]) -> Option<String> {
    let key = BASE64.decode(secret.strip_prefix(SECRET_PREFIX)?).ok()?;
    let mut mac = Context::with_key(&Key::new(HMAC_SHA256, &key));
    mac.update(format!("{id}.{timestamp}.").as_bytes());
    mac.update(body);
    Some(format!("v1,{}", BASE64.encode(mac.sign())))
}
