//! Ed25519 keys, in the PEM files that OpenSSL reads and writes (RFC 8410).

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use encoding_rs_io::DecodeReaderBytes;
use ring::rand::{SecureRandom, SystemRandom};
use ring::signature::{ED25519, Ed25519KeyPair, KeyPair, UnparsedPublicKey};

use crate::error::{Error, Result};

// The DER of an Ed25519 key is a fixed prefix and then the key's 32 bytes.
const PRIVATE_PREFIX: &[u8] = b"\x30\x2e\x02\x01\x00\x30\x05\x06\x03\x2b\x65\x70\x04\x22\x04\x20";
const PUBLIC_PREFIX: &[u8] = b"\x30\x2a\x30\x05\x06\x03\x2b\x65\x70\x03\x21\x00";
const PRIVATE: &str = "PRIVATE KEY";
const PUBLIC: &str = "PUBLIC KEY";
const MAX_FILE_BYTES: u64 = 64 << 10;

/// The key that signs checkpoints. It never enters the database.
pub struct SigningKey(Ed25519KeyPair);

/// The auditor's own copy of the key that checks a checkpoint's signature.
#[derive(Clone)]
pub struct PublicKey([u8; 32]);

impl SigningKey {
    /// Writes a new key to `path`, readable only by its owner, and the public key to `path.pub`,
    /// which it returns. Overwrites neither.
    pub fn generate(path: &Path) -> Result<PathBuf> {
        let mut seed = [0; 32];
        let key = SystemRandom::new().fill(&mut seed).ok();
        let key = key.and_then(|()| Ed25519KeyPair::from_seed_unchecked(&seed).ok());
        let key = key.ok_or_else(|| Error::file(path, "the system gives no random numbers"))?;
        let public_path = path.with_added_extension("pub");
        let public = [PUBLIC_PREFIX, key.public_key().as_ref()].concat();
        write_pem(path, PRIVATE, &[PRIVATE_PREFIX, &seed].concat(), 0o600)?;
        write_pem(&public_path, PUBLIC, &public, 0o644).inspect_err(|_| {
            let _ = fs::remove_file(path);
        })?;
        Ok(public_path)
    }

    pub fn read(path: &Path) -> Result<Self> {
        let key = Ed25519KeyPair::from_pkcs8_maybe_unchecked(&read_pem(path, PRIVATE)?);
        key.map(Self).map_err(|_| not_ed25519(path))
    }

    pub(super) fn sign(&self, message: &[u8]) -> String {
        hex::encode(self.0.sign(message))
    }
}

impl PublicKey {
    pub fn read(path: &Path) -> Result<Self> {
        let der = read_pem(path, PUBLIC)?;
        let key = der.strip_prefix(PUBLIC_PREFIX).and_then(|key| key.try_into().ok());
        key.map(Self).ok_or_else(|| not_ed25519(path))
    }

    pub(super) fn signed(&self, message: &[u8], signature: &str) -> bool {
        let key = UnparsedPublicKey::new(&ED25519, self.0);
        hex::decode(signature).is_ok_and(|signature| key.verify(message, &signature).is_ok())
    }
}

fn not_ed25519(path: &Path) -> Error {
    Error::file(path, "this is not an Ed25519 key; `subledger checkpoint keygen` makes one")
}

fn write_pem(path: &Path, label: &str, der: &[u8], mode: u32) -> Result<()> {
    let write = || {
        let mut file = OpenOptions::new().write(true).create_new(true).mode(mode).open(path)?;
        let body = BASE64_STANDARD.encode(der);
        write!(file, "-----BEGIN {label}-----\n{body}\n-----END {label}-----\n")?;
        file.sync_all()
    };
    write().map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => Error::file(path, "it exists already; name a new file"),
        _ => Error::file(path, error),
    })
}

fn read_pem(path: &Path, label: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| DecodeReaderBytes::new(file.take(MAX_FILE_BYTES)).read_to_end(&mut bytes))
        .map_err(|error| Error::file(path, error))?;
    let (begin, end) = (format!("-----BEGIN {label}-----"), format!("-----END {label}-----"));
    let decode = |text: &str| {
        let (body, _) = text.split_once(&begin)?.1.split_once(&end)?;
        BASE64_STANDARD.decode(body.split_whitespace().collect::<String>()).ok()
    };
    decode(&String::from_utf8_lossy(&bytes)).ok_or_else(|| {
        Error::file(path, format!("expected a {} in PEM, under {begin}", label.to_lowercase()))
    })
}

#[cfg(test)]
mod tests {
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    #[test]
    fn a_key_signs_as_in_rfc_8032() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("key");
        let seed = "4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb";
        let der = [PRIVATE_PREFIX, &hex::decode(seed).unwrap()].concat();
        write_pem(&path, PRIVATE, &der, 0o600).unwrap();
        assert_eq!(
            SigningKey::read(&path).unwrap().sign(&[0x72]),
            "92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da\
             085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00"
        );
    }

    #[test]
    fn a_new_key_is_private_and_never_overwritten() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("ledger.key");
        let public = PublicKey::read(&SigningKey::generate(&path).unwrap()).unwrap();
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert!(SigningKey::generate(&path).unwrap_err().to_string().contains("exists already"));
        let signature = SigningKey::read(&path).unwrap().sign(b"heads");
        assert!(public.signed(b"heads", &signature));
        assert!(!public.signed(b"tails", &signature));

        let mailed = folder.path().join("mailed.pub");
        let text = fs::read_to_string(path.with_added_extension("pub")).unwrap();
        let text = format!("\u{feff}Our key:\r\n{}", text.replace('\n', "\r\n"));
        fs::write(&mailed, Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))).unwrap();
        assert!(PublicKey::read(&mailed).unwrap().signed(b"heads", &signature));
        let error = PublicKey::read(&path).err().unwrap();
        assert!(error.to_string().contains("expected a public key"), "{error}");
    }
}
