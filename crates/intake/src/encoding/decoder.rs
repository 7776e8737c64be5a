//! Chooses a file's encoding, and decodes in it.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::legacy::{Legacy, Unsure};
use crate::Error;
use crate::line::last_line;

/// Decodes a file piece by piece, and stops at the first bytes that are not in its encoding.
pub(crate) struct Decoder {
    inner: encoding_rs::Decoder,
    /// Set if the encoding was recognised from the text, which every line must then bear out.
    recognised: Option<Legacy>,
    malformed: bool,
}

impl Decoder {
    pub(super) fn of(encoding: &'static Encoding) -> Self {
        Self { inner: encoding.new_decoder_with_bom_removal(), recognised: None, malformed: false }
    }

    /// Takes the encoding from the text of some whole lines.
    pub(super) fn recognising(lines: &[u8]) -> Result<Self, Unsure> {
        let recognised = Legacy::recognise(lines)?;
        Ok(Self { recognised, ..Self::of(recognised.map_or(UTF_8, Legacy::encoding)) })
    }

    /// Appends to `text` all that comes before any malformed bytes.
    pub(super) fn push(&mut self, mut bytes: &[u8], is_last: bool, text: &mut String) {
        loop {
            text.reserve(bytes.len() + 16);
            let (result, count) =
                self.inner.decode_to_string_without_replacement(bytes, text, is_last);
            bytes = &bytes[count..];
            if result != DecoderResult::OutputFull {
                self.malformed |= result != DecoderResult::InputEmpty;
                return;
            }
        }
    }

    /// Fails if the text so far, which ends on `line`, was cut short by malformed bytes.
    pub(super) fn check_bytes(&self, line: u64) -> Result<(), Error> {
        if self.malformed { Err(self.wrong(line)) } else { Ok(()) }
    }

    /// Fails if a decoded line speaks against the recognised encoding.
    pub(super) fn check_line(&self, text: &str, line: u64) -> Result<(), Error> {
        match self.recognised {
            Some(legacy) if !legacy.fits_line(text) => Err(self.wrong(line)),
            _ => Ok(()),
        }
    }

    fn wrong(&self, line: u64) -> Error {
        Error::WrongEncoding { line, encoding: self.inner.encoding().name() }
    }
}

/// Decodes a whole file.
pub(crate) fn decode(bytes: &[u8], label: Option<&str>) -> Result<String, Error> {
    let mut decoder = match stated(bytes, label)? {
        Some(encoding) => Decoder::of(encoding),
        None => Decoder::recognising(bytes).map_err(|unsure| unsure.error(1))?,
    };
    let mut text = String::new();
    decoder.push(bytes, true, &mut text);
    if decoder.malformed {
        return Err(decoder.wrong(last_line(text.as_bytes())));
    }
    if decoder.recognised.is_some() {
        let lines = text.lines().flat_map(|line| line.split('\r'));
        lines.zip(1..).try_for_each(|(line, number)| decoder.check_line(line, number))?;
    }
    Ok(text)
}

/// A rough decoding of a file's start, right for its ASCII only.
pub(crate) fn preview(head: &[u8]) -> Result<Cow<'_, str>, Error> {
    Ok(marked(head)?.unwrap_or(UTF_8).decode_with_bom_removal(head).0)
}

/// The encoding that a file marks, or else the one that its user has named.
pub(super) fn stated(head: &[u8], label: Option<&str>) -> Result<Option<&'static Encoding>, Error> {
    Ok(marked(head)?.or(label.map(named).transpose()?))
}

/// The encoding that a file's first bytes give away.
fn marked(head: &[u8]) -> Result<Option<&'static Encoding>, Error> {
    match head {
        [b'P', b'K', 3, 4, ..] => Err(Error::Unsupported("a workbook or a zip archive")),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(Error::Unsupported("an old or encrypted Excel workbook"))
        }
        [0x1f, 0x8b, ..] => Err(Error::Unsupported("compressed with gzip")),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(Error::Unsupported("in UTF-32")),
        [1..0x80, 0, ..] => Ok(Some(UTF_16LE)),
        [0, 1..0x80, ..] => Ok(Some(UTF_16BE)),
        _ => Ok(Encoding::for_bom(head).map(|(encoding, _)| encoding)),
    }
}

fn named(label: &str) -> Result<&'static Encoding, Error> {
    // Windows and Python know these by names that the WHATWG standard lacks.
    let standard = match label.to_ascii_lowercase().as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        "mac-roman" | "macroman" => "macintosh",
        "utf-8-sig" => "utf-8",
        "utf16" | "utf-16-le" => "utf-16le",
        "utf-16-be" => "utf-16be",
        _ => label,
    };
    Encoding::for_label_no_replacement(standard.as_bytes())
        .ok_or_else(|| Error::UnknownEncoding(label.to_owned()))
}
