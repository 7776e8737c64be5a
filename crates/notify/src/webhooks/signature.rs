//! Secrets and signatures, as the Standard Webhooks specification has them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use ring::hmac::{Context, HMAC_SHA256, Key};

use crate::Error;

const SECRET_PREFIX: &str = "whsec_";

pub(super) fn random<const BYTES: usize>() -> Result<[u8; BYTES], Error> {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes)
        .map_err(|error| Error::Failed(format!("the system gives no random bytes: {error}")))?;
    Ok(bytes)
}

pub(super) fn new_secret() -> Result<String, Error> {
    Ok(format!("{SECRET_PREFIX}{}", BASE64.encode(random::<32>()?)))
}

/// The value of `webhook-signature`. `None` if the secret is damaged.
pub(crate) fn sign(secret: &str, id: &str, timestamp: i64, body: &[u8]) -> Option<String> {
    let key = BASE64.decode(secret.strip_prefix(SECRET_PREFIX)?).ok()?;
    let mut mac = Context::with_key(&Key::new(HMAC_SHA256, &key));
    mac.update(format!("{id}.{timestamp}.").as_bytes());
    mac.update(body);
    Some(format!("v1,{}", BASE64.encode(mac.sign())))
}
