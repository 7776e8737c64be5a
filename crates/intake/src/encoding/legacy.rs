//! Recognises Windows-1252 and GB18030, which no mark announces.
//!
//! A statistical detector always has an answer, however little it has seen. So its answer counts
//! only if the text also looks as text in that encoding does.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, GB18030, WINDOWS_1252};

use crate::Error;
use crate::limits::MIB;
use crate::line::last_line;

#[derive(Clone, Copy)]
pub(super) enum Legacy {
    Western,
    Chinese,
}

/// Text that is not UTF-8, and not clearly anything else.
pub(crate) struct Unsure {
    /// How many lines of UTF-8 come first.
    lines_before: u64,
    likely: &'static Encoding,
}

impl Unsure {
    /// `first_line` is where in its file the text starts.
    pub(super) fn error(&self, first_line: u64) -> Error {
        let likely = self.likely.name().to_ascii_lowercase();
        Error::UnsureEncoding { line: first_line + self.lines_before, likely }
    }
}

impl Legacy {
    /// `None` stands for UTF-8.
    pub(super) fn recognise(lines: &[u8]) -> Result<Option<Self>, Unsure> {
        let Err(not_utf8) = str::from_utf8(lines) else { return Ok(None) };
        let sample = sample(lines);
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
            Err(Unsure { lines_before: last_line(&lines[..not_utf8.valid_up_to()]) - 1, likely })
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
fn sample(lines: &[u8]) -> Vec<u8> {
    let mut sample = Vec::new();
    for line in lines.split_inclusive(|byte| b"\n\r".contains(byte)).filter(|line| !line.is_ascii())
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
    let mut runs = text.split(|c: char| c.is_ascii()).filter(|run| !run.is_empty());
    !has_broken_word(text)
        && runs.all(|run| {
            let is_misread_utf8 = str::from_utf8(&WINDOWS_1252.encode(run).0).is_ok();
            run.chars().count() <= 3 && run.chars().all(is_usual) && !is_misread_utf8
        })
}

/// Words of other code pages give themselves away: `CafŽ`, `K”ln`, `Gdañsk`, `Gyõr`, `ÎÎÎ`.
fn has_broken_word(text: &str) -> bool {
    let is_out_of_place = |before: char, c: char, after: char| match c {
        _ if c.is_ascii() || !before.is_alphabetic() => false,
        '‚' | '„' | '¡' => true,
        '“' | '”' => after.is_alphabetic(),
        'ñ' => after.is_ascii_alphabetic() && !"aeiou".contains(after),
        'õ' => after != 'e',
        _ => c.is_uppercase() && (before.is_lowercase() || after.is_lowercase()),
    };
    let has_no_plain_letter =
        |word: &str| word.chars().count() > 1 && !word.bytes().any(|byte| byte.is_ascii());
    let following = text.chars().skip(2).chain([' ']);
    let mut triples = text.chars().zip(text.chars().skip(1)).zip(following);
    triples.any(|((before, c), after)| is_out_of_place(before, c, after))
        || text.split(|c: char| !c.is_alphabetic()).any(has_no_plain_letter)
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
