//! Recognises Windows-1252 and GB18030, which no mark announces.
//!
//! A statistical detector always has an answer, however little it has seen. So its answer counts
//! only if the text also looks as text in that encoding does.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GB18030, WINDOWS_1252};

use super::last_line;
use crate::{Error, MIB};

#[derive(Clone, Copy)]
pub(super) enum Legacy {
    Western,
    Chinese,
}

impl Legacy {
    /// `None` stands for UTF-8. `head` may end in the middle of a character.
    pub(super) fn recognise(head: &[u8]) -> Result<Option<Self>, Error> {
        let first_invalid = match str::from_utf8(head) {
            Err(error) if error.error_len().is_some() => error.valid_up_to(),
            _ => return Ok(None),
        };
        let sample = sample(head);
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, true);
        let likely = detector.guess(None, Utf8Detection::Deny);
        let (text, _) = likely.decode_without_bom_handling(&sample);
        let reads_as = |encoding: &'static Encoding| {
            let other = encoding.decode_without_bom_handling_and_without_replacement(&sample);
            other.is_some_and(|other| other == text)
        };
        if reads_as(WINDOWS_1252) && looks_western(&text) {
            Ok(Some(Self::Western))
        } else if reads_as(GB18030) && looks_chinese(&sample) {
            Ok(Some(Self::Chinese))
        } else {
            let line = last_line(&head[..first_invalid]);
            Err(Error::UnsureEncoding { line, likely: likely.name().to_ascii_lowercase() })
        }
    }

    pub(super) fn encoding(self) -> &'static Encoding {
        match self {
            Self::Western => WINDOWS_1252,
            Self::Chinese => GB18030,
        }
    }

    /// False for a line that seems to come from a file in another encoding.
    pub(super) fn fits_line(self, line: &str) -> bool {
        line.is_ascii()
            || match self {
                Self::Western => looks_western(line),
                Self::Chinese => {
                    let (bytes, ..) = GB18030.encode(line);
                    str::from_utf8(&bytes).is_err() || looks_chinese(&bytes)
                }
            }
    }
}

/// The first lines that say something about the encoding.
fn sample(head: &[u8]) -> Vec<u8> {
    // No character of several bytes has one below `0`, so cutting after such a byte splits none.
    let whole = head.iter().rposition(|&byte| byte < b'0').map_or(head, |at| &head[..=at]);
    let head = if str::from_utf8(whole).is_ok() { head } else { whole };
    let mut sample = Vec::new();
    for line in head.split_inclusive(|byte| b"\n\r".contains(byte)).filter(|line| !line.is_ascii())
    {
        sample.extend_from_slice(line);
        if sample.len() > MIB {
            break;
        }
    }
    sample
}

/// Accents and signs, few in a row, and none that is more often another code page's letter.
fn looks_western(text: &str) -> bool {
    const LETTERS: &str = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž";
    const SIGNS: &str = "\u{a0}€£¥§©®™°ºª«»‘’‚“”„–—…•·×µ²¿¡´";
    let is_usual = |c: char| SIGNS.contains(c) || c.to_lowercase().all(|c| LETTERS.contains(c));
    text.split(|c: char| c.is_ascii()).filter(|run| !run.is_empty()).all(|run| {
        let is_misread_utf8 = str::from_utf8(&WINDOWS_1252.encode(run).0).is_ok();
        run.chars().count() <= 3 && run.chars().all(is_usual) && !is_misread_utf8
    })
}

/// Mostly the common characters of GB 2312, and not only those whose bytes are also Korean.
fn looks_chinese(mut bytes: &[u8]) -> bool {
    let (mut shared_with_korean, mut only_chinese, mut rare) = (0, 0, 0);
    while let [lead, trail, ..] = *bytes {
        match (lead, trail) {
            (..0x80, _) | (0xa1..=0xa3, 0xa1..) => {}
            (0xb0..=0xc8, 0xa1..) => shared_with_korean += 1,
            (0xc9..=0xd7, 0xa1..) => only_chinese += 1,
            _ => rare += 1,
        }
        bytes = &bytes[if lead.is_ascii() { 1 } else { 2 }..];
    }
    let common: usize = shared_with_korean + only_chinese;
    only_chinese > 0 && common >= 2 && common >= 3 * rare
}
