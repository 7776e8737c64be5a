//! Writes an export. Its bytes depend on the log alone.

use std::io::{self, BufWriter, Write};

use serde_json::value::RawValue;

use super::{Counts, EXPORT, Header};
use crate::log::{Link, StreamName};

pub(crate) struct Writer<W: Write> {
    out: BufWriter<W>,
    counts: Counts,
    account: Option<StreamName>,
}

impl<W: Write> Writer<W> {
    pub(crate) fn start(out: W) -> io::Result<Self> {
        let mut out = BufWriter::with_capacity(256 << 10, out);
        serde_json::to_writer(&mut out, &Header::new(EXPORT))?;
        out.write_all(b"\n")?;
        Ok(Self { out, counts: Counts::default(), account: None })
    }

    pub(crate) fn catalog(&mut self, link: &Link) -> io::Result<()> {
        self.counts.catalog_versions += 1;
        self.line("catalog", link)
    }

    pub(crate) fn event(&mut self, link: &Link) -> io::Result<()> {
        if self.account.as_ref() != Some(&link.stream) {
            self.account = Some(link.stream.clone());
            self.counts.accounts += 1;
        }
        self.counts.events += 1;
        self.line("account", link)
    }

    pub(crate) fn finish(mut self) -> io::Result<Counts> {
        writeln!(self.out, r#"{{"end":{}}}"#, serde_json::to_string(&self.counts)?)?;
        self.out.flush()?;
        Ok(self.counts)
    }

    fn line(&mut self, kind: &str, link: &Link) -> io::Result<()> {
        let out = &mut self.out;
        let mut hash = [0; 64];
        hex::encode_to_slice(link.hash, &mut hash).map_err(io::Error::other)?;
        write!(out, r#"{{"{kind}":"#)?;
        serde_json::to_writer(&mut *out, link.stream.as_str())?;
        out.write_all(br#","hash":""#)?;
        out.write_all(&hash)?;
        if fits_in_a_line(&link.payload) {
            out.write_all(br#"","record":"#)?;
            out.write_all(link.payload.as_bytes())?;
        } else {
            // A damaged payload is evidence too, so it travels as a string.
            out.write_all(br#"","text":"#)?;
            serde_json::to_writer(&mut *out, &link.payload)?;
        }
        out.write_all(b"}\n")
    }
}

/// Whether a reader gets these very bytes back when they stand as a JSON value in a line.
fn fits_in_a_line(payload: &str) -> bool {
    payload.starts_with('{')
        && payload.ends_with('}')
        && memchr::memchr2(b'\n', b'\r', payload.as_bytes()).is_none()
        && serde_json::from_str::<&RawValue>(payload).is_ok()
}
