use std::io::{self, Read, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use super::{json, read, read_with, trickle};
use crate::limits::{MAX_LINE_BYTES, MIB};
use crate::{Format, Options, commands};

#[test]
fn lines_keep_their_text_and_their_numbers() {
    let file = b"\n {\"amount\":90071992547409.93} \r\n\r\n{broken\r{}";
    for step in [1, MIB] {
        let lines: Vec<_> =
            trickle(file, step).flatten().map(|l| (l.number, l.command.unwrap())).collect();
        let expected = [(2, r#"{"amount":90071992547409.93}"#), (4, "{broken"), (5, "{}")];
        assert_eq!(lines, expected.map(|(number, text)| (number, text.to_owned())));
    }
}

#[test]
fn an_empty_file_has_no_commands() {
    for file in ["", "\n \r\n", "\u{feff}"] {
        assert_eq!(read(file), []);
    }
}

#[test]
fn a_broken_first_line_does_not_make_the_file_csv() {
    assert_eq!(json("account a, type top_up\n{}\n"), ["account a, type top_up", "{}"]);
    let jsonl = Options { format: Some(Format::Jsonl), ..Options::default() };
    assert_eq!(read_with("account,type", &jsonl).unwrap()[0].command, Ok("account,type".into()));
}

#[test]
fn a_line_on_a_pipe_is_served_before_the_next_is_written() {
    let (reader, mut writer) = io::pipe().unwrap();
    let (sender, served) = mpsc::channel();
    let thread = thread::spawn(move || {
        for line in commands(Box::new(reader), &Options::default()).unwrap() {
            sender.send(line.unwrap().command.unwrap()).unwrap();
        }
    });
    let exchanges: [(&[u8], &str); 4] = [
        (b"{\"n\":1}\n", r#"{"n":1}"#),
        (b"{\"n\":2}\r", r#"{"n":2}"#),
        (b"\n{\"n\":3}\n{\"name\":\"M\xc3", r#"{"n":3}"#),
        (b"\xbcller\"}\n", r#"{"name":"Müller"}"#),
    ];
    for (written, expected) in exchanges {
        writer.write_all(written).unwrap();
        assert_eq!(served.recv_timeout(Duration::from_secs(60)).unwrap(), expected);
    }
    drop(writer);
    thread.join().unwrap();
}

#[test]
fn an_endless_input_is_streamed() {
    let input = b"{}\n{}\n".chain(io::repeat(b'\n'));
    let lines = commands(Box::new(input), &Options::default()).unwrap();
    assert_eq!(lines.take(2).map(|line| line.unwrap().number).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn a_line_over_the_limit_is_refused_alone() {
    let longest = "{".repeat(MAX_LINE_BYTES);
    for overlong in [
        "{".repeat(MAX_LINE_BYTES + 1),
        "{".repeat(3 * MAX_LINE_BYTES),
        "云".repeat(MAX_LINE_BYTES),
    ] {
        let lines = read(format!("{longest}\n{overlong}\n{{}}\n{overlong}"));
        let lengths: Vec<_> =
            lines.into_iter().map(|l| (l.number, l.command.map(|c| c.len()))).collect();
        let refusal = Err("the line is longer than the limit of 1 MiB".to_owned());
        assert_eq!(
            lengths,
            [(1, Ok(MAX_LINE_BYTES)), (2, refusal.clone()), (3, Ok(2)), (4, refusal)]
        );
    }
}

#[test]
fn a_failed_read_ends_the_commands_and_gives_out_no_half_line() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk is gone"))
        }
    }
    let mut lines = commands(Box::new(b"{}\n{\"a".chain(Broken)), &Options::default()).unwrap();
    assert_eq!(lines.next().unwrap().unwrap().number, 1);
    let error = lines.next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "cannot read the file: the disk is gone");
    assert!(lines.next().is_none());
}

fn fingerprints(file: &str) -> Vec<u128> {
    read(file).iter().map(|line| u128::from_be_bytes(line.fingerprint)).collect()
}

#[test]
fn a_fingerprint_depends_on_the_lines_before_and_not_on_those_after() {
    let original = fingerprints("{a}\n{b}\n{b}\n");
    assert_ne!(original[1], original[2]);
    assert_eq!(fingerprints("{a}\n{b}\n{b}\n{c}\n")[..3], original);
    assert_ne!(fingerprints("{x}\n{b}\n")[1], original[1]);
}

/// Ledgers keep these for good. The values are from `sha256sum` of the lines with their `\n`.
#[test]
fn fingerprints_never_change() {
    assert_eq!(
        fingerprints("{a}\n{b}\n"),
        [0x2711b48410b73525fd07435b5b21e680, 0xe3ba57f5c7f1871627333ec8f15f7f22]
    );
}
