use encoding_rs::{EUC_KR, Encoding, GB18030, MACINTOSH, SHIFT_JIS};
use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::{assert_stops, json, meaning, read, read_with, trickle};
use crate::limits::MIB;
use crate::{Options, text};

/// Without a final line end, and with the name last, where a cut character would hide.
fn csv(name: &str) -> String {
    format!("account,type,name\na,advance,\nb,open_account,{name}")
}

fn jsonl(name: &str) -> String {
    format!("{{\"account\":\"a\"}}\n{{\"name\":\"{name}\"}}\n{{\"account\":\"b\"}}")
}

fn encode(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    let (bytes, _, is_lossy) = encoding.encode(text);
    assert!(!is_lossy);
    bytes.into_owned()
}

fn unicode_forms(text: &str) -> Vec<Vec<u8>> {
    let forms = |text: String| {
        let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        [text.into_bytes(), little, big]
    };
    ["", "\u{feff}", "\u{feff}\u{feff}"]
        .iter()
        .flat_map(|mark| forms(format!("{mark}{text}")))
        .collect()
}

#[test]
fn every_unicode_form_and_line_end_reads_alike_however_the_bytes_arrive() {
    // 上 and 不 have the bytes of `\n` and `\r` in UTF-16.
    for clean in [csv("Müller 上不 🙂"), jsonl("Müller 上不 🙂")] {
        let expected = meaning(read(&clean));
        assert!(expected[1].0.contains("Müller 上不 🙂"));
        for end in ["\n", "\r\n", "\r", "\r\r\n", "\n \t\n"] {
            for file in unicode_forms(&clean.replace('\n', end)) {
                for step in [1, 7, MIB] {
                    let lines = trickle(&file, step).map(Result::unwrap).collect();
                    assert_eq!(meaning(lines), expected, "{end:?} in steps of {step}: {file:?}");
                }
            }
        }
    }
}

#[test]
fn western_and_chinese_text_is_recognised() {
    for (name, encoding) in [
        ("Bäckerei Müller", WINDOWS_1252),
        ("Café", WINDOWS_1252),
        ("Peña Soluções", WINDOWS_1252),
        ("SOCIÉTÉ GÉNÉRALE", WINDOWS_1252),
        ("L’été – 5 €", WINDOWS_1252),
        ("上海云计算有限公司", GB18030),
    ] {
        for clean in [csv(name), jsonl(name)] {
            assert_eq!(read(encode(&clean, encoding)), read(&clean), "{name}");
        }
    }
}

#[test]
fn another_code_page_stops_the_file_until_it_is_named() {
    for (name, encoding) in [
        ("ООО Ромашка", WINDOWS_1251),
        ("ООО", WINDOWS_1251),
        ("Łódź Spółka", WINDOWS_1250),
        ("Gdańsk", WINDOWS_1250),
        ("Győr", WINDOWS_1250),
        ("株式会社さくら", SHIFT_JIS),
        ("대한민국", EUC_KR),
        ("Café", MACINTOSH),
        ("Bäckerei", MACINTOSH),
    ] {
        for (clean, line) in [(csv(name), "line 3"), (jsonl(name), "line 2")] {
            let file = encode(&clean, encoding);
            assert_stops(&file, &[line, "not certain", "--encoding"]);
            let named = Options { encoding: Some(encoding.name().into()), ..Options::default() };
            assert_eq!(read_with(&file, &named).unwrap(), read(&clean));
        }
    }
    for dos_name in [b"Caf\x82", b"K\x94ln"] {
        assert_stops(
            [b"account,type,name\na,x,", &dos_name[..]].concat(),
            &["line 2", "--encoding"],
        );
    }
}

#[test]
fn the_encoding_may_show_after_megabytes_of_ascii() {
    let ascii = format!("{{\"reference\":\"{}\"}}\r\n", "x".repeat(1000)).repeat(1200);
    let western = encode(&(ascii.clone() + &jsonl("Bäckerei Müller")), WINDOWS_1252);
    assert_eq!(json(western)[1201], r#"{"name":"Bäckerei Müller"}"#);

    let russian = encode(&(ascii + &jsonl("ООО Ромашка")), WINDOWS_1251);
    let mut lines: Vec<_> = trickle(&russian, MIB).collect();
    let message = lines.pop().unwrap().unwrap_err().to_string();
    assert!(message.starts_with("line 1202 is not UTF-8"), "{message}");
    assert_eq!(lines.iter().flatten().count(), 1201);
}

#[test]
fn mixed_and_broken_encodings_are_never_patched_over() {
    let mixed = b"account,type,name\na,open_account,M\xc3\xbcller\nb,open_account,M\xfcller\n";
    assert_stops(mixed, &["line 3", "--encoding"]);
    assert_stops(b"\xef\xbb\xbf{}\n{\"name\":\"M\xfcller\"}\n", &["line 2", "UTF-8"]);
    assert_stops(b"\xff\xfe{\0}\0\n\0{", &["line 2", "UTF-16LE"]);
}

#[test]
fn a_mark_overrules_the_flag_and_an_unknown_flag_is_named() {
    assert_eq!(text("\u{feff}é".as_bytes(), Some("windows-1252")).unwrap(), "é");
    assert!(
        text(b"", Some("klingon")).unwrap_err().to_string().contains("\"klingon\" is not known")
    );
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_stops(b"PK\x03\x04\x14\0", &["not a whole .xlsx workbook", "as CSV"]);
    assert_stops(b"\x1f\x8b\x08\0", &["gzip"]);
    assert_stops(b"\xff\xfe\0\0{\0\0\0", &["UTF-32"]);
}

#[test]
fn a_catalog_is_decoded_with_plain_line_ends() {
    let clean = "name = \"Bäckerei Müller\"\n\ncurrency = \"EUR\"\n";
    for end in ["\n", "\r\n", "\r"] {
        let saved = clean.replace('\n', end);
        let dos = encode(&format!("{saved}\x1a"), WINDOWS_1252);
        for file in unicode_forms(&saved).into_iter().chain([dos]) {
            assert_eq!(text(&file, None).unwrap(), clean);
        }
    }
}
